// What one small edit costs in a large checkbox tree.
import { median } from '../lib/report.mjs';
import { Data, idOf, labelOf, parentOf, QUERY } from './tree/data.js';
import { busyTimeIn, expectSame, nextFrame, time } from './tree/measure.js';
import { labelIn, mount, SORTABLE } from './tree/mount.js';

const TURNS = { least: 3, most: 15 };
/** The milliseconds after which a view takes no more turns than the least. */
const TIME_FOR_A_VIEW = 3000;
/** Chromium saves a form's state about a second after a change, and that is part of the cost. */
const SETTLING_TIME = 1200;

const VIEWS = {
  plain: {},
  filter: { filter: QUERY },
  sort: { filter: '', columns: SORTABLE, sort: { key: 'label', direction: 'descending' } },
};

const timeStep = (tree, action) =>
  time(async () => {
    await action();
    await tree.whenReady();
  });

async function timeTick(tree, id) {
  const row = await tree.reveal(id);
  // The row of a tree grid says it with `aria-selected`.
  const isChecked = () => (row.ariaChecked ?? row.ariaSelected) === 'true';
  const wasChecked = isChecked();
  const milliseconds = await timeStep(tree, () =>
    row.querySelector('.cleat-tree-checkbox').click(),
  );
  expectSame('The box after a tick', isChecked(), !wasChecked);
  return milliseconds;
}

/** Edits around a leaf that the filter matches. Each checks its effect, and gives its time. */
function editsOf(tree, leaf) {
  const id = idOf(leaf);
  async function timeResizing(what, change, action) {
    const expected = [tree.itemCount + change, tree.rowCount + change];
    const milliseconds = await timeStep(tree, action);
    expectSame(`Items and rows after ${what}`, [tree.itemCount, tree.rowCount], expected);
    return milliseconds;
  }
  return {
    async update(turn) {
      // Under the sort, this moves the row from one end of its siblings to the other.
      const label = `${turn % 2 ? 'A' : 'Z'} ${labelOf(leaf)}`;
      const milliseconds = await timeStep(tree, () => tree.updateItem(id, { label }));
      expectSame('The label after an update', labelIn(await tree.reveal(id)), label);
      return milliseconds;
    },
    insert: () =>
      timeResizing('an insert', 1, () =>
        tree.insertItems({ id: 'new', label: QUERY }, { parent: idOf(parentOf(leaf)), index: 0 }),
      ),
    tick: () => timeTick(tree, id),
    remove: async () =>
      (await timeResizing('a removal', -1, () => tree.removeItems([id]))) +
      (await timeResizing('an undo', 1, () => tree.undo())),
    // Last, so that under the filter the new item keeps the folder shown during the removal.
    discard: () => timeResizing('a discard', -1, () => tree.discardItems(['new'])),
  };
}

async function medianTimes(edits) {
  const times = Object.fromEntries(Object.keys(edits).map((name) => [name, []]));
  const deadline = performance.now() + TIME_FOR_A_VIEW;
  for (let turn = 0; turn < TURNS.most; turn++) {
    if (turn >= TURNS.least && performance.now() > deadline) break;
    for (const [name, edit] of Object.entries(edits)) {
      await nextFrame();
      times[name].push(await edit(turn));
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, list]) => [name, median(list)]));
}

/** The median cost of each edit in each view, as `figures[view][edit]`. */
export async function smallEdits(size) {
  const data = new Data(size);
  const leaf = data.matchingLeaf();
  const tree = await mount({ selection: 'checkbox', items: data.items });
  tree.expandAll();
  const figures = {};
  for (const [view, properties] of Object.entries(VIEWS)) {
    await Object.assign(tree, properties).whenReady();
    expectSame(`Rows are hidden in the ${view} view`, tree.rowCount < size, view === 'filter');
    await tree.reveal(idOf(leaf));
    globalThis.gc();
    figures[view] = await medianTimes(editsOf(tree, leaf));
  }
  return figures;
}

/** The median cost of a tick in a form, with everything checked, until the page is idle. */
export async function tickInForm(size, name, ticks) {
  const data = new Data(size);
  const id = idOf(data.matchingLeaf());
  const form = document.body.appendChild(document.createElement('form'));
  const tree = await mount({ selection: 'checkbox', name, items: data.items }, form);
  tree.selectAll();
  await tree.reveal(id);
  expectSame('The checked ids', tree.selectedIds.length, size);
  await busyTimeIn(SETTLING_TIME);

  const times = [];
  for (let tick = 1; tick <= ticks; tick++) {
    globalThis.gc();
    times.push((await timeTick(tree, id)) + (await busyTimeIn(SETTLING_TIME)));
    const submitted = [...new FormData(form).values()];
    expectSame('The entries of the form', submitted.length, name ? tree.selectedIds.length : 0);
    if (name) expectSame('The form has the ticked id', submitted.includes(id), tick % 2 === 0);
  }
  return median(times);
}
