import { mustBe } from '../../../services/errors/describe.js';
import type { TreeItem } from '../types.js';
import {
  isRecord,
  isText,
  isTrue,
  MAX_ITEMS,
  MAX_LEVELS,
  TOO_MANY_ITEMS,
  TOO_MANY_LEVELS,
} from './arguments.js';
import { Contents } from './contents.js';
import { DISABLED, FOLDER, OPEN, OPEN_UNFILTERED, PRESELECTED, UNLOADED } from './flags.js';
import { ROOT, Store, type ItemKeys } from './store.js';

/** Where data will go in a tree that already has some. */
export interface Destination {
  /** The labels above it, from the top. */
  labels: readonly string[];
  /** How many items the tree keeps besides. */
  itemCount: number;
}

// An item with no id has its path for one, so deep data would take memory by the square of its size.
const MAX_PATH_LENGTH = 4096;
const MAX_LENGTH_OF_ALL_PATHS = 500_000_000;

const EMPTY_TREE: Destination = { labels: [], itemCount: 0 };

/**
 * Counts the items before anything is stored. This sizes the arrays exactly, rejects too much data
 * early, and finds cycles, because a cycle always passes a limit.
 */
function countItems(roots: readonly unknown[], keys: ItemKeys, destination: Destination): number {
  const lists = [roots];
  const positions = [0];
  let count = roots.length;

  const refuse = (limit: string): never => {
    const above = lists.slice(0, -1).map((list, i) => list[positions[i] - 1] as TreeItem);
    const seen = new Set<TreeItem>();
    const looped = above.find((item) => seen.size === seen.add(item).size);
    const item = looped ?? above.at(-1);
    const name = item ? `"${item[keys.id] ?? item[keys.label]}"` : 'the top level';
    if (looped) throw new TypeError(`The item ${name} contains itself: the data has a cycle.`);
    throw new RangeError(`${limit}, but the data has more under ${name}.`);
  };
  const checkLimits = (): void => {
    if (count + destination.itemCount > MAX_ITEMS) refuse(TOO_MANY_ITEMS);
    if (lists.length + destination.labels.length > MAX_LEVELS) refuse(TOO_MANY_LEVELS);
  };

  if (count > 0) checkLimits();
  while (lists.length > 0) {
    const depth = lists.length - 1;
    if (positions[depth] === lists[depth].length) {
      lists.pop();
      positions.pop();
      continue;
    }
    const children = (lists[depth][positions[depth]++] as TreeItem | null)?.[keys.children];
    if (!Array.isArray(children) || children.length === 0) continue;
    count += children.length;
    lists.push(children);
    positions.push(0);
    checkLimits();
  }
  return count;
}

/** Says where a node is, for an error. */
function placeOf(store: Store, node: number): string {
  const parent = store.parent[node];
  const where = parent === ROOT ? 'at the top level' : `under "${store.ids[parent]}"`;
  return `item ${store.index[node] + 1} ${where}`;
}

/** Whether a `children` field that is a count or a boolean says that there are some to load. */
export function promisesChildren(value: unknown): boolean | undefined {
  const isCount = typeof value === 'number' || (typeof value === 'string' && /^\d+$/.test(value));
  return isCount || typeof value === 'boolean' ? Number(value) > 0 : undefined;
}

/** Throws unless the node's item has the fields that a row needs. */
function checkFields(store: Store, node: number, item: unknown): asserts item is TreeItem {
  if (!isRecord(item)) throw mustBe(`The ${placeOf(store, node)}`, 'an object', item);
  const { keys } = store;
  const id = item[keys.id];
  const children = item[keys.children];
  if (id != null && !isText(id)) {
    throw mustBe(`The id of ${placeOf(store, node)}`, 'a string or number', id);
  }
  if (children != null && !Array.isArray(children) && promisesChildren(children) === undefined) {
    throw mustBe(`"${keys.children}" of ${placeOf(store, node)}`, 'an array', children);
  }
  if (!keys.isLabelOptional && !isText(item[keys.label])) {
    const name = id == null ? placeOf(store, node) : `item "${id}" (${placeOf(store, node)})`;
    const fields = Object.keys(item).join(', ') || 'none';
    throw new TypeError(
      `The ${name} has no text in "${keys.label}". Its fields are: ${fields}. Set label-key to one.`,
    );
  }
}

