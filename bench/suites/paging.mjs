import assert from 'node:assert/strict';
import { count } from '../lib/report.mjs';
import { serveRows } from '../lib/rows-endpoint.mjs';
import { takeTurns } from '../lib/take-turns.mjs';

const DELAY = 50;
/** Only for the heap. With pages of 100, waiting for each would take eight minutes. */
const PAGE_SIZE = 500;
const [SMALL, LARGE] = [1000, 1_000_000];
const FULL = { rounds: 7, near: 20_000, far: 200_000 };
const CHECK = { rounds: 1, near: 500, far: 5000 };

async function measure(inFreshPage, server, { rounds, near, far }) {
  async function run(name, size, ...args) {
    const result = await inFreshPage('tree-paging', name, server.urlOf(size), size, ...args);
    return { result, offsets: server.takeOffsets() };
  }
  const first = await takeTurns(rounds, {
    small: () => run('firstRows', SMALL),
    large: () => run('firstRows', LARGE),
  });
  const drag = await run('dragToEnd', LARGE);
  // A million rows are squeezed onto the scrollbar, so an even step there would skip pages.
  const scroll = await run('heapAfter', far, [near, far], PAGE_SIZE);
  const pagesSeen = new Set(scroll.offsets.filter((offset) => offset < far));
  assert.equal(pagesSeen.size, far / PAGE_SIZE, 'Scrolling must load every page on its way.');

  const requests = (what, cleat, reference) => ({
    what,
    unit: 'requests',
    cleat,
    against: 'the most allowed',
    reference,
    atMost: 1,
  });
  return [
    {
      what: `First rows of ${count(LARGE)}`,
      cleat: first('large', ({ result }) => result),
      against: `those of ${count(SMALL)}`,
      reference: first('small', ({ result }) => result),
      atMost: 1.2,
    },
    requests(
      'Requests for those rows',
      first('large', ({ offsets }) => offsets.length),
      1,
    ),
    // The first page was loaded before the drag.
    requests('Dragging the scrollbar to the end', drag.offsets.length - 1, 5),
    {
      what: `Heap after scrolling through ${count(far)} rows`,
      unit: 'MB',
      cleat: scroll.result[1],
      against: `after ${count(near)}`,
      reference: scroll.result[0],
      atMost: 1.5,
    },
  ];
}

export default async function paging({ inFreshPage, check }) {
  const server = await serveRows(DELAY);
  return measure(inFreshPage, server, check ? CHECK : FULL).finally(server.close);
}
