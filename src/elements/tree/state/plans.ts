// A guard may hold an edit back while the data changes. A plan remembers by id what was meant, and
// works the edit out when it is time to make it.
import type { TreeItemId } from '../types.js';
import { followNeighbours, moving, type Edit } from './edit.js';
import { CHOSEN, FOLDER, UNLOADED } from './flags.js';
import { NONE, ROOT } from './store.js';
import type { TreeState } from './tree-state.js';

/** How many items these nodes are, with all that they hold. */
export function sizeOf({ store }: TreeState, tops: readonly number[]): number {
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
      const isKnown = !store.has(folder, UNLOADED);
      if (isKnown && store.childrenOf(folder).every((it) => taken.has(it))) taken.add(folder);
    }
    return order.topmost([...taken]);
  };

  return (limits) => {
    const asked = state.revision === revision ? tops : findAgain();
    if (limits.length === 0) return { tops: asked, refused: 0 };
    const { store, order } = state;
    let allowed = store.subtrees(asked);
    const count = allowed.length;
    for (const limit of limits) {
      const within = new Set(store.subtrees(order.topmost(store.findAll(limit))));
      allowed = allowed.filter((node) => within.has(node));
    }
    return { tops: order.topmost(allowed), refused: count - allowed.length };
  };
}

/** Whether the data lets these nodes go into `parent`. */
export function canHold({ store }: TreeState, parent: number, tops: readonly number[]): boolean {
  if (parent !== ROOT && !store.has(parent, FOLDER)) return false;
  const above = new Set(store.lineage(parent));
  return !tops.some((node) => above.has(node));
}

/** The plan gives a move that lands between the same neighbours, if one can still be made. */
export function planMove(
  state: TreeState,
  tops: readonly number[],
  parent: number,
  index: number,
  isLeading = false,
): () => Edit | undefined {
  const { store: before } = state;
  const moved = new Set(tops);
  const staying = before.childrenOf(parent).filter((node) => !moved.has(node));
  const ids = before.idsOf(tops);
  const parentId = before.parentId(parent);
  // More than one each way, since the nearest may go meanwhile.
  const earlier = before.idsOf(staying.slice(Math.max(0, index - 50), index));
  const later = before.idsOf(staying.slice(index, index + 50));

  return () => {
    const { store, order } = state;
    const nodes = order.topmost(store.findAll(ids));
    const folder = parentId === null ? ROOT : store.find(parentId);
    if (nodes.length === 0 || folder === NONE || !canHold(state, folder, nodes)) return undefined;
    const isInFolder = (node: number): boolean => store.parent[node] === folder;
    const previous = store.findAll(earlier).findLast(isInFolder);
    const next = store.findAll(later).find(isInFolder);
    // With no neighbour left, the end is the only place that means anything.
    const edit = moving(nodes, folder, later.length > 0 || isLeading ? index : store.size);
    const placements = edit.placements.map((placement, i) => ({
      ...placement,
      ...(i === 0 ? { previous, next } : { previous: nodes[i - 1] }),
      isLeading,
    }));
    followNeighbours(store, placements);
    return { ...edit, placements };
  };
}
