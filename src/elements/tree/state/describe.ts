// What an edit will do, in the terms of the public API.
import type { TreeChange, TreeChangeSide, TreeItem } from '../types.js';
import { fieldOf } from './arguments.js';
import { byParent, placesByFolder, type Edit } from './edit.js';
import { REMOVED } from './flags.js';
import type { AimedPlacement } from './placement.js';
import { NONE, ROOT, type Store } from './store.js';

/** What the id of a created item starts with, until a server has given it one. */
export const TEMPORARY = 'new:';

type Position = Omit<TreeChangeSide, 'label'>;

function fieldsOf(item: TreeItem, idKey: string): Record<string, unknown> {
  const { [idKey]: id, ...others } = item;
  return String(id).startsWith(TEMPORARY) ? others : { ...item };
}

/**
 * Where each placement lands. `before` is never a moved item, so a server can apply them in order.
 */
function destinationsOf(
  store: Store,
  placements: readonly AimedPlacement[],
): Map<AimedPlacement, Position> {
  const destinations = new Map<AimedPlacement, Position>();
  const groups = byParent(placements);
  if (groups.size === 0) return destinations;
  const placesOf = placesByFolder(store, new Set(placements.map(({ node }) => node)));
  for (const [parent, group] of groups) {
    const isThere = (node: number): boolean =>
      node === NONE || (!store.has(node, REMOVED) && store.parent[node] === parent);
    group.forEach((placement, i) => {
      const { before, index } = placement;
      const places = placesOf(parent);
      const next = before !== undefined && isThere(before) ? before : places.nextAt(index - i);
      destinations.set(placement, {
        parent: store.parentId(parent),
        index: places.indexAt(index - i) + i,
        before: store.ids[next] ?? null,
      });
    });
  }
  return destinations;
}

/** Call it before the edit is made. */
export function describe(store: Store, { placements, patch, created }: Edit): TreeChange[] {
  const placesOf = placesByFolder(store);
  const sideOf = (node: number): TreeChangeSide => {
    const places = placesOf(store.parent[node]);
    const next = places.nextAt(store.index[node] + 1);
    return {
      parent: store.parentId(store.parent[node]),
      index: places.indexAt(store.index[node]),
      before: next === NONE ? null : store.ids[next],
      label: store.label(node),
    };
  };

  if (patch) {
    const { node, key, value } = patch;
    const [from, to] = [sideOf(node), sideOf(node)];
    if ((key ?? store.keys.label) === store.keys.label) to.label = String(value);
    if (key !== undefined) {
      // JSON would leave out a value that is undefined.
      from.fields = { [key]: fieldOf(store.items[node], key) ?? null };
      to.fields = { [key]: value ?? null };
    }
    return [{ id: store.ids[node], op: 'update', from, to }];
  }

  const destinations = destinationsOf(store, placements);
  if (created) {
    const [top] = created.childrenOf(ROOT);
    const fields = fieldsOf(created.items[top], store.keys.id);
    const to = { ...destinations.get(placements[0])!, label: created.label(top), fields };
    return [{ id: created.ids[top], op: 'create', from: null, to }];
  }
  return placements.map((placement) => {
    const { node, parent } = placement;
    const from = store.has(node, REMOVED) ? null : sideOf(node);
    const to =
      parent === NONE ? null : { ...destinations.get(placement)!, label: store.label(node) };
    return { id: store.ids[node], op: !to ? 'remove' : from ? 'move' : 'restore', from, to };
  });
}
