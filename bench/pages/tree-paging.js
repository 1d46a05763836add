// A table on an endpoint. Row `n`, counted from 1, has the id `n`.
import { expectSame, heapUsed, nextFrame, time } from './tree/measure.js';
import { mount } from './tree/mount.js';

const DRAG_FRAMES = 60;
const columns = [
  { key: 'label', label: 'Name' },
  { key: 'price', label: 'Price', template: '{price:number(2)}' },
];

const mountTable = (endpoint, pageSize = 100) => mount({ endpoint, pageSize, columns, flat: true });
const hasRow = (tree, id) => !!tree.querySelector(`.cleat-tree-row[data-id="${id}"]`);

/** Moves the scrollbar to a share of its track, and lets the tree hear of it. */
async function scrollTo(tree, share) {
  const box = tree.querySelector('.cleat-tree-viewport');
  box.scrollTop = share * (box.scrollHeight - box.clientHeight);
  await nextFrame();
}

export async function firstRows(endpoint, size) {
  let tree;
  const milliseconds = await time(async () => (tree = await mountTable(endpoint)));
  expectSame('The rows, and the first', [tree.rowCount, hasRow(tree, 1)], [size, true]);
  return milliseconds;
}

export async function dragToEnd(endpoint, size) {
  const tree = await mountTable(endpoint);
  for (let frame = 1; frame <= DRAG_FRAMES; frame++) await scrollTo(tree, frame / DRAG_FRAMES);
  await tree.whenReady();
  expectSame('The last row is on screen', hasRow(tree, size), true);
}

/** Scrolls down a page of `step` rows at a time, and gives the heap at each of the `stops`. */
export async function heapAfter(endpoint, size, stops, step) {
  const tree = await mountTable(endpoint, step);
  const heaps = [];
  let row = step / 2;
  for (const stop of stops) {
    for (; row < stop; row += step) {
      await scrollTo(tree, row / size);
      await tree.whenReady();
      expectSame(`Row ${row} is on screen`, hasRow(tree, row + 1), true);
    }
    heaps.push(heapUsed());
  }
  return heaps;
}
