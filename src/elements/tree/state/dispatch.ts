import { applyEdit } from './edit-step.js';
import { sortUntil } from './effects.js';
import { REMOVED } from './flags.js';
import { rememberFocus } from './focus-trail.js';
import { discard, fill, insert, patch, replace } from './steps.js';
import { NONE } from './store.js';
import type { Step, Transaction, TreeUpdate } from './transaction.js';
import type { TreeState } from './tree-state.js';

/**
 * The node to keep the focus near. If no row has focus, a person's removal uses the last removed
 * row.
 */
function focusBefore(state: TreeState, step: Step, isUser: boolean): number {
  const last = step.type === 'edit' && isUser ? step.edit.placements.at(-1) : undefined;
  return state.focus === NONE && last?.parent === NONE ? last.node : state.focus;
}

function applyStep(state: TreeState, step: Step, update: TreeUpdate): void {
  const isUser = update.transaction.origin === 'user';
  const { store } = state;
  const focus = focusBefore(state, step, isUser);
  const focusId = store.ids[focus];
  const mayTakeRows = step.type !== 'patch' && step.type !== 'insert';
  const findFocus = mayTakeRows ? rememberFocus(state, focus) : (): number => focus;

  let first = NONE;
  if (step.type === 'replace') replace(state, step.branch);
  else if (step.type === 'insert') insert(state, step.branch, step.parent, step.index);
  else if (step.type === 'fill') fill(state, step.branch, step.parent);
  else if (step.type === 'discard') discard(state, step.tops);
  else if (step.type === 'patch') {
    patch(state, step.node, step.item, step.becomesLazy);
    state.retest([step.node]);
  } else first = applyEdit(state, step, update);
  if (step.type !== 'edit' && step.type !== 'patch') state.history.shifted();

  state.focus = findFocus();
  if (focus !== NONE && state.store.find(focusId) === NONE) state.anchor = state.focus;
  if (step.type !== 'edit' || !isUser || step.isFollowed === false) return;
  if (store.has(first, REMOVED)) {
    if (!state.rows.isShown(state.anchor)) state.anchor = state.focus;
  } else if ((step.direction || step.edit.created) && state.rows.isShown(first)) {
    state.focus = state.anchor = first;
    // Or Rename and Delete would act on the row that was selected before.
    if (step.edit.created && state.selection.rules.mode !== 'checkbox')
      state.select({ replaces: true, choose: [first] });
  }
}

/** The only way to change a tree's state. */
export function dispatch(state: TreeState, transaction: Transaction): TreeUpdate {
  const { steps = [], effects = [], open = [], close = [], selection } = transaction;
  const { store, revision } = state;
  const before = state.selection.record;
  const update = { transaction, results: new Map() } as TreeUpdate;

  if (steps.length > 0) state.beginDataChange();
  for (const step of steps) applyStep(state, step, update);
  if (state.failure) state.setFilter(undefined, []);
  for (const { type, value } of effects)
    update.results.set(type, type.apply?.(state, value as never));
  update.isDataChanged = state.revision !== revision;
  update.isReplaced = state.store !== store;
  update.isResorted = state.resort();
  update.opened = state.store.idsOf(state.setOpen(open, true));
  update.closed = state.store.idsOf(state.setOpen(close, false));
  if (selection) state.select(selection);
  state.focus = transaction.focus ?? state.focus;
  state.anchor = transaction.anchor ?? state.anchor;
  state.letGoOfHidden();
  if (!transaction.isAssignment && (selection || update.isDataChanged)) state.overruled = undefined;
  [update.failure, state.failure] = [state.failure, undefined];

  // A sort changes only the order of the ids, and comparing a million of them takes time.
  const isSortOnly = !update.isDataChanged && (update.isResorted || sortUntil.isIn(update));
  const after = isSortOnly ? before : state.selection.record;
  if (after !== before && !after.equals(before)) update.selection = after;
  return update;
}
