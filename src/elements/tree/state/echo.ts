// A React or Vue parent assigns the tree's own data back to it. That must not count as new data.
import type { TreeItem } from '../types.js';
import { CHOSEN, DISABLED, FOLDER, OPEN, UNLOADED, UNPLACED } from './flags.js';
import { ROOT, type Store } from './store.js';

/**
 * If `next` has the same ids, parents, order and labels as `store`, returns the node in `store` for
 * each node of `next`.
 */
export function matchSameData(store: Store, next: Store): Int32Array | undefined {
  const haveSameKeys = `${Object.values(store.keys)}` === `${Object.values(next.keys)}`;
  if (store.count !== next.count || !haveSameKeys || store.paging) return undefined;
  const twins = new Int32Array(next.size);
  // A store that was just read numbers parents before their children.
  for (let node = ROOT + 1; node <= next.count; node++) {
    const twin = store.childrenOf(twins[next.parent[node]]).at(next.index[node]);
    if (twin === undefined || String(store.ids[twin]) !== String(next.ids[node])) return undefined;
    if (store.label(twin) !== next.label(node)) return undefined;
    twins[node] = twin;
  }
  return twins;
}

/**
 * Takes the item objects from `next`, since their other fields may have changed. Returns the nodes
 * that are no longer disabled, and are not chosen.
 */
export function adoptSameData(store: Store, next: Store, twins: Int32Array): number[] {
  const enabled = [];
  for (let node = ROOT + 1; node <= next.count; node++) {
    const twin = twins[node];
    const before = store.flags[twin];
    // Items that were added to an unloaded folder do not make it loaded.
    const fromData = store.childrenOf(twin).length > 0 ? DISABLED : FOLDER | UNLOADED | DISABLED;
    store.ids[twin] = next.ids[node];
    store.items[twin] = next.items[node];
    store.flags[twin] = (before & ~fromData) | (next.flags[node] & fromData);
    if (!store.has(twin, FOLDER)) store.mark(twin, OPEN, false);
    if (before & DISABLED && !store.has(twin, DISABLED | CHOSEN)) enabled.push(twin);
  }
  store.hasLazy ||= next.hasLazy;
  return enabled;
}

/** The data as it now stands, in copies. */
export function snapshot(store: Store): TreeItem[] {
  const copies = new Array<TreeItem>(store.size);
  const isPlaced = (node: number): boolean => !store.has(node, UNPLACED);
  const copiesUnder = (node: number): TreeItem[] =>
    store
      .childrenOf(node)
      .filter(isPlaced)
      .map((it) => copies[it]);
  for (const node of store.subtrees(store.childrenOf(ROOT)).reverse()) {
    const copy = (copies[node] = { ...store.items[node] });
    if (!store.has(node, FOLDER)) continue;
    if (store.has(node, UNLOADED) && store.childrenOf(node).length === 0) {
      // Data that was assigned back may list children that have since been moved or removed.
      if (copy[store.keys.children]) copy.lazy = true;
      delete copy[store.keys.children];
      continue;
    }
    copy[store.keys.children] = copiesUnder(node);
    if (copy.lazy) delete copy.lazy;
  }
  return copiesUnder(ROOT);
}
