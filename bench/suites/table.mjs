import { count } from '../lib/report.mjs';
import { takeTurns } from '../lib/take-turns.mjs';

const FULL = { rounds: 5, medium: 100_000, large: 1_000_000, wideRows: 10_000 };
const CHECK = { rounds: 1, medium: 5000, large: 20_000, wideRows: 2000 };
const WIDTH = 200;

const PEERS = { ag: 'AG Grid', tabulator: 'Tabulator' };
const STEPS = {
  load: ['load', 0.5],
  sortNumber: ['sort by a number', 0.3],
  sortText: ['sort by a text', 0.5],
  search: ['search', 0.5],
  filter: ["a column's filter", 0.5],
};
const WIDE_STEPS = {
  render: ['first render', 1],
  jump: ['a jump of 200 rows', 1],
  elements: ['in the DOM', 1, 'elements'],
};

/** A row for each step, beside the peer that is better at it. */
async function besidePeers(rounds, measure, title, steps) {
  const turns = ['cleat', ...Object.keys(PEERS)].map((name) => [name, () => measure(name)]);
  const figure = await takeTurns(rounds, Object.fromEntries(turns));
  return Object.entries(steps).map(([step, [what, atMost, unit]]) => {
    const of = (name) => figure(name, (it) => it[step]);
    const [best] = Object.keys(PEERS).sort((a, b) => of(a) - of(b));
    const against = { against: PEERS[best], reference: of(best) };
    return { what: `${title}: ${what}`, unit, cleat: of('cleat'), ...against, atMost };
  });
}

async function scalingRows(inFreshPage, rounds, { medium, large }) {
  const figure = await takeTurns(rounds, {
    medium: () => inFreshPage('table-cleat', 'sortByText', medium),
    large: () => inFreshPage('table-cleat', 'sortByText', large),
  });
  const row = (what, name, more) => ({
    what: `${count(large)}: ${what}`,
    cleat: figure('large', (it) => it[name]),
    against: 'a tenth as many',
    reference: figure('medium', (it) => it[name]),
    atMost: 15,
    ...more,
  });
  const { heap, file } = await inFreshPage('table-cleat', 'exportAll', medium);
  return [
    row('sort by a text', 'sort'),
    row('heap beyond the data', 'heap', { unit: 'MB' }),
    row('the longest freeze in that sort', 'freeze', {
      against: 'the most allowed',
      reference: 100,
      atMost: 1,
    }),
    {
      ...{ what: `${count(medium)}: heap during an export`, unit: 'MB', cleat: heap },
      ...{ against: 'its file', reference: file, atMost: 1 },
    },
  ];
}

export default async function table({ inFreshPage, check }) {
  const { rounds, medium, large, wideRows } = check ? CHECK : FULL;
  const steps = (name) => inFreshPage(`table-${name}`, 'steps', medium);
  const wide = (name) => inFreshPage(`table-${name}`, 'manyColumns', wideRows, WIDTH);
  return [
    ...(await besidePeers(rounds, steps, count(medium), STEPS)),
    ...(await besidePeers(rounds, wide, `${WIDTH} columns`, WIDE_STEPS)),
    ...(await scalingRows(inFreshPage, Math.min(rounds, 3), { medium, large })),
  ];
}
