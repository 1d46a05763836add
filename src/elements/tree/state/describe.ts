// What an edit will do, in the terms of the public API.
import type { TreeChange, TreeChangeSide, TreeItem } from '../types.js';
import { isText } from './arguments.js';
import { describeRemoval } from './departures.js';
import { byParent, placesByFolder, replacedBy, type Edit } from './edit.js';
import { REMOVED } from './flags.js';
import type { AimedPlacement } from './placement.js';
import { NONE, ROOT, type ItemKeys, type Store } from './store.js';

/** What the id of a created item starts with, until a server has given it one. */
export const TEMPORARY = 'new:';

/** Its `changes` may be worked out only when they are read. */
export interface Description {
  readonly changes: TreeChange[];
}

/** A description of its own for a listener, which works nothing out either. */
export const detailOf = (description: Description): Description => ({
  get changes() {
    return description.changes;
  },
});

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

/**
 * The placements, with those that land in one folder in the order in which they land. Under a sort
 * they are listed in another, and a server that applied them by `before` would reverse them.
 */
function inOrderOfArrival(placements: readonly AimedPlacement[]): readonly AimedPlacement[] {
  const groups = byParent(placements);
  if (groups.size === 0) return placements;
  for (const group of groups.values()) group.reverse();
  return placements.map((it) => groups.get(it.parent)?.pop() ?? it);
}

/** An update that also changes one field, or with no `key` of the label, from one value to another. */
export function withValues(
  change: TreeChange,
  keys: ItemKeys,
  key: string | undefined,
  from: unknown,
  to: unknown,
): TreeChange {
  const holding = (side: TreeChangeSide, value: unknown): TreeChangeSide => ({
    ...side,
    ...((key ?? keys.label) === keys.label && { label: String(value) }),
    // JSON would leave out a value that is undefined.
    ...(key !== undefined && { fields: { ...side.fields, [key]: value ?? null } }),
  });
  return { ...change, from: holding(change.from!, from), to: holding(change.to!, to) };
}

/** The changes, with each update starting from what these rows hold. */
export function withSeen(
  changes: TreeChange[],
  rows: readonly TreeItem[],
  keys: ItemKeys,
): TreeChange[] {
  return changes.map((change) => {
    const row = rows.find((it) => String(it[keys.id]) === String(change.id));
    if (!row || change.op !== 'update') return change;
    const { fields, label } = change.to!;
    const values: [string | undefined, unknown][] = fields
      ? Object.entries(fields)
      : [[undefined, label]];
    return values
      .filter(([key]) => (key ?? keys.label) in row)
      .reduce((it, [key, to]) => withValues(it, keys, key, row[key ?? keys.label], to), change);
  });
}

const OPPOSITES = {
  create: 'remove',
  restore: 'remove',
  remove: 'restore',
  move: 'move',
  update: 'update',
} as const;

/** The changes that undo these. `realIds` maps the temporary ids of created items. */
export function reversed(
  changes: readonly TreeChange[],
  realIds: Readonly<Record<string, unknown>> = {},
): TreeChange[] {
  // Later siblings first, so that the sibling that stays is known for each one that follows.
  const lastFirst = changes.toSorted((a, b) => (b.from?.index ?? 0) - (a.from?.index ?? 0));
  const stayers = new Map<unknown, TreeChangeSide['before']>();
  const undoing = lastFirst.map(({ id, op, from, to }): TreeChange => {
    const real = realIds[String(id)];
    const before =
      from && stayers.has(from.before) ? stayers.get(from.before)! : (from?.before ?? null);
    stayers.set(id, before);
    const left =
      op === 'create'
        ? { parent: to!.parent, index: to!.index, before: to!.before, label: to!.label }
        : to;
    return {
      id: isText(real) ? real : id,
      op: OPPOSITES[op],
      from: left,
      to: from && { ...from, before },
    };
  });
  return undoing.reverse();
}

function changesOf(store: Store, { placements, patches, created }: Edit): TreeChange[] {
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

  if (patches) {
    const updates = new Map<number, TreeChange>();
    for (const patch of patches) {
      const { node, key, value } = patch;
      const side = updates.has(node) ? null : sideOf(node);
      const change = updates.get(node) ?? {
        id: store.ids[node],
        op: 'update',
        from: side,
        to: side,
      };
      updates.set(node, withValues(change, store.keys, key, replacedBy(store, patch), value));
    }
    return [...updates.values()];
  }

  const destinations = destinationsOf(store, placements);
  if (created) {
    const [top] = created.childrenOf(ROOT);
    const fields = fieldsOf(created.items[top], store.keys.id);
    const to = { ...destinations.get(placements[0])!, label: created.label(top), fields };
    return [{ id: created.ids[top], op: 'create', from: null, to }];
  }
  return inOrderOfArrival(placements).map((placement) => {
    const { node, parent } = placement;
    const from = store.has(node, REMOVED) ? null : sideOf(node);
    const to =
      parent === NONE ? null : { ...destinations.get(placement)!, label: store.label(node) };
    return { id: store.ids[node], op: !to ? 'remove' : from ? 'move' : 'restore', from, to };
  });
}

/** Call it before the edit is made. */
export function describe(store: Store, edit: Edit): Description {
  const leaves = ({ parent }: AimedPlacement): boolean => parent === NONE;
  return !store.paging && !edit.patches && edit.placements.every(leaves)
    ? describeRemoval(store, edit.placements)
    : { changes: changesOf(store, edit) };
}
