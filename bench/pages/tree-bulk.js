// What many changes in a row cost. Each measure gives `null` if it takes over `limit` milliseconds.
import { idOf, labelOf, siblings } from './tree/data.js';
import { expectSame, heapUsed, timeWithin } from './tree/measure.js';
import { labelIn, mount, SORTABLE } from './tree/mount.js';

const UPDATES_A_SECOND = 20;
const WARM_UP_RELOADS = 50;

const firstLabels = (tree) =>
  [...tree.querySelectorAll('.cleat-tree-row')].slice(0, 10).map(labelIn);

export async function updateEach(size, limit) {
  const tree = await mount({ selection: 'checkbox', items: siblings(size) });
  const milliseconds = await timeWithin(limit, (isLate) => {
    for (let n = 1; n <= size && !isLate(); n++) tree.updateItem(idOf(n), { label: 'Changed' });
    return tree.whenReady();
  });
  if (milliseconds === null) return null;
  const changed = tree.snapshot().filter(({ label }) => label === 'Changed');
  expectSame('The changed items', changed.length, size);
  expectSame('The labels on screen', [...new Set(firstLabels(tree))], ['Changed']);
  return milliseconds;
}

/** Presses `*` among lazy folders. Also gives the most loads that were under way at once. */
export async function openLazyFolders(size, limit) {
  let loads = 0;
  let mostLoads = 0;
  async function loadChildren({ id }) {
    mostLoads = Math.max(mostLoads, ++loads);
    // Each answer comes in a task of its own, as a server's would, but with no wait to hide the cost.
    await globalThis.scheduler.postTask(() => loads--);
    return [{ id: `${id}/child`, label: 'Child' }];
  }
  const tree = await mount({ loadChildren, items: siblings(size, () => ({ lazy: true })) });
  tree.focus();
  const milliseconds = await timeWithin(limit, () => {
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: '*', bubbles: true }));
    return tree.whenReady();
  });
  if (milliseconds === null) {
    tree.remove();
    return null;
  }
  expectSame('Items and rows after *', [tree.itemCount, tree.rowCount], [2 * size, 2 * size]);
  return { milliseconds, mostLoads };
}

/** Sorts shuffled siblings. With `isUpdated`, their labels go on changing meanwhile. */
export async function sortSiblings(size, isUpdated, limit) {
  // A prime step visits every rank once. The last item gets the first rank.
  const rankOf = (number) => ((number * 7919) % size) + 1;
  const items = siblings(size, (number) => ({ label: labelOf(rankOf(number)) }));
  const toUpdate = items.filter((_, at) => rankOf(at + 1) > size / 2);
  const tree = await mount({ columns: SORTABLE, items });
  let updates = 0;
  const update = () => tree.updateItem(toUpdate[updates++].id, { label: labelOf(size + updates) });

  let timer;
  const milliseconds = await timeWithin(limit, () => {
    tree.sort = { key: 'label', direction: 'ascending' };
    if (isUpdated) {
      update();
      timer = setInterval(update, 1000 / UPDATES_A_SECOND);
    }
    return tree.whenReady();
  });
  clearInterval(timer);
  if (milliseconds === null) return null;
  const expected = siblings(10).map(({ label }) => label);
  expectSame('The first rows after sorting', firstLabels(tree), expected);
  if (isUpdated) {
    const last = await tree.reveal(toUpdate[updates - 1].id);
    expectSame('The place of the last update', last.ariaPosInSet, String(size));
  }
  return milliseconds;
}

/** How many MB the heap grows while one folder is reloaded again and again. */
export async function reloadFolder({ size, reloads, hasNewIds }, limit) {
  let loads = 0;
  const childId = (number) => `${hasNewIds ? loads : 0}/${number}`;
  function loadChildren() {
    loads++;
    return siblings(size, (number) => ({ id: childId(number), label: `Load ${loads}` }));
  }
  const tree = await mount({ loadChildren, items: [{ id: 'top', label: 'Top', lazy: true }] });
  await tree.expand('top');
  async function reload(times, isLate = () => false) {
    for (let i = 0; i < times && !isLate(); i++) await tree.reload('top');
    await tree.whenReady();
  }

  await reload(WARM_UP_RELOADS);
  const before = heapUsed();
  if ((await timeWithin(limit, (isLate) => reload(reloads, isLate))) === null) return null;
  const growth = heapUsed() - before;
  expectSame('The items after reloading', tree.itemCount, size + 1);
  const lastLoad = `Load ${1 + WARM_UP_RELOADS + reloads}`;
  expectSame('The last child', labelIn(await tree.reveal(childId(size))), lastLoad);
  return Math.max(0, growth);
}
