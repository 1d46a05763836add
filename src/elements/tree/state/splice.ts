// Changes that come from the application or from a load, and so are not undone.
import type { TreeItem } from '../types.js';
import { DISABLED, FOLDER, REMOVED, UNLOADED } from './flags.js';
import { readItems } from './read-items.js';
import { NONE, ROOT, type Store } from './store.js';

/** Reads items that will go under `parent`, in place of the nodes in `replaced`. */
export function readBranch(
  store: Store,
  data: unknown,
  parent: number,
  replaced: ReadonlySet<number> = new Set(),
): Store {
  const labels = store.lineage(parent).map((node) => store.label(node));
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

/** Copies a branch into the store, among the children of `parent`. Returns the new nodes. */
export function graft(store: Store, branch: Store, parent: number, index: number): number[] {
  const shift = store.size - 1;
  const shifted = (node: number): number[] => branch.childrenOf(node).map((it) => it + shift);
  const added = [];
  store.reserve(branch.count);
  for (let from = 1; from <= branch.count; from++) {
    const node = from + shift;
    store.ids[node] = branch.ids[from];
    store.items[node] = branch.items[from];
    store.flags[node] = branch.flags[from];
    store.children[node] = undefined;
    if (branch.children[from]) store.setChildren(node, shifted(from));
    store.byId.claim(node);
    added.push(node);
  }
  const siblings = store.childrenOf(parent);
  store.setChildren(parent, siblings.slice(0, index).concat(shifted(ROOT), siblings.slice(index)));
  store.count += branch.count;
  store.hasLazy ||= branch.hasLazy;
  return added;
}

const DISCARDED: TreeItem = {};

/** Takes nodes and their descendants out for good. Returns the parents that lost children. */
export function discard(store: Store, tops: readonly number[]): Set<number> {
  for (const node of store.subtrees(tops)) {
    store.flags[node] = REMOVED;
    store.items[node] = DISCARDED;
    store.children[node] = undefined;
    store.count--;
  }
  const parents = new Set(tops.map((node) => store.parent[node]));
  for (const parent of parents) {
    const kept = store.childrenOf(parent).filter((node) => !store.has(node, REMOVED));
    store.setChildren(parent, kept);
  }
  return parents;
}

/** Whether `next` has just the ids, parents, order and labels that `store` has. */
export function isEcho(store: Store, next: Store, nodesInDataOrder: () => Int32Array): boolean {
  if (
    store.count !== next.count ||
    `${Object.values(store.keys)}` !== `${Object.values(next.keys)}`
  ) {
    return false;
  }
  // A store that was just read numbers its nodes in the data's order.
  const nodes = nodesInDataOrder();
  return nodes.every(
    (node, i) =>
      String(store.ids[node]) === String(next.ids[i + 1]) &&
      store.parent[node] === (nodes[next.parent[i + 1] - 1] ?? ROOT) &&
      store.label(node) === next.label(i + 1),
  );
}

/** Takes the objects of an echo, whose other fields may have changed, and leaves the rest be. */
export function adoptEcho(store: Store, echo: Store, nodesInDataOrder: Int32Array): void {
  nodesInDataOrder.forEach((node, i) => {
    // What was put in a folder before its first load is not that load.
    const fromData = store.children[node]?.length ? DISABLED : FOLDER | UNLOADED | DISABLED;
    store.ids[node] = echo.ids[i + 1];
    store.items[node] = echo.items[i + 1];
    store.flags[node] = (store.flags[node] & ~fromData) | (echo.flags[i + 1] & fromData);
  });
  store.hasLazy ||= echo.hasLazy;
}

/** The data as it now stands, in copies. */
export function snapshot(store: Store): TreeItem[] {
  const copies = new Array<TreeItem>(store.size);
  const copiesUnder = (node: number): TreeItem[] => store.childrenOf(node).map((it) => copies[it]);
  for (const node of store.subtrees(store.childrenOf(ROOT)).reverse()) {
    const copy = (copies[node] = { ...store.items[node] });
    if (!store.has(node, FOLDER)) continue;
    if (store.has(node, UNLOADED) && store.childrenOf(node).length === 0) {
      // An echo may have given it children that have since left.
      if (copy[store.keys.children]) copy.lazy = true;
      delete copy[store.keys.children];
      continue;
    }
    copy[store.keys.children] = copiesUnder(node);
    if (copy.lazy) delete copy.lazy;
  }
  return copiesUnder(ROOT);
}
