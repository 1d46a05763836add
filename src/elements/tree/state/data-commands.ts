// What the application and its server do to a tree. These throw for bad input, and change nothing.
import { mustBe } from '../../../services/errors/describe.js';
import type { TreeFilter, TreeItem, TreeItemId } from '../types.js';
import { isRecord, isText, isTrue } from './arguments.js';
import { awaitOpen, setSearch } from './effects.js';
import { FOLDER, OPEN, UNLOADED } from './flags.js';
import { promisesChildren, readItems } from './read-items.js';
import { haveSameIds } from './selection-record.js';
import { NONE, ROOT, type ItemKeys, type Store } from './store.js';
import type { Command, Step } from './transaction.js';
import type { TreeState } from './tree-state.js';

/** Reads items that will go under `parent`. If they `replace` its contents, they may repeat those. */
export function readBranch(store: Store, data: unknown, parent: number, replace = false): Store {
  const labels = store.lineage(parent).map((node) => store.label(node));
  const replaced = new Set(replace ? store.subtrees(store.childrenOf(parent)) : []);
  const itemCount = store.count - replaced.size;
  const branch = readItems(data, store.keys, { labels: labels.reverse(), itemCount });
  for (const id of branch.ids.slice(1)) {
    const existing = store.find(id);
    if (existing !== NONE && !replaced.has(existing)) {
      throw new TypeError(`The id "${id}" is repeated: the tree already has it.`);
    }
  }
  return branch;
}

/** The folder that a position names, and the index in it, with `moved` taken out. */
export function requirePosition(
  store: Store,
  position: unknown,
  moved: readonly number[] = [],
): [parent: number, index: number] {
  if (!isRecord(position)) throw mustBe('The position', 'like { parent, index }', position);
  const { parent: id = null, index = Infinity } = position as {
    parent?: TreeItemId;
    index?: number;
  };
  const parent = id === null ? ROOT : store.require(id);
  if (parent !== ROOT && !store.has(parent, FOLDER)) {
    throw new RangeError(`The parent "${id}" is not a folder.`);
  }
  if (index < 0 || index !== Math.floor(index)) {
    throw new RangeError(`The index must be a whole number from 0, not ${index}.`);
  }
  const leaving = moved.filter((node) => store.parent[node] === parent).length;
  const last = store.childrenOf(parent).length - leaving;
  if (!store.paging) return [parent, Math.min(index, last)];
  // The index also counts the rows that are not held.
  const places = store.paging.placesIn(parent, new Set(moved));
  let place = 0;
  while (place < last && places.indexAt(place) < index) place++;
  return [parent, place];
}

/** Replaces the data. Expansion, selection and focus stay by id. */
export function setItems(data: unknown, keys: ItemKeys): Command {
  return { steps: [{ type: 'replace', branch: readItems(data, keys) }] };
}

export function insertItems({ store }: TreeState, data: unknown, position: unknown): Command {
  const [parent, index] = requirePosition(store, position);
  return { steps: [{ type: 'insert', branch: readBranch(store, data, parent), parent, index }] };
}

export function discardItems({ order }: TreeState, nodes: readonly number[]): Command {
  return { steps: [{ type: 'discard', tops: order.topmost(nodes) }] };
}

/** Gives a folder its children, in place of those that it had. */
export function setChildren({ store }: TreeState, parent: number, data: unknown): Command {
  return { steps: [{ type: 'fill', branch: readBranch(store, data, parent, true), parent }] };
}

/** Changes an item's fields. `children`, `expanded` and `selected` take effect too. */
export function updateItem(state: TreeState, node: number, patch: unknown): Command {
  if (!isRecord(patch)) throw mustBe('The patch', 'an object', patch);
  const { store } = state;
  const { keys } = store;
  const id = store.ids[node];
  const item: TreeItem = { ...store.items[node], ...patch };
  if (String(item[keys.id]) !== String(id)) {
    throw new RangeError(`updateItem() cannot change the id "${id}".`);
  }
  if (!keys.isLabelOptional && !isText(item[keys.label]))
    throw mustBe(`The label of "${id}"`, 'a string', item[keys.label]);

  const children = patch[keys.children];
  const promised = promisesChildren(children);
  const hasList = children != null && promised === undefined;
  const steps: Step[] = hasList ? [...setChildren(state, node, children).steps!] : [];
  const isEmpty = hasList ? (children as unknown[]).length === 0 : !store.contentsOf(node).items;
  steps.push({
    type: 'patch',
    node,
    item,
    becomesLazy: isEmpty && (promised || isTrue(patch.lazy)),
  });

  const command: Command = { steps };
  if (patch.expanded !== undefined) command[isTrue(patch.expanded) ? 'open' : 'close'] = [node];
  if (patch.selected != null) {
    command.selection = {
      [isTrue(patch.selected) ? 'choose' : 'unchoose']: [node],
      isAssigned: true,
    };
  }
  return command;
}

/** The expanded folders, in tree order. */
export function expandedFolders({ store, order }: TreeState): number[] {
  return order.collect(ROOT, (node) => store.has(node, OPEN));
}

/**
 * Opens exactly these folders. Ids that are not loaded are awaited. Returns `undefined` if nothing
 * would change.
 */
export function assignExpansion(state: TreeState, ids: readonly TreeItemId[]): Command | undefined {
  const { store } = state;
  const open = new Set(store.findAll(ids));
  const close = expandedFolders(state).filter((node) => !open.has(node));
  const awaitedOpen = ids.filter((id) => store.find(id) === NONE);
  const isClosed = (node: number): boolean => (store.flags[node] & (FOLDER | OPEN)) === FOLDER;
  const opening = [...open].filter(isClosed);
  const awaitsSame = haveSameIds(awaitedOpen, [...state.awaitedOpen]);
  if (opening.length + close.length === 0 && awaitsSame) return undefined;
  return { open: opening, close, effects: [awaitOpen.of(awaitedOpen)] };
}

/** Skips lazy folders, so that nothing loads, and folders that the filter hides. */
export function expandAll({ store, order, rows, filter }: TreeState): Command {
  const isLeft = (node: number): boolean => !filter || !rows.isSiftedOut(node);
  const opens = (node: number): boolean =>
    (store.flags[node] & (FOLDER | UNLOADED | OPEN)) === FOLDER && isLeft(node);
  return { open: order.collect(ROOT, opens, isLeft) };
}

export function searchFor(state: TreeState, search: TreeFilter, where = state.where): Command {
  const { store } = state;
  if (store.paging) {
    if (typeof search === 'string') return { effects: [setSearch.of({ search, where })] };
    throw mustBe('The filter of a tree with a source', 'a string', search);
  }
  const filter = state.filterFor(search, where);
  const found = { filter, matches: filter?.match(store) ?? [] };
  return { effects: [setSearch.of({ search, where, found })] };
}
