// What a person does to the focus and the selection. Keys, the pointer and methods all use these.
import { DISABLED, UNMATCHED } from './flags.js';
import { NONE } from './store.js';
import { textPattern } from './text-pattern.js';
import type { TreeState } from './tree-state.js';

function allowsMany({ rules }: TreeState): boolean {
  return rules.mode === 'multiple' || rules.mode === 'checkbox';
}

/** Moves focus, and the start of the next range with it. */
export function focusOn(state: TreeState, node: number): void {
  state.focus = state.anchor = node;
}

export function clearSelection(state: TreeState): void {
  state.select([]);
}

export function selectOnly(state: TreeState, node: number): void {
  focusOn(state, node);
  if (!state.store.has(node, DISABLED)) state.select([node]);
}

export function toggleSelected(state: TreeState, node: number): void {
  focusOn(state, node);
  if (allowsMany(state)) state.selection.toggle(node);
  else if (!state.store.has(node, DISABLED)) state.select(state.selection.has(node) ? [] : [node]);
}

/** Selects the rows from the anchor to `node`, in place of the selection unless `adds`. */
export function selectRange(state: TreeState, node: number, adds: boolean): void {
  if (!allowsMany(state)) return selectOnly(state, node);
  const { rows, selection } = state;
  if (state.anchor === NONE) state.anchor = state.focus === NONE ? node : state.focus;
  const ends = [rows.rowOf(state.anchor), rows.rowOf(node)];
  // Boxes are set one by one, so a range never clears those outside it.
  if (!adds && state.rules.mode === 'multiple') clearSelection(state);
  selection.choose(rows.slice(Math.min(...ends), Math.max(...ends) + 1), true);
  state.focus = node;
}

/** Selects every row, or with boxes every item. Under a filter, only the matches. */
export function selectAll(state: TreeState): void {
  if (!allowsMany(state)) return;
  const { rows, store, order, selection, filter } = state;
  const nodes = state.rules.mode === 'checkbox' ? Array.from(order.all) : rows.slice(0, rows.count);
  if (!filter) return selection.choose(nodes, true);
  // A folder that was selected for itself would take its hidden contents along to a removal.
  if (state.rules.mode === 'multiple') {
    selection.set(
      nodes.filter((node) => store.has(node, UNMATCHED)),
      false,
    );
  }
  selection.choose(
    nodes.filter((node) => !store.has(node, UNMATCHED)),
    true,
  );
}

/** The first row from `start` on, wrapping round, whose label begins with `text`. */
export function findByPrefix({ rows, store }: TreeState, text: string, start: number): number {
  const pattern = new RegExp(`^\\s*${textPattern(text)}`, 'i');
  const search = (from: number, to: number): number | undefined =>
    rows.slice(from, to).find((node) => pattern.test(store.label(node)));
  // The answer is usually near, and then the rest need not be listed.
  const near = start + 1000;
  return search(start, near) ?? search(near, rows.count) ?? search(0, start) ?? NONE;
}