function checkPath(folder: string, lengthOfAll: number): void {
  if (folder.length <= MAX_PATH_LENGTH && lengthOfAll <= MAX_LENGTH_OF_ALL_PATHS) return;
  const limit =
    folder.length > MAX_PATH_LENGTH
      ? 'The path of its folder has at most 4,096 characters'
      : 'Those paths have at most 500,000,000 characters in all';
  throw new RangeError(
    `An item under "${folder.slice(0, 40)}…" has no id, so its path would be its id. ${limit}. Give the items ids.`,
  );
}

function flagsOf(item: TreeItem, children: unknown[] | undefined, keys: ItemKeys): number {
  const flags = (isTrue(item.disabled) ? DISABLED : 0) | (isTrue(item.selected) ? PRESELECTED : 0);
  const isLazy = isTrue(item.lazy)
    ? !children?.length
    : !children &&
      (promisesChildren(item[keys.children]) ?? (!!keys.leaf && !isTrue(item[keys.leaf])));
  if (!children && !isLazy) return flags;
  const open = isTrue(item.expanded) ? OPEN | OPEN_UNFILTERED : 0;
  return flags | FOLDER | (isLazy ? UNLOADED : 0) | open;
}

/** Checks nested items and puts them in a store of their own, so bad data changes nothing. */
export function readItems(data: unknown, keys: ItemKeys, destination = EMPTY_TREE): Store {
  if (typeof data !== 'object' || !data) throw mustBe('The items', 'an array or one item', data);
  const roots = Array.isArray(data) ? data : [data];
  const store = new Store(keys, countItems(roots, keys, destination));
  const { ids, items, flags } = store;

  // One entry for each level that is being read: its items, their nodes, and its labels' path.
  const prefix = destination.labels.map((label) => `${label}/`).join('');
  const stack = [{ parent: ROOT, list: roots, nodes: new Array<number>(roots.length), prefix }];
  const positions = [0];
  let node = ROOT;
  let lengthOfPaths = 0;
  while (stack.length > 0) {
    const level = stack[stack.length - 1];
    const index = positions[stack.length - 1]++;
    if (index === level.list.length) {
      store.contents[level.parent] = new Contents(level.nodes);
      stack.pop();
      positions.pop();
      continue;
    }

    level.nodes[index] = ++node;
    store.parent[node] = level.parent;
    store.index[node] = index;
    const item: unknown = level.list[index];
    checkFields(store, node, item);
    const given = item[keys.id] as string | number | null | undefined;
    if (given == null) checkPath(level.prefix, (lengthOfPaths += level.prefix.length));
    const name = item[keys.label] ?? given ?? destination.itemCount + node;
    const id = (ids[node] = given ?? level.prefix + name);
    items[node] = given === id ? item : { ...item, [keys.id]: id };

    const children = item[keys.children];
    const list = Array.isArray(children) ? children : undefined;
    flags[node] = flagsOf(item, list, keys);
    if (flags[node] & UNLOADED) store.hasLazy = true;
    if (list?.length) {
      const prefix = `${level.prefix}${name}/`;
      stack.push({ parent: node, list, nodes: new Array(list.length), prefix });
      positions.push(0);
    }
  }
  store.count = node;
  const twins = store.byId.claimAll();
  if (twins) {
    const places = twins.map((twin) => placeOf(store, twin)).join(' and ');
    throw new TypeError(`The id "${ids[twins[1]]}" is repeated: ${places} both have it.`);
  }
  return store;
}
