import '../../dist/elements/tree/index.js';
import { median } from '../lib/report.mjs';
import { Data, idOf, QUERY, walk } from './tree/data.js';
import { inView, runJourney } from './tree/journey.js';
import { nextFrame, time } from './tree/measure.js';

function contender(data, box) {
  const tree = document.createElement('cleat-tree');
  const step = (action) => async () => {
    await action();
    await tree.whenReady();
  };
  return {
    tree,
    load: step(() => box.append(Object.assign(tree, { items: data.items }))),
    expandAll: step(() => tree.expandAll()),
    reveal: step(() => tree.reveal(idOf(data.last))),
    selectAll: step(() => tree.selectAll()),
    remove: step(() => tree.removeItems(data.doomedIds)),
    filter: step(() => (tree.filter = QUERY)),
    state: () => ({ items: tree.itemCount, rows: tree.rowCount, selectedIds: tree.selectedIds }),
    rows: () =>
      inView(tree.querySelectorAll('.cleat-tree-row'), box).map((row) => ({
        label: row.textContent,
        isSelected: row.ariaSelected === 'true',
      })),
  };
}

export const journey = (size) => runJourney(contender, size);

/** The least that loading could cost: one walk that puts every id in a `Map`. */
export async function bareWalk(size) {
  const { items } = new Data(size);
  globalThis.gc();
  const byId = new Map();
  const milliseconds = await time(() => walk(items, (item) => byId.set(item.id, item)));
  if (byId.size !== size) throw new Error(`The walk found ${byId.size} items.`);
  return milliseconds;
}

/** The median cost of each small action, in the middle of a tree that is all expanded. */
export async function smallActions(size) {
  const { tree, load, expandAll } = contender(new Data(size), document.body);
  await load();
  await expandAll();
  const viewport = tree.querySelector('.cleat-tree-viewport');
  const row = await tree.reveal(idOf(5));
  row.click();
  await tree.whenReady();

  const press = (key) =>
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
  const actions = {
    toggle: () => row.querySelector('.cleat-tree-toggle').click(),
    arrow: () => press('ArrowDown'),
    click: (i) => document.activeElement[`${i % 2 ? 'next' : 'previous'}ElementSibling`].click(),
    scroll() {
      viewport.scrollTop += 96;
      viewport.dispatchEvent(new Event('scroll'));
    },
  };
  const figures = {};
  for (const [name, action] of Object.entries(actions)) {
    const times = [];
    for (let i = 0; i < 30; i++) {
      await nextFrame();
      const before = viewport.innerHTML;
      times.push(await time(() => (action(i), tree.whenReady())));
      if (viewport.innerHTML === before) throw new Error(`${name} changed nothing.`);
    }
    figures[name] = median(times);
  }
  return figures;
}

const SHAPES = {
  flat: (size) => Array.from({ length: size }, (_, i) => ({ id: idOf(i + 1), label: 'Item' })),
  deep(size) {
    let items;
    for (let n = size; n > 0; n--) items = [{ id: idOf(n), label: 'Item', children: items }];
    return items;
  },
};

/** Loads, expands, reveals the last row, selects all and removes all, in an extreme shape. */
export async function extreme(shape, size) {
  const data = { items: SHAPES[shape](size), last: size };
  const { tree, ...steps } = contender(data, document.body);
  globalThis.gc();
  const milliseconds = await time(async () => {
    for (const step of ['load', 'expandAll', 'reveal', 'selectAll']) await steps[step]();
    await tree.removeSelected();
    await tree.whenReady();
  });
  const status = tree.querySelector('.cleat-tree-status').textContent;
  if (status !== `${size.toLocaleString('en')} records deleted`) throw new Error(status);
  return milliseconds;
}
