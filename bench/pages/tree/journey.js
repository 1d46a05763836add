import { Data, FAN_OUT, isMatch, labelOf, numberIn, numberOf, parentOf, QUERY } from './data.js';
import { expectSame, heapUsed, nextFrame, time } from './measure.js';

/** What must be on screen after each step. A row is `{ label, isSelected }`. */
const CHECKS = {
  load: (rows) => rows[1].label === labelOf(2),
  expandAll: (rows) => rows[1].label === labelOf(11),
  reveal: (rows, data) => rows.some(({ label }) => label === labelOf(data.last)),
  selectAll: (rows) => rows.every(({ isSelected }) => isSelected),
  remove: (rows, data) => rows.every(({ label }) => !data.isDoomed(numberIn(label))),
  filter: (rows, data) =>
    rows.every(({ label }) => label.includes(QUERY) || data.isFolder(numberIn(label))),
};

/** How many items, rows and selected items there must be after each step. */
function expectedCounts(data) {
  const { size } = data;
  const left = size - data.doomedIds.length;
  const shown = new Set();
  let matches = 0;
  for (let number = 1; number <= size; number++) {
    if (!isMatch(number) || data.isDoomed(number)) continue;
    matches++;
    for (let above = number; above > 0; above = parentOf(above)) shown.add(above);
  }
  return {
    load: { items: size, rows: FAN_OUT, selected: 0 },
    expandAll: { items: size, rows: size, selected: 0 },
    reveal: { items: size, rows: size, selected: 0 },
    selectAll: { items: size, rows: size, selected: size },
    remove: { items: left, rows: left, selected: left },
    filter: { items: left, rows: shown.size, selected: matches },
  };
}

function countsAfter(step, { items, rows, selectedIds }) {
  // Cleat deselects what a filter hides and the peers do not, so then only the matches are compared.
  const counted = step === 'filter' ? selectedIds.map(numberOf).filter(isMatch) : selectedIds;
  return { items, rows, selected: counted.length };
}

/**
 * Times each step of `contender(data, box)`, which has a method for each, `rows()` and `state()`.
 * Also gives the heap that it holds beyond the data, in MB, once all is expanded.
 */
export async function runJourney(contender, size, keys) {
  const data = new Data(size, keys);
  const box = document.body.appendChild(document.createElement('div'));
  box.style.cssText = 'width: 600px; height: 416px';
  const expected = expectedCounts(data);
  const heapBefore = heapUsed();
  const tree = contender(data, box);
  const figures = {};
  for (const [step, check] of Object.entries(CHECKS)) {
    figures[step] = await time(tree[step]);
    const rows = tree.rows();
    if (rows.length < 8 || !check(rows, data)) {
      throw new Error(`After ${step}, the screen shows ${JSON.stringify(rows)}`);
    }
    expectSame(`The counts after ${step}`, countsAfter(step, tree.state()), expected[step]);
    await nextFrame();
    if (step === 'expandAll') figures.heap = heapUsed() - heapBefore;
  }
  return figures;
}

/** Those of these elements that are in the box, from the top. */
export function inView(elements, box) {
  const { top, bottom } = box.getBoundingClientRect();
  const middle = (element) => {
    const { y, height } = element.getBoundingClientRect();
    return height > 0 ? y + height / 2 : NaN;
  };
  return [...elements]
    .filter((element) => middle(element) > top && middle(element) < bottom)
    .sort((a, b) => middle(a) - middle(b));
}
