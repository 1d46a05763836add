// Which nodes stay in memory, and how the others are dropped.
import { CHOSEN, OPEN, OPEN_UNFILTERED, UNLOADED, UNPLACED } from '../../state/flags.js';
import { NONE, ROOT, type Store } from '../../state/store.js';
import type { TreeState } from '../../state/tree-state.js';
import type { TreeItem, TreeItemId } from '../../types.js';
import { FolderListing, listingsIn } from './listing.js';

/** Adds a node to the store. The caller must then list it in its folder. */
export function hold(store: Store, id: TreeItemId, item: TreeItem, flags: number): number {
  store.reserve(1);
  const node = store.create(id, item, flags);
  store.flags[node] = flags;
  store.count++;
  return node;
}

/** Drops these children of one folder from memory, with their descendants. */
function dropChildren(store: Store, folder: number, children: readonly number[]): void {
  if (children.length === 0) return;
  FolderListing.of(store, folder).release(new Set(children));
  const nodes = store.subtrees(children);
  for (const node of nodes) store.discard(node);
  store.count -= nodes.length;
}

/** The nodes that must stay in memory, such as chosen or open ones, with their ancestors. */
export function neededNodes(state: TreeState, alsoIds: readonly TreeItemId[]): Set<number> {
  const { store, selection, history, tallies } = state;
  const open = state.filter ? OPEN_UNFILTERED : OPEN;
  const needed = new Set([NONE, ROOT]);
  const need = (node: number): void => {
    for (; !needed.has(node); node = store.parent[node]) needed.add(node);
  };
  // A tick inherited from the folder is not reported, and is set again when the item loads.
  const isImplied = (node: number): boolean =>
    tallies.cascade === 'top' &&
    store.has(store.parent[node], CHOSEN) &&
    tallies.isFull(store.parent[node]) &&
    !store.contentsOf(store.parent[node]).listing?.isWhole;

  for (const node of store.subtrees(store.childrenOf(ROOT))) {
    if (store.has(node, open)) need(node);
    // Without its unticked item, a folder would be reported as if it had none.
    if (!store.has(node, CHOSEN) && selection.cascades && store.has(store.parent[node], CHOSEN))
      need(node);
    if (!store.has(node, CHOSEN) || (selection.cascades && isImplied(node))) continue;
    need(node);
    // A removal tells the server which sibling followed, so that undo can put the row back there.
    const next = store.childrenOf(store.parent[node])[store.index[node] + 1];
    if (next !== undefined && !store.has(next, UNPLACED)) need(next);
  }
  const others = [
    state.focus,
    state.anchor,
    tallies.draftParent,
    store.childrenOf(ROOT)[0] ?? NONE,
  ];
  const remembered = history.nodes.filter((node) => store.find(store.ids[node]) === node);
  for (const node of [...others, ...remembered, ...store.findAll(alsoIds)]) need(node);
  return needed;
}

/** Turns every row that is not `needed` into a gap. A folder that came in one piece stays whole. */
export function evict(store: Store, needed: ReadonlySet<number>, onlyUnplaced = false): void {
  const folders = [ROOT];
  for (const folder of folders) {
    const listing = FolderListing.of(store, folder);
    const mayGo = (node: number): boolean =>
      !needed.has(node) && (store.has(node, UNPLACED) || !(onlyUnplaced || listing.isPlain));
    const going = store.childrenOf(folder).filter(mayGo);
    if (going.length > 0) listing.isWhole = false;
    dropChildren(store, folder, going);
    for (const node of store.childrenOf(folder)) if (store.contents[node]) folders.push(node);
  }
}

/**
 * Takes out children that the server no longer has in a folder. Returns the chosen ids among them,
 * which may have moved to a folder that is not loaded.
 */
export function dropVanished(
  state: TreeState,
  folder: number,
  children: readonly number[],
): TreeItemId[] {
  const { store, selection, awaitedOpen } = state;
  const nodes = store.subtrees(children);
  const isOwnChoice = (node: number): boolean =>
    store.has(node, CHOSEN) && !(selection.cascades && store.has(store.parent[node], CHOSEN));
  const chosen = selection.keepsHidden ? store.idsOf(nodes.filter(isOwnChoice)) : [];
  for (const node of nodes) if (store.has(node, OPEN)) awaitedOpen.add(String(store.ids[node]));
  dropChildren(store, folder, children);
  return chosen;
}

/** Whether the server may have items that the tree does not hold. */
export function mayHaveMore(store: Store): boolean {
  const isIn = (node: number): boolean => node === ROOT || store.find(store.ids[node]) === node;
  if ([...listingsIn(store)].some(([node, it]) => isIn(node) && !(it.isWhole && it.isCounted)))
    return true;
  return store.subtrees(store.childrenOf(ROOT)).some((node) => store.has(node, UNLOADED));
}
