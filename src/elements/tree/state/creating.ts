// New items. They join the tree only once they are saved, so a temporary id rarely appears in it.
import { mustBe } from '../../../services/errors/describe.js';
import type { TreeItem } from '../types.js';
import { isRecord, isText } from './arguments.js';
import { readBranch } from './data-commands.js';
import { TEMPORARY } from './describe.js';
import type { Edit } from './edit.js';
import { planPlace } from './plans.js';
import { NONE, type ItemKeys } from './store.js';
import type { TreeState } from './tree-state.js';

const PAGE = Math.random().toString(36).slice(2, 10);
let created = 0;

export const isTemporary = (id: unknown): boolean => String(id).startsWith(TEMPORARY);

/** A copy of an item and of its children, in which each id is what `idFor` makes of it. */
function withIds(item: TreeItem, keys: ItemKeys, idFor: (id: unknown) => unknown): TreeItem {
  const copy = { ...item, [keys.id]: idFor(item[keys.id]) };
  const children = item[keys.children];
  if (!Array.isArray(children)) return copy;
  const copies = children.map((it) => (isRecord(it) ? withIds(it, keys, idFor) : it));
  return { ...copy, [keys.children]: copies };
}

export function withTemporaryIds(item: unknown, keys: ItemKeys): TreeItem {
  if (!isRecord(item)) throw mustBe('The item to create', 'an object', item);
  return withIds(item, keys, (id) => id ?? `${TEMPORARY}${PAGE}-${++created}`);
}

/** Replaces temporary ids with real ones. */
export function withRealIds(
  item: TreeItem,
  keys: ItemKeys,
  ids: Readonly<Record<string, unknown>>,
): TreeItem {
  return withIds(item, keys, (id) => (isText(ids[String(id)]) ? ids[String(id)] : id));
}

/**
 * Returns a function that builds the edit later, between the same neighbours. That function returns
 * `undefined` if the folder has gone.
 */
export function planCreation(
  state: TreeState,
  parent: number,
  index: number,
): (item: TreeItem) => Edit | undefined {
  const placed = planPlace(state, parent, index);
  return (item) => {
    const placements = placed([NONE]);
    const created = placements && readBranch(state.store, item, placements[0].parent);
    return placements && { kind: 'create', placements, created };
  };
}
