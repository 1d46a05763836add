// What an edit, an undo or a redo does to the state.
import { describe, detailOf, reversed } from './describe.js';
import { firstNodeOf, invert, removalOf, type Edit } from './edit.js';
import { CHOSEN, UNLOADED } from './flags.js';
import { sizeOf } from './plans.js';
import { insert, patch } from './steps.js';
import { NONE, ROOT } from './store.js';
import { place } from './structure.js';
import type { EditStep, TreeUpdate } from './transaction.js';
import type { TreeState } from './tree-state.js';

/**
 * Updates the selection after an edit. With checkboxes or in a form, undo keeps later choices, and
 * restored rows get their old ticks back.
 */
function mendSelection(state: TreeState, edit: Edit, hadSelection: boolean): void {
  const { store, selection } = state;
  const { mode, isField } = selection.rules;
  const arrived = edit.placements.filter(({ parent }) => parent !== NONE).map(({ node }) => node);
  if (edit.kind !== 'move' && arrived.length > 0) {
    const returned = store.subtrees(arrived);
    const awaited = returned.filter((node) => selection.takeAwaited(store.ids[node]));
    if (mode === 'single' && hadSelection) selection.set(returned, false, true);
    selection.set(awaited, true, true);
  }
  if (
    edit.kind === 'remove' &&
    arrived.length === 0 &&
    selection.awaitedCount > 0 &&
    !store.paging
  ) {
    // Once the last unloaded folder is removed, the awaited ids can never load, so forget them.
    const hasUnloaded = (tops: readonly number[]): boolean =>
      store.subtrees(tops).some((node) => store.has(node, UNLOADED));
    const tookUnloaded = hasUnloaded(edit.placements.map(({ node }) => node));
    if (tookUnloaded && !hasUnloaded(store.childrenOf(ROOT))) selection.forgetAwaited();
  }
  selection.breakUpAbove(arrived.filter((node) => !store.has(node, CHOSEN)));
  if (!edit.selection || mode === 'checkbox' || isField) return;
  // Under a server's search, rows that have no place yet may never get one.
  const mayShow = (node: number): boolean =>
    !(store.paging && state.filter) || state.rows.isShown(node);
  const choose = store.findAll(edit.selection.ids).filter(mayShow);
  state.select({ replaces: true, choose, awaited: selection.awaited, isAssigned: true });
}

/** Makes an edit and records its inverse. Returns the first node that it changed. */
export function applyEdit(state: TreeState, step: EditStep, update: TreeUpdate): number {
  const { store, selection, history } = state;
  const { edit, direction, description = describe(store, edit) } = step;
  const { record } = selection;
  const { count } = store;
  const stored = step.source && { source: step.source, changes: reversed(description.changes) };
  update.edit = Object.assign(detailOf(description), { kind: edit.kind, removedCount: 0 });
  for (const { id } of step.holdsStill ? description.changes : []) store.held.add(String(id));
  if (edit.created) {
    const [{ parent, index }] = edit.placements;
    insert(state, edit.created, parent, index);
    const node = store.find(description.changes[0].id);
    history.record({ kind: 'create', placements: [removalOf(node)], stored });
    return node;
  }

  if (direction) history.forget(edit);
  history.record(Object.assign(invert(store, edit), { selection: record, stored }), direction);
  if (edit.patches) {
    for (const { node, key = store.keys.label, value } of edit.patches)
      patch(state, node, { ...store.items[node], [key]: value });
    state.retest([...new Set(edit.patches.map(({ node }) => node))]);
  } else {
    place(state, edit.placements);
  }
  if (store.count < count) {
    const removed = store.paging && edit.placements.map(({ node }) => node);
    update.edit.removedCount = removed ? sizeOf(state, removed) : count - store.count;
  }
  mendSelection(state, edit, record.count > 0);
  return firstNodeOf(edit);
}
