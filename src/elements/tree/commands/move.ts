import type { FeatureHost } from '../runtime/feature.js';
import type { EditAction } from '../saving/request.js';
import { requirePosition } from '../state/data-commands.js';
import { carriedWith, targetOfNudge, type DropTarget, type Nudge } from '../state/drop-targets.js';
import { placesIn, type Edit } from '../state/edit.js';
import { UNLOADED, UNPLACED } from '../state/flags.js';
import type { Placement } from '../state/placement.js';
import { canHold, planMove } from '../state/plans.js';
import { NONE } from '../state/store.js';
import type { Origin } from '../state/transaction.js';
import type { TreePosition } from '../types.js';
import { placesAny } from './depends.js';
import { expand } from './show.js';

function allows(tree: FeatureHost, tops: readonly number[], parent: number): boolean {
  const { store } = tree.state;
  if (tops.length === 0 || !canHold(tree.state, parent, tops)) return false;
  return (
    !tree.settings.canMove || !!tree.settings.canMove(store.idsOf(tops), store.parentId(parent))
  );
}

/**
 * Remembers a move by its neighbours. The returned function gives the action when its turn has come.
 *
 * @param index - A place among the folder's held children, with these taken out.
 */
function aimMove(
  tree: FeatureHost,
  nodes: readonly number[],
  [parent, index]: [parent: number, index: number],
  origin: Origin,
  isLeading: boolean,
): () => EditAction | undefined {
  const { store, order } = tree.state;
  // While the server sorts or filters, a move within one folder would have no visible effect.
  const mayMove = (node: number): boolean =>
    store.paging?.isOrdered !== false || store.parent[node] !== parent;
  const tops = order.topmost(nodes).filter(mayMove);
  const planned = planMove(
    tree.state,
    tops,
    parent,
    index,
    isLeading && store.has(parent, UNLOADED) && !store.paging,
  );
  const detail = { ids: store.idsOf(tops), parent: store.parentId(parent), index };

  const plan = (): Edit | undefined => {
    const edit = planned();
    const moved = edit?.placements.map(({ node }) => node) ?? [];
    const [first] = edit?.placements ?? [];
    if (!edit || !allows(tree, moved, first.parent)) return undefined;
    detail.ids = tree.state.store.idsOf(moved);
    detail.index = placesIn(tree.state.store, first.parent, new Set(moved)).indexAt(first.index);
    return edit;
  };
  // The folder opens first, because rows that went out of sight would leave the selection.
  const willMake = ({ placements }: Edit): void => {
    if (origin === 'user')
      void expand(tree, tree.state.store.lineage(placements[0].parent), origin);
  };

  return () => {
    const { store: now } = tree.state;
    const placements = plan()?.placements ?? [];
    const places = placements.length > 0 && placesIn(now, placements[0].parent);
    const isInPlace = ({ node, parent: folder }: Placement, i: number): boolean =>
      now.parent[node] === folder &&
      !now.has(node, UNPLACED) &&
      !!places &&
      places.indexAt(now.index[node]) === detail.index + i;
    return placements.every(isInPlace)
      ? undefined
      : { name: 'move', kind: 'move', detail, plan, willMake };
  };
}

export async function moveItems(
  tree: FeatureHost,
  nodes: readonly number[],
  position: TreePosition,
  origin: Origin,
): Promise<boolean> {
  const { server } = tree.loader;
  let tops = tree.state.order.topmost(nodes);
  if (server && position?.index !== undefined) {
    const ids = tree.state.store.idsOf(tops);
    // The row that will follow them may be on a page that is not held.
    const [folder] = requirePosition(tree.state.store, position);
    const release = tree.holdReady();
    await Promise.all([0, tops.length].map((more) => server.load(folder, position.index! + more)));
    tops = tree.state.store.findAll(ids);
    tree.requestRender();
    release();
  }
  const place = requirePosition(tree.state.store, position, tops);
  return tree.edits.add({
    origin,
    begin: aimMove(tree, tops, place, origin, position.index === place[1]),
  });
}

function aimDrop(
  tree: FeatureHost,
  carried: readonly number[],
  target: DropTarget | undefined,
): (() => EditAction | undefined) | undefined {
  if (!target || !allowsDrop(tree, carried, target)) return undefined;
  const { parent, index } = target;
  const stays = (node: number): boolean => !tree.state.store.has(node, UNPLACED);
  const leaving = carried.filter((node) => tree.state.store.parent[node] === parent && stays(node));
  const end = tree.state.store.childrenOf(parent).filter(stays).length - leaving.length;
  // The end of an unloaded folder has no index yet, so dropped rows go before those that load
  // later.
  return aimMove(tree, carried, [parent, Math.min(index, end)], 'user', true);
}

export function drop(
  tree: FeatureHost,
  carried: readonly number[],
  target: DropTarget | undefined,
): Promise<boolean> | false {
  const begin = aimDrop(tree, carried, target);
  return !!begin && tree.edits.add({ origin: 'user', begin });
}

/** Moves a row, with those that go along with it, one step from where it is when its turn has come. */
export function nudge(tree: FeatureHost, node: number, way: Nudge): Promise<boolean> {
  const id = tree.state.store.ids[node];
  const ids = tree.state.store.idsOf(carriedWith(tree.state, node));
  function begin(): EditAction | undefined {
    const { state } = tree;
    const [found, carried] = [state.store.find(id), state.store.findAll(ids)];
    if (found === NONE || carried.length === 0) return undefined;
    return aimDrop(tree, carried, targetOfNudge(state, carried, found, way))?.();
  }
  return tree.edits.add({
    origin: 'user',
    begin,
    dependsOn: (changes) => placesAny(tree, ids, changes),
  });
}

export function allowsDrop(
  tree: FeatureHost,
  carried: readonly number[],
  { parent }: DropTarget,
): boolean {
  const isOwnFolder = carried.every((node) => tree.state.store.parent[node] === parent);
  if (isOwnFolder ? tree.state.store.paging?.isOrdered === false : tree.settings.isFlat)
    return false;
  return allows(tree, carried, parent);
}
