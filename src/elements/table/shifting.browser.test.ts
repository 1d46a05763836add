// A server's rows shift between two pages, by the person's own edits or by someone else's.
import { expect } from 'chai';
import { deferred, nextFrame, textOf } from '../../../test/support/mount.js';
import {
  countOf,
  invoices,
  mountTable,
  own,
  paste,
  serverOf,
  use,
} from '../../../test/table/mount-table.js';
import { pause } from '../../../test/tree/mount-server.js';
import { click, errorOf, idsOf, partOf, statusOf } from '../../../test/tree/mount-tree.js';
import { cellOf, editorOf, hit, typeIn } from '../../../test/tree/type-in-cells.js';

const BY_AMOUNT = [{ key: 'amount', direction: 'ascending' }];
const OVERDUE = { status: { in: ['overdue'] } };

const range = (start, length, step = 1) => Array.from({ length }, (_, at) => start + at * step);
const savedIds = (server) => server.saves.at(-1).changes.map(({ id }) => id);

async function mountServer(length, properties) {
  const server = serverOf(invoices(length).map((it) => ({ ...it, amount: it.id })));
  return { server, table: await mountTable({ source: server.source, ...properties }, 'removable') };
}

/** Someone else deletes one row and adds another, so that the total stays the same. */
function swap(server, id) {
  server.removed.add(id);
  server.rows.push({ ...server.rows[id], id: server.rows.length, amount: 1e6 });
}

/** Calls `change` before the server answers its request with this number, counted from now. */
function before(server, number, change) {
  const { children } = server.source;
  let count = 0;
  server.source.children = (request) => (++count === number && change(), children(request));
}

async function scrollTo(table, row) {
  // WebKit scrolls to what has just taken the focus a moment later, which would undo this.
  await nextFrame();
  const viewport = partOf(table, 'viewport');
  viewport.scrollTop = row * 32;
  viewport.dispatchEvent(new Event('scroll'));
  await table.whenReady();
}

describe('a paste over rows that are not loaded', () => {
  const lines = range(20_000, 400).join('\n');

  it('goes to consecutive rows after an edit in the sorted column', async () => {
    const { server, table } = await mountServer(900, { sorts: BY_AMOUNT });
    await typeIn(table, 3, 'amount', '9000');
    await paste(table, lines, 10, 'amount');
    expect(savedIds(server)).to.eql(range(10, 400));
  });

  for (const request of [1, 2, 4]) {
    it(`goes to consecutive rows if they shift before request ${request}`, async () => {
      const { server, table } = await mountServer(900);
      before(server, request, () => swap(server, 5));
      await paste(table, lines, 10, 'amount');
      expect(savedIds(server)).to.eql(range(10, 400));
    });
  }

  for (const request of [2, 3, 4, 5, 6, 7, 8]) {
    it(`skips no row if a server sends at most 100, and they shift before request ${request}`, async () => {
      const { server, table } = await mountServer(900);
      const { children } = server.source;
      server.source.children = (it) => children({ ...it, limit: Math.min(it.limit, 100) });
      before(server, request, () => swap(server, 150));
      await paste(table, lines, 10, 'amount');
      const ids = savedIds(server);
      expect(ids).to.eql(ids.includes(150) ? range(10, 400) : range(10, 401).toSpliced(140, 1));
    });
  }

  it('changes nothing if a row that the person saw has gone', async () => {
    const { server, table } = await mountServer(900);
    swap(server, 12);
    await paste(table, lines, 10, 'amount');
    expect([server.saves, errorOf(table)]).to.eql([
      [],
      'The records changed while they were loading, so nothing was done. Try again.',
    ]);
  });

  it("does not overwrite someone else's value that came with the rows", async () => {
    const { server, table } = await mountServer(900);
    server.rows[99].amount = 77;
    await paste(table, lines, 10, 'amount');
    expect([server.saves, errorOf(table) !== '']).to.eql([[], true]);
  });
});

describe('a selection of all', () => {
  it('is removed whole after an edit in the sorted column', async () => {
    const { server, table } = await mountServer(900, { sorts: BY_AMOUNT });
    await typeIn(table, 3, 'amount', '9000');
    table.selectAll();
    expect([await table.removeSelected(), server.live()]).to.eql([true, []]);
  });

  for (const [what, change, count] of [
    ['one row takes the place of another', (server) => swap(server, 5), 900],
    ['rows are added', (server) => server.rows.push(...invoices(950).slice(900)), 950],
  ]) {
    it(`is removed only at a second try if ${what}`, async () => {
      const { server, table } = await mountServer(900);
      table.selectAll();
      change(server);
      expect([await table.removeSelected(), await table.whenReady(), errorOf(table)]).to.eql([
        false,
        undefined,
        `The records have changed, so nothing was done. The selection now has ${count} records.`,
      ]);
      expect([await table.removeSelected(), server.live()]).to.eql([true, []]);
    });
  }

  it('does not subtract an exception that the person has edited out of the filter', async () => {
    const { server, table } = await mountServer(900, { where: OVERDUE });
    await use(table, own(table, 'select-all'));
    await click(table, 4, { part: 'checkbox' });
    await paste(table, 'paid', 4, 'status');
    expect(table.selected.count).to.equal(299);
    document.activeElement.blur();
    await table.reload();
    expect([idsOf(table).includes('4'), statusOf(table)]).to.eql([false, '299 records selected']);
    expect(server.take(table.selected)).to.have.length(299);
  });
});

