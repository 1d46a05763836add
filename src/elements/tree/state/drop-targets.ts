// Where a drag or an Alt+arrow puts the rows that it carries.
import { DISABLED, FOLDER, OPEN, UNPLACED } from './flags.js';
import { NONE, ROOT, type Store } from './store.js';
import type { TreeState } from './tree-state.js';

export interface DropTarget {
  parent: number;
  /** With the carried rows taken out. `Infinity` is the end. */
  index: number;
  /** The row that the marker's line lies above. A drop into a folder has none. */
  line?: number;
}

/** The rows that go along with `node`: the selection if it is part of it, else it alone. */
export function carriedWith(state: TreeState, node: number): number[] {
  if (state.store.has(node, DISABLED)) return [];
  const { selection } = state;
  const takesAll = selection.rules.mode === 'multiple' && selection.isTicked(node);
  return takesAll ? selection.tickedTops() : [node];
}

/** Whether rows that are not loaded lie just before this place among a folder's children. */
export function followsUnloaded(store: Store, parent: number, place: number): boolean {
  const { nodes, listing } = store.contentsOf(parent);
  const isLast = place >= nodes.length || store.has(nodes[place], UNPLACED);
  return !!listing?.gaps.get(isLast ? NONE : nodes[place]);
}

/** Whether the rows are in another order than the stored one, so that a position means nothing. */
export const isSorted = ({ store, order }: TreeState): boolean =>
  !!order.ordering || store.paging?.isOrdered === false;

function beside(
  { store }: TreeState,
  carried: readonly number[],
  sibling: number,
  isAfter: boolean,
): DropTarget | undefined {
  const parent = store.parent[sibling];
  const gap = store.index[sibling] + Number(isAfter);
  // A server needs to be told which row follows.
  if (isAfter && followsUnloaded(store, parent, gap)) return undefined;
  const earlier = carried.filter((it) => store.parent[it] === parent && store.index[it] < gap);
  return { parent, index: gap - earlier.length };
}

export const targetAfter = (
  state: TreeState,
  carried: readonly number[],
  node: number,
): DropTarget | undefined => beside(state, carried, node, true);

/** The target at a row number, whose fraction says how far down that row the pointer is. */
export function targetAtRow(
  state: TreeState,
  carried: readonly number[],
  at: number,
): DropTarget | undefined {
  const { rows, store } = state;
  if (at >= rows.count) return { parent: ROOT, index: Infinity, line: rows.count };
  const row = Math.max(0, Math.floor(at));
  const node = rows.nodeAt(row);
  if (node === NONE) return undefined;
  const isFolder = store.has(node, FOLDER);
  // Among sorted rows a position would mean nothing, so only the folder counts.
  if (isSorted(state)) return { parent: isFolder ? node : store.parent[node], index: Infinity };
  if (isFolder && Math.abs(at - row - 0.5) < 0.25) return { parent: node, index: Infinity };
  const isAfter = at - row >= 0.5;
  const height = store.has(node, OPEN) ? rows.below(node) + 1 : 1;
  const target = beside(state, carried, node, isAfter);
  return target && { ...target, line: isAfter ? row + height : row };
}

export type Nudge = 'up' | 'down' | 'in' | 'out';

/** The target one step from `node`: past a sibling, into the folder above, or out of its own. */
export function targetOfNudge(
  state: TreeState,
  carried: readonly number[],
  node: number,
  nudge: Nudge,
): DropTarget | undefined {
  const { store, order, rows } = state;
  const parent = store.parent[node];
  if (nudge === 'out') return parent === ROOT ? undefined : beside(state, carried, parent, true);

  const isCarried = new Set(carried);
  const siblings = order.childrenOf(parent);
  const stays = (it: number): boolean => !isCarried.has(it) && rows.isShown(it);
  const neighbour =
    nudge === 'down'
      ? siblings.slice(siblings.findLastIndex((it) => isCarried.has(it))).find(stays)
      : siblings
          .slice(
            0,
            siblings.findIndex((it) => isCarried.has(it)),
          )
          .findLast(stays);
  if (neighbour === undefined) return undefined;
  if (followsUnloaded(store, parent, store.index[neighbour] + Number(nudge !== 'down')))
    return undefined;
  if (nudge === 'in') return { parent: neighbour, index: Infinity };
  return isSorted(state) ? undefined : beside(state, carried, neighbour, nudge === 'down');
}
