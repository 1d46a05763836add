// Where a drag or an Alt+arrow puts the rows that it carries.
import { DISABLED, FOLDER, OPEN } from './flags.js';
import { ROOT } from './store.js';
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

function beside(
  { store }: TreeState,
  carried: readonly number[],
  sibling: number,
  isAfter: boolean,
): DropTarget {
  const parent = store.parent[sibling];
  const gap = store.index[sibling] + Number(isAfter);
  const earlier = carried.filter((it) => store.parent[it] === parent && store.index[it] < gap);
  return { parent, index: gap - earlier.length };
}

/** The target at a row number, whose fraction says how far down that row the pointer is. */
export function targetAtRow(state: TreeState, carried: readonly number[], at: number): DropTarget {
  const { rows, store, order } = state;
  if (at >= rows.count) return { parent: ROOT, index: Infinity, line: rows.count };
  const row = Math.max(0, Math.floor(at));
  const node = rows.nodeAt(row);
  const isFolder = store.has(node, FOLDER);
  // Among sorted rows a position would mean nothing, so only the folder counts.
  if (order.compare) return { parent: isFolder ? node : store.parent[node], index: Infinity };
  if (isFolder && Math.abs(at - row - 0.5) < 0.25) return { parent: node, index: Infinity };
  const isAfter = at - row >= 0.5;
  const height = store.has(node, OPEN) ? rows.below(node) + 1 : 1;
  return { ...beside(state, carried, node, isAfter), line: isAfter ? row + height : row };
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
  const stays = (it: number): boolean => !isCarried.has(it) && !rows.isSiftedOut(it);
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
  if (nudge === 'in') return { parent: neighbour, index: Infinity };
  return order.compare ? undefined : beside(state, carried, neighbour, nudge === 'down');
}