describe('an export', () => {
  const namesIn = async (blob) => (await blob.text()).match(/Invoice \d+/g);

  it('starts again if the rows shift', async () => {
    const { server, table } = await mountServer(2500);
    before(server, 2, () => swap(server, 5));
    expect(await namesIn(await table.exportCsv())).to.eql(server.live().map(({ name }) => name));
  });

  it('fails if they keep shifting', async () => {
    const { server, table } = await mountServer(2500);
    const { children } = server.source;
    server.source.children = (request) => (swap(server, server.removed.size), children(request));
    expect(await table.exportCsv().catch(String)).to.contain('keep changing');
  });
});

describe('the page after rows that are held still', () => {
  it('skips no row when edited rows have left the filter', async () => {
    const { table } = await mountServer(900, { where: OVERDUE });
    await scrollTo(table, 70);
    await paste(table, 'paid\n'.repeat(5), 217, 'status');
    await scrollTo(table, 92);
    const ids = idsOf(table).map(Number);
    expect(ids.slice(ids.indexOf(295)).slice(0, 5)).to.eql(range(295, 5, 3));
  });

  it('repeats no row when edited rows have gone to the top of the sort', async () => {
    const { server, table } = await mountServer(900, { sorts: BY_AMOUNT });
    await scrollTo(table, 70);
    await paste(table, '9000\n0\n9001\n9002', 72, 'amount');
    await scrollTo(table, 92);
    const ids = idsOf(table).map(Number);
    expect([savedIds(server), ids.slice(ids.indexOf(98)).slice(0, 5)]).to.eql([
      range(72, 4),
      range(98, 5),
    ]);
  });
});

describe('keys that are pressed while the next row loads', () => {
  async function typeOnFrom99(answer) {
    const { server, table } = await mountServer(900);
    const [{ children }, page] = [server.source, deferred()];
    server.source.children = (it) =>
      it.offset === 100 ? page.promise.then(() => children(it)) : children(it);
    const viewport = partOf(table, 'viewport');
    viewport.scrollTop = 90 * 32;
    viewport.dispatchEvent(new Event('scroll'));
    await pause();
    cellOf(table, 99, 'amount').focus();
    const type = async (...keys) => {
      for (const key of keys) await hit(key);
    };
    await type('ArrowDown', '7', '1', 'Backspace', '0', 'Enter', 'ArrowDown', '8', 'Enter');
    answer(page);
    await table.whenReady();
    return { type, amounts: () => server.rows.slice(99, 103).map(({ amount }) => amount), table };
  }

  it('go to that row and those after it', async () => {
    const { amounts } = await typeOnFrom99((page) => page.resolve());
    expect(amounts()).to.eql([99, 70, 8, 102]);
  });

  it('change no other row if it fails to load', async () => {
    const { type, amounts, table } = await typeOnFrom99((page) => page.reject(new Error('Down')));
    await type('5', 'Enter');
    await table.whenReady();
    expect([amounts(), editorOf(table)]).to.eql([[99, 100, 101, 102], null]);
  });
});

it('saves the rest of a paste when the person takes the other value of one cell', async () => {
  const { server, table } = await mountServer(9);
  server.rows[1].amount = 99;
  await paste(table, '5\n6\n7', 0, 'amount');
  expect(textOf(table.querySelector('[data-part=subject]'))).to.equal('1');
  await use(table, partOf(table, 'use-theirs'));
  expect([server.rows.slice(0, 3).map(({ amount }) => amount), table.dirty]).to.eql([
    [5, 99, 7],
    false,
  ]);
});

it("shows no count or total beside a filter's chip until its rows have come", async () => {
  const { server, table } = await mountServer(900);
  const [{ children }, reply] = [server.source, deferred()];
  server.source.children = (request) => reply.promise.then(() => children(request));
  const figures = () => [countOf(table), textOf(own(table, 'total'))];
  table.where = { amount: { max: 2 } };
  await pause();
  expect(figures()).to.eql(['', '']);
  reply.resolve();
  await table.whenReady();
  expect(figures()).to.eql(['3 of 900 records', '€3.00']);
});

it("refuses another currency's sign, pasted or typed", async () => {
  const { server, table } = await mountServer(9);
  await paste(table, '€4\n$5', 0, 'amount');
  expect(errorOf(table)).to.contain('“$5” is not a valid value');
  await typeIn(table, 0, 'amount', '£7');
  expect([editorOf(table).value, server.saves]).to.eql(['£7', []]);
});
