import fc from 'fast-check';
import { it } from 'node:test';
import { modelRuns } from '../../../test/support/model-runs.js';
import * as commands from './state/commands.js';
import * as data from './state/data-commands.js';
import { dispatch } from './state/dispatch.js';
import { snapshot } from './state/echo.js';
import { removal } from './state/edit.js';
import { setRules, setSort, sortUntil } from './state/effects.js';
import { OPEN, UNLOADED } from './state/flags.js';
import { planMove } from './state/plans.js';
import { DEFAULT_KEYS, NONE, ROOT } from './state/store.js';
import { TreeState } from './state/tree-state.js';
import { takesOnlyWhatWasChosen } from '../../../test/tree/choice-script.js';

/** Does to the state what the element's features do. */
function driveState(items, rules, ask) {
  const state = new TreeState();
  const loads = new Map();
  const overtaken = new Set();
  const node = (id) => state.store.require(id);
  const tops = (ids) => state.order.topmost(ids.map(node));

  function run(command) {
    const update = dispatch(state, { origin: 'user', ...command });
    for (const id of loads.keys()) {
      if (update.isReplaced || state.store.find(id) === NONE) loads.delete(id);
      else if (update.edit) overtaken.add(id);
    }
    return update;
  }

  const edit = (planned, direction?) =>
    planned && run({ steps: [{ type: 'edit', edit: planned, direction }] }).edit.changes;
  const remove = (nodes) => nodes.length > 0 && edit(removal(nodes));

  function load(id) {
    const request = {};
    loads.set(id, request);
    ask(id, (reply) => {
      if (loads.get(id) !== request) return false;
      loads.delete(id);
      let command;
      try {
        command = data.setChildren(state, node(id), reply);
      } catch (error) {
        if (/is repeated/.test(error.message)) return false;
        throw error;
      }
      return run(command);
    });
  }

  run({ effects: [setRules.of(rules)] });
  run(data.setItems(items, DEFAULT_KEYS));
  return {
    snapshot: () => snapshot(state.store),
    selectedIds: () => state.selection.record.ids,
    submitted: () => (rules.isField ? state.selection.submitted.ids : []),
    expandedIds: () => state.store.idsOf(data.expandedFolders(state)),
    outOfSightCount: () => state.selection.outOfSightCount,
    alsoHiddenCount: () => (state.filter ? state.tallies.total.takenUnseen : 0),
    rows: () =>
      Array.from({ length: state.rows.count }, (_, row) => state.rows.nodeAt(row)).map((it) => [
        state.store.ids[it],
        state.selection.isMixed(it) ? 'mixed' : `${state.selection.isTicked(it)}`,
      ]),

    click(id, { ctrlKey, shiftKey }) {
      const toggles = ctrlKey || rules.mode === 'checkbox';
      if (shiftKey) run(commands.selectRange(state, node(id), ctrlKey));
      else run((toggles ? commands.toggleSelected : commands.selectOnly)(state, node(id)));
    },
    selectAll: () => run(commands.selectAll(state)),
    clearHidden: () => run(commands.clearHidden(state)),
    assign: (ids) => run(commands.assignSelection(state, ids)),
    expand: (id) => run({ open: [node(id)] }),
    collapse: (id) => run({ close: [node(id)] }),
    filter: (query) => run(data.searchFor(state, query)),
    sort: (direction) => run({ effects: [setSort.of(direction && { key: 'label', direction })] }),

    removeSelected: () => remove(state.selection.tickedTops()),
    removeItems: (ids) => remove(tops(ids)),
    rename: (id, label) =>
      label !== state.store.label(node(id)) &&
      edit({ kind: 'rename', placements: [], patches: [{ node: node(id), value: label }] }),
    editCell: (id, key, value) =>
      value !== state.store.items[node(id)][key] &&
      edit({ kind: 'edit', placements: [], patches: [{ node: node(id), key, value }] }),
    move: (ids, position) =>
      edit(planMove(state, tops(ids), ...data.requirePosition(state.store, position, tops(ids)))()),
    undo: () => edit(state.history.next('undo'), 'undo'),
    redo: () => edit(state.history.next('redo'), 'redo'),

    insert: (item, position) => run(data.insertItems(state, item, position)),
    discard: (ids) => run(data.discardItems(state, ids.map(node))),
    update: (id, patch) => run(data.updateItem(state, node(id), patch)),
    setItems: (next) => run(data.setItems(next, DEFAULT_KEYS)),
    reload: load,

    settle() {
      const { store, order, selection } = state;
      run({ effects: [sortUntil.of(Infinity)] });
      for (const id of overtaken) if (loads.has(id)) load(id);
      overtaken.clear();
      const open = order.collect(ROOT, (it) => store.has(it, OPEN) && store.has(it, UNLOADED));
      for (const id of store.idsOf([...open, ...selection.foldersToLoad])) {
        if (!loads.has(id)) load(id);
      }
    },
    dispose() {},
  };
}

it('removes and submits exactly what was chosen, whatever else happens', async () => {
  await fc.assert(takesOnlyWhatWasChosen(driveState), {
    ...modelRuns({ seed: 20262, numRuns: 400 }),
    includeErrorInReport: true,
  });
});
