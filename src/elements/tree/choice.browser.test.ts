import fc from 'fast-check';
import { modelRuns } from '../../../test/support/model-runs.js';
import { mount, record } from '../../../test/support/mount.js';
import { takesOnlyWhatWasChosen } from '../../../test/tree/choice-script.js';
import { partOf, rowOf, rowsOf, statusOf } from '../../../test/tree/mount-tree.js';
import { nextTask } from '../../services/schedule/next-task.js';

const numberIn = (text, pattern) => Number(pattern.exec(text ?? '')?.[1] ?? 0);

/** Uses the element as a person and a page would. It is never ready while a load is unanswered. */
async function driveElement(items, { mode, cascade, isField }, ask) {
  const form = await mount(`<form><cleat-tree
    label="Test" removable selection="${mode}" cascade="${cascade}" ${isField ? 'name="n"' : ''}
  ></cleat-tree></form>`);
  const tree = form.firstChild;
  const [loads, edits] = [record(tree, 'cleat-load'), record(tree, 'cleat-items-change')];
  const settle = async () => {
    while (!(await tree.updateComplete) || partOf(tree, 'viewport').ariaBusy) await nextTask();
  };
  const edit = async (done) => (await done) && edits.at(-1).changes;

  tree.loadChildren = ({ id }) =>
    new Promise((resolve) =>
      ask(id, async (reply) => {
        const before = loads.length;
        resolve(reply);
        await nextTask();
        return loads.length > before;
      }),
    );
  tree.items = items;
  await settle();

  return {
    snapshot: () => tree.snapshot(),
    selectedIds: () => tree.selectedIds,
    submitted: () => new FormData(form).getAll('n'),
    expandedIds: () => tree.expandedIds,
    outOfSightCount: () =>
      /deleted/.test(statusOf(tree)) ? undefined : numberIn(statusOf(tree), /(\d+) out of sight/),
    alsoHiddenCount: () => numberIn(partOf(tree, 'notice')?.textContent, /also delete (\d+)/),
    rows: () =>
      rowsOf(tree).map((row) => [row.dataset.id, row.ariaChecked ?? row.ariaSelected ?? 'false']),

    async click(id, keys) {
      rowOf(tree, id).dispatchEvent(new PointerEvent('click', { bubbles: true, ...keys }));
      await settle();
    },
    selectAll: () => tree.selectAll(),
    clearHidden: () => partOf(tree, 'clear').click(),
    assign: (ids) => (tree.selectedIds = ids),
    expand: (id) => void tree.expand(id),
    collapse: (id) => tree.collapse(id),
    filter: (query) => (tree.filter = query),
    sort: (direction) => (tree.sort = direction && { key: 'label', direction }),

    removeSelected: () => edit(tree.removeSelected()),
    removeItems: (ids) => edit(tree.removeItems(ids)),
    rename: (id, label) => edit(tree.renameItem(id, label)),
    editCell: (id, key, value) => edit(tree.editItem(id, key, value)),
    move: (ids, position) => edit(tree.moveItems(ids, position)),
    undo: () => edit(tree.undo()),
    redo: () => edit(tree.redo()),

    insert: (item, position) => tree.insertItems(item, position),
    discard: (ids) => tree.discardItems(ids),
    update: (id, patch) => tree.updateItem(id, patch),
    setItems: (next) => (tree.items = next),
    reload: (id) => void tree.reload(id),

    settle,
    dispose: () => form.remove(),
  };
}

it('removes and submits exactly what was chosen, whatever else happens', async () => {
  await fc.assert(takesOnlyWhatWasChosen(driveElement), {
    ...modelRuns({ seed: 20263, numRuns: 120 }),
    includeErrorInReport: true,
  });
});
