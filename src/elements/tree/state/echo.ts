// A React or Vue parent assigns the tree's own data back to it. That must not count as new data.
import type { TreeItem } from '../types.js';
import { CHOSEN, DISABLED, FOLDER, OPEN, UNLOADED, UNPLACED } from './flags.js';
import { ROOT, type Store } from './store.js';

/**
 * If `next` has just the ids, parents, order and labels that `store` has, this gives the node of
 * `store` for each node of `next`.
 */
export function matchEcho(store: Store, next: Store): Int32Array | undefined {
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
 * Takes the objects of an echo, whose other fields may have changed, and leaves the rest be.
 * Returns the nodes that were disabled and not chosen, and can now be.
 */
export function adoptEcho(store: Store, echo: Store, twins: Int32Array): number[] {
  const enabled = [];
  for (let node = ROOT + 1; node <= echo.count; node++) {
    const twin = twins[node];
    const before = store.flags[twin];
    // What was put in a folder before its first load is not that load.
    const fromData = store.childrenOf(twin).length > 0 ? DISABLED : FOLDER | UNLOADED | DISABLED;
    store.ids[twin] = echo.ids[node];
    store.items[twin] = echo.items[node];
    store.flags[twin] = (before & ~fromData) | (echo.flags[node] & fromData);
    if (!store.has(twin, FOLDER)) store.mark(twin, OPEN, false);
    if (before & DISABLED && !store.has(twin, DISABLED | CHOSEN)) enabled.push(twin);
  }
  store.hasLazy ||= echo.hasLazy;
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
