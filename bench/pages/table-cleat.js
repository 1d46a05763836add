import '../../dist/elements/table/index.js';
import { invoices, LEAST, QUERY } from './table/data.js';
import { collate, makeBox, ROW_HEIGHT, runSteps, runWide } from './table/journey.js';
import { expectSame, heapUsed, time } from './tree/measure.js';

function contender({ rows, columns }, box) {
  const table = document.createElement('cleat-table');
  table.style.height = '100%';
  const step = (action) => (value) => (action(value), table.whenReady());
  const sortBy = (key) => step(() => (table.sorts = [{ key, direction: 'ascending' }]));
  return {
    table,
    // The peers have no boxes to tick either.
    load: step(() => box.append(Object.assign(table, { columns, items: rows, selection: 'none' }))),
    sortNumber: sortBy('amount'),
    sortText: sortBy('customer'),
    search: step(() => (table.filter = QUERY)),
    filter: step(() => (table.where = { amount: { min: LEAST } })),
    reset: step(() => (table.view = {})),
    scrollTo: step((row) => {
      const viewport = table.querySelector('.cleat-tree-viewport');
      viewport.scrollTop = row * ROW_HEIGHT;
      viewport.dispatchEvent(new Event('scroll'));
    }),
    count: () => table.rowCount,
    firstCells: () => table.querySelectorAll(`.cleat-tree-cell[data-column=${columns[0].key}]`),
  };
}

export const steps = (size) => runSteps(contender, size);
export const manyColumns = (size, width) => runWide(contender, size, width);

/** Calls `look` in task after task, until the promise has resolved. */
async function during(promise, look) {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => (look(), port2.postMessage(0));
  port2.postMessage(0);
  return promise.finally(() => (look(), port1.close()));
}

/** A sort by a text: its time, the longest that it froze the page, and the heap beyond the data. */
export async function sortByText(size) {
  const data = invoices(size);
  const before = heapUsed();
  const { table, load, sortText, firstCells } = contender(data, makeBox());
  await load();
  globalThis.gc();
  let [freeze, last] = [0, performance.now()];
  const look = () =>
    ([freeze, last] = [Math.max(freeze, performance.now() - last), performance.now()]);
  const sort = await time(() => during(sortText(), look));
  const heap = heapUsed() - before;
  const first = data.rows.reduce((a, b) => (collate(a.customer, b.customer) <= 0 ? a : b));
  expectSame('The sort', [table.rowCount, firstCells()[0].textContent], [size, first.customer]);
  return { sort, freeze, heap };
}

/** The most heap that an export holds, and the size of its file, both in MB. */
export async function exportAll(size) {
  const { table, load } = contender(invoices(size), makeBox());
  await load();
  const before = heapUsed();
  let [most, looks] = [before, 0];
  const look = () => looks++ % 20 === 0 && (most = Math.max(most, heapUsed()));
  const file = await during(table.exportCsv(), look);
  expectSame('The lines', (await file.text()).split('\r\n').length, size + 2);
  return { heap: most - before, file: file.size / 2 ** 20 };
}
