// What a person does to the focus and the selection. Keys, the pointer and methods all use these.
import type { TreeItemId } from '../types.js';
import { isTrue } from './arguments.js';
import { CHOSEN, DISABLED, MATCH } from './flags.js';
import { haveSameIds } from './selection-record.js';
import type { SelectionChange } from './selection.js';
import { NONE, ROOT } from './store.js';
import { textPattern } from './text-pattern.js';
import type { Command } from './transaction.js';
import type { TreeState } from './tree-state.js';

export function allowsMany({ selection: { rules } }: TreeState): boolean {
  return rules.mode === 'multiple' || rules.mode === 'checkbox';
}

/**
 * The matches under a folder that have no match below them. Ticking one ticks everything inside it.
 */
function matchesUnder({ store, order }: TreeState, folder: number): number[] {
  const isSifted = (node: number): boolean => store.contentsOf(node).isSifted;
  const isWhole = (node: number): boolean =>
    (store.flags[node] & (MATCH | DISABLED)) === MATCH && !isSifted(node);
  return order.collect(folder, isWhole, isSifted);
}

/**
 * The nodes that choosing these rows selects. It skips folders that are shown only for their
 * matches.
 */
function takenBy(state: TreeState, nodes: readonly number[]): number[] {
  const { store, rows, order, selection, filter } = state;
  const enabled = nodes.filter((node) => node !== NONE && !store.has(node, DISABLED));
  if (!filter) return enabled;
  const matches = enabled.filter((node) => !rows.isContext(node));
  if (!selection.cascades) return matches;
  const isSifted = (node: number): boolean => store.contentsOf(node).isSifted;
  return order.topmost(matches).flatMap((it) => (isSifted(it) ? matchesUnder(state, it) : it));
}

/** Moves focus, and the start of the next range with it. */
export function focusOn(node: number): Command {
  return { focus: node, anchor: node };
}

export function clearSelection(): Command {
  return { selection: { replaces: true } };
}

export function selectOnly({ store }: TreeState, node: number): Command {
  if (store.has(node, DISABLED)) return focusOn(node);
  return { ...focusOn(node), selection: { replaces: true, choose: [node] } };
}

export function toggleSelected(state: TreeState, node: number): Command {
  const { store, selection } = state;
  if (store.has(node, DISABLED)) return focusOn(node);
  // A folder that holds matches toggles only those, so it may still show a dash afterwards.
  const isAboveMatches = selection.cascades && store.contentsOf(node).isSifted;
  const nodes = isAboveMatches ? matchesUnder(state, node) : [node];
  const isOn = nodes.every((it) => selection.isTicked(it));
  return { ...focusOn(node), selection: isOn ? { unchoose: nodes } : { choose: nodes } };
}

/** The row that a range to `node` starts from. */
export function anchorFor({ anchor, focus }: TreeState, node: number): number {
  return [anchor, focus, node].find((it) => it !== NONE)!;
}

/** Selects the rows from the anchor to `node`, in place of the selection unless `adds`. */
export function selectRange(
  state: TreeState,
  node: number,
  adds: boolean,
  anchor = anchorFor(state, node),
): Command {
  if (!allowsMany(state)) return selectOnly(state, node);
  const { rows, selection } = state;
  const ends = [rows.rowOf(anchor), rows.rowOf(node)];
  const choose = takenBy(state, rows.slice(Math.min(...ends), Math.max(...ends) + 1));
  // Boxes are set one by one, so a range never clears those outside it.
  const replaces = !adds && selection.rules.mode === 'multiple';
  return { selection: { replaces, choose }, focus: node, anchor };
}

/** Selects every row, or with boxes every item. Under a filter, only the matches. */
export function selectAll(state: TreeState): Command {
  if (!allowsMany(state)) return {};
  const { rows, store, order, selection, filter } = state;
  if (selection.cascades) {
    return {
      selection: { choose: filter ? matchesUnder(state, ROOT) : store.childrenOf(ROOT).slice() },
    };
  }
  if (selection.rules.mode === 'checkbox') {
    return { selection: { choose: order.collect(ROOT, (it) => !filter || store.has(it, MATCH)) } };
  }
  const shown = rows.slice(0, rows.count);
  if (rows.draftRow !== NONE) shown.splice(rows.draftRow, 1);
  if (!filter) return { selection: { choose: shown } };
  // Deselect folders that are shown only for their matches, or Remove would delete their hidden
  // items.
  const unchoose = shown.filter((node) => rows.isContext(node));
  return { selection: { unchoose, choose: takenBy(state, shown), isAssigned: true } };
}

/** A change of the selection that may take rows which a server has yet to send. */
export type Choice =
  | { type: 'toggle'; node: number }
  | { type: 'range'; node: number; adds: boolean; anchor?: number }
  | { type: 'all' };

export function commandFor(state: TreeState, choice: Choice): Command {
  if (choice.type === 'all') return selectAll(state);
  if (choice.type === 'toggle') return toggleSelected(state, choice.node);
  return selectRange(state, choice.node, choice.adds, choice.anchor);
}

/** Deselects the reported ids that are collapsed, filtered out or not loaded. */
export function clearHidden({ store, rows, selection }: TreeState): Command {
  const unchoose = store.findAll(selection.record.ids).filter((node) => !rows.isShown(node));
  return { selection: { unchoose, awaited: [] } };
}

/** The ids of the items that say `selected`. */
export function preselectedIds({ store, order }: TreeState): TreeItemId[] {
  return store.idsOf(order.collect(ROOT, (node) => isTrue(store.items[node].selected)));
}

/** Selects by id. Ids that are not loaded are awaited. There is no command if nothing would change. */
export function assignSelection(state: TreeState, ids: readonly TreeItemId[]): Command | undefined {
  const { store, order, selection } = state;
  const awaitsUnreported = !selection.keepsHidden && selection.awaitedCount > 0;
  if (!awaitsUnreported && haveSameIds(selection.record.ids, ids)) return undefined;
  const nodes = store.findAll(ids);
  const awaited = nodes.length < ids.length ? ids.filter((id) => store.find(id) === NONE) : [];
  // A folder may be ticked only because all its children are. Assigning its id back must not choose
  // the folder itself.
  const isDerived = (node: number): boolean => selection.isTicked(node) && !store.has(node, CHOSEN);
  const behindDerived = order
    .topmost(nodes.filter(isDerived))
    .flatMap((it) => selection.chosen(it));
  const choose = nodes.filter((node) => !isDerived(node)).concat(behindDerived);
  const change: SelectionChange = { replaces: true, choose, awaited, isAssigned: true };
  return { selection: change };
}

/** The first row from `start` on, wrapping round, whose label begins with `text`. */
export function findByPrefix(state: TreeState, text: string, start: number): number {
  const { rows, store } = state;
  const pattern = new RegExp(`^\\s*${textPattern(text)}`, 'i');
  const search = (from: number, to: number): number | undefined =>
    rows.slice(from, to).find((node) => node !== NONE && pattern.test(store.label(node)));
  if (store.paging) {
    // Most of the rows may be placeholders.
    const found = state.order.collect(
      ROOT,
      (it) => rows.isShown(it) && pattern.test(store.label(it)),
    );
    return found.find((node) => rows.rowOf(node) >= start) ?? found[0] ?? NONE;
  }
  // The answer is usually near, and then the rest need not be listed.
  const near = start + 1000;
  return search(start, near) ?? search(near, rows.count) ?? search(0, start) ?? NONE;
}
