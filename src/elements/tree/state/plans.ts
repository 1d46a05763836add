// The data may change while a guard delays an edit. So a plan stores ids, and builds the edit only
// when it is applied.
import type { TreeItemId } from '../types.js';
import { followNeighbours, moving, type Edit } from './edit.js';
import { CHOSEN, FOLDER, UNLOADED, UNPLACED } from './flags.js';
import type { AimedPlacement } from './placement.js';
import { NONE, ROOT } from './store.js';
import type { TreeState } from './tree-state.js';

/** How many items these subtrees have, the nodes themselves included. */
export function sizeOf({ store }: TreeState, tops: readonly number[]): number {
  if (store.paging) return store.paging.sizeOf(tops);
  return tops.reduce((sum, node) => sum + store.contentsOf(node).items + 1, 0);
}

/** The nodes to remove, and how many of the items that were asked for stay because of `limits`. */
export type RemovalPlan = (limits: readonly TreeItemId[][]) => { tops: number[]; refused: number };

/**
 * @param isSelection - Whether `tops` are the ticked nodes. A folder whose tick only followed from
 * its children then stays if it has gained any other.
 */
export function planRemoval(state: TreeState, tops: number[], isSelection: boolean): RemovalPlan {
  const { revision, store: before, order: orderBefore } = state;
  const isDerived = (node: number): boolean => isSelection && !before.has(node, CHOSEN);
  const derivedTops = isSelection ? tops.filter(isDerived) : [];
  const inside = derivedTops.flatMap((node) => orderBefore.collect(node, () => true, isDerived));
  const whole = derivedTops.length > 0 ? tops.concat(inside).filter((it) => !isDerived(it)) : tops;
  const wholeIds = before.idsOf(whole);
  const derivedIds = before.idsOf(derivedTops.concat(inside.filter(isDerived)));

  const findAgain = (): number[] => {
    const { store, order } = state;
    const taken = new Set(store.findAll(wholeIds));
    for (const folder of store.findAll(derivedIds).reverse()) {
      const isKnown =
        !store.has(folder, UNLOADED) && store.contentsOf(folder).listing?.isWhole !== false;
      if (isKnown && store.childrenOf(folder).every((it) => taken.has(it))) taken.add(folder);
    }
    return order.topmost([...taken]);
  };

  return (limits) => {
    const asked = state.revision === revision ? tops : findAgain();
    if (limits.length === 0) return { tops: asked, refused: 0 };
    const { store, order } = state;
    let allowed = store.subtrees(asked);
    for (const limit of limits) {
      const within = new Set(store.subtrees(order.topmost(store.findAll(limit))));
      allowed = allowed.filter((node) => within.has(node));
    }
    const left = order.topmost(allowed);
    return { tops: left, refused: sizeOf(state, asked) - sizeOf(state, left) };
  };
}

/** Whether the data lets these nodes go into `parent`. */
export function canHold({ store }: TreeState, parent: number, tops: readonly number[]): boolean {
  if (parent !== ROOT && !store.has(parent, FOLDER)) return false;
  const above = new Set(store.lineage(parent));
  return !tops.some((node) => above.has(node));
}

/**
 * Remembers a position by its neighbours. The returned function places nodes there, if the folder
 * can still take them.
 *
 * @param moved - The nodes that `index` does not count.
 */
export function planPlace(
  state: TreeState,
  parent: number,
  index: number,
  moved: readonly number[] = [],
  isLeading = false,
): (nodes: readonly number[]) => AimedPlacement[] | undefined {
  const { store: before } = state;
  const leaving = new Set(moved);
  const stays = (node: number): boolean => !leaving.has(node) && !before.has(node, UNPLACED);
  const staying = before.childrenOf(parent).filter(stays);
  const parentId = before.parentId(parent);
  // Remember several neighbours on each side, since the nearest may be removed meanwhile.
  const earlier = before.idsOf(staying.slice(Math.max(0, index - 50), index));
  const later = before.idsOf(staying.slice(index, index + 50));

  return (nodes) => {
    const { store } = state;
    const folder = store.findFolder(parentId);
    if (nodes.length === 0 || folder === NONE || !canHold(state, folder, nodes)) return undefined;
    const isInFolder = (node: number): boolean => store.parent[node] === folder;
    const previous = store.findAll(earlier).findLast(isInFolder);
    const next = store.findAll(later).find(isInFolder);
    const neighbours = (i: number): Partial<AimedPlacement> => {
      if (store.paging) return { before: next ?? NONE };
      return i === 0 ? { previous, next } : { previous: nodes[i - 1] };
    };
    // If no sibling followed the position, it means the end of the folder.
    const edit = moving(nodes, folder, later.length > 0 || isLeading ? index : store.size);
    const placements = edit.placements.map((it, i) => ({ ...it, ...neighbours(i), isLeading }));
    followNeighbours(store, placements);
    return placements;
  };
}

/**
 * Returns a function that builds the move later, between the same neighbours, if it is still
 * possible.
 */
export function planMove(
  state: TreeState,
  tops: readonly number[],
  parent: number,
  index: number,
  isLeading = false,
): () => Edit | undefined {
  const ids = state.store.idsOf(tops);
  const placed = planPlace(state, parent, index, tops, isLeading);
  return () => {
    const placements = placed(state.order.topmost(state.store.findAll(ids)));
    return placements && { kind: 'move', placements };
  };
}
