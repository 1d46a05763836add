import { median } from '../../lib/report.mjs';
import { inView } from '../tree/journey.js';
import { expectSame, heapUsed, nextFrame, time } from '../tree/measure.js';
import { invoices, LEAST, QUERY, wide } from './data.js';

export const ROW_HEIGHT = 32;
export const collate = new Intl.Collator('en', { numeric: true }).compare;

/** Returns a function that prints a type's values in the page's language, as Cleat does by itself. */
export function formatterOf(type) {
  if (type === 'number') return new Intl.NumberFormat('en').format;
  const options = { year: 'numeric', month: '2-digit', day: '2-digit', timeZone: 'UTC' };
  const { format } = new Intl.DateTimeFormat('en', options);
  return (day) => format(Date.parse(day));
}

export function makeBox() {
  const box = document.body.appendChild(document.createElement('div'));
  box.style.cssText = 'width: 1100px; height: 480px';
  return box;
}

/** The texts of the first five cells of the first column that are in the box. */
const shown = (table, box) =>
  inView(table.firstCells(), box)
    .slice(0, 5)
    .map((it) => it.textContent.trim());

/** The rows that each step must give. Each starts from all the rows, in the data's order. */
const EXPECTED = {
  load: (rows) => rows,
  sortNumber: (rows) => rows.toSorted((a, b) => a.amount - b.amount),
  sortText: (rows) => rows.toSorted((a, b) => collate(a.customer, b.customer)),
  search: (rows) => rows.filter(({ note }) => note.toLowerCase().includes(QUERY)),
  filter: (rows) => rows.filter(({ amount }) => amount >= LEAST),
};

/**
 * Times each step of `contender(data, box)`. That has a method for each, and `reset()`, `count()`,
 * `firstCells()` and `scrollTo(row)`.
 */
export async function runSteps(contender, size) {
  const [data, box] = [invoices(size), makeBox()];
  const table = contender(data, box);
  const figures = {};
  for (const [step, expect] of Object.entries(EXPECTED)) {
    const expected = expect(data.rows);
    globalThis.gc();
    figures[step] = await time(table[step]);
    expectSame(
      `The rows after ${step}`,
      [table.count(), shown(table, box)],
      [expected.length, expected.slice(0, 5).map(({ customer }) => customer)],
    );
    await table.reset();
    await nextFrame();
  }
  return figures;
}

/** The first render of many columns, the elements that it makes, and the median jump of 200 rows. */
export async function runWide(contender, size, width) {
  const box = makeBox();
  const table = contender(wide(size, width), box);
  heapUsed();
  const render = await time(table.load);
  expectSame('The first cell', shown(table, box)[0], '0c0');
  await nextFrame();
  const elements = box.querySelectorAll('*').length;
  const jumps = [];
  for (let row = 200; row <= 1800; row += 200) {
    await nextFrame();
    jumps.push(await time(() => table.scrollTo(row)));
    // Tabulator lands within a row or two.
    expectSame('A jump shows its rows', shown(table, box).includes(`${row + 2}c0`), true);
  }
  return { render, elements, jump: median(jumps) };
}
