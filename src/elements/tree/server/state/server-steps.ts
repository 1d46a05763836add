// The transactions of a tree whose items are on a server.
import { Filter } from '../../state/filter.js';
import { CHOSEN, DISABLED, FOLDER, UNLOADED, UNPLACED } from '../../state/flags.js';
import { rememberFocus } from '../../state/focus-trail.js';
import { NONE, ROOT, Store, type ItemKeys } from '../../state/store.js';
import type { Step } from '../../state/transaction.js';
import type { TreeState } from '../../state/tree-state.js';
import type { TreeItemId, TreeLocation } from '../../types.js';
import { dropVanished, evict, hold, neededNodes } from './holding.js';
import { FolderListing, isFresh, listingsIn } from './listing.js';
import { PagedEdits, type Query } from './paged-edits.js';
import { detach } from './take-page.js';

export const queryOf = ({ store }: TreeState): Query => (store.paging as PagedEdits).query;

/** A step that may change any row. Focus stays on its item, or else at its place. */
export function serverStep(change: (state: TreeState) => void): Step {
  return {
    type: 'server',
    apply(state) {
      const { store, rows, tallies, history, focus, anchor } = state;
      const row = rows.isShown(focus) ? rows.rowOf(focus) : NONE;
      const findFocus = rememberFocus(state, focus);
      const query = queryOf(state);
      const anchorId = store.ids[anchor];
      change(state);
      tallies.countAll();
      history.shifted();
      state.anchor = anchor === NONE ? NONE : store.find(anchorId);
      state.focus = findFocus();
      const hasLostRow = row !== NONE && rows.isInSight(state.focus) && !rows.isShown(state.focus);
      if (hasLostRow && query === queryOf(state))
        state.focus = rows.nodeAt(Math.min(row, rows.count - 1));
    },
  };
}

/** Starts on another source, with no rows. */
export function startAfresh(keys: ItemKeys, keepsSelection: boolean): Step {
  return {
    type: 'server',
    apply(state, update) {
      const { selection } = state;
      const chosen = keepsSelection ? state.store.idsOf(selection.chosen()) : [];
      const store = new Store(keys);
      store.paging = new PagedEdits(store);
      store.hasLazy = true;
      Object.assign(FolderListing.of(store, ROOT), { isCounted: false, isWhole: false });
      state.focus = state.anchor = NONE;
      state.order.sortBy(undefined);
      state.use(store);
      state.setFilter(undefined, []);
      for (const id of chosen) selection.await(id);
      update.isReplaced = true;
    },
  };
}

/**
 * Clears every row for a new sort or filter. Items that are chosen, open or in the history stay in
 * memory.
 */
export function requery(state: TreeState, query: Query): void {
  const { store } = state;
  const isSameFilter = query.filter === queryOf(state).filter;
  (store.paging as PagedEdits).query = query;
  for (const [folder, listing] of listingsIn(store)) {
    listing.arrange(store.childrenOf(folder), new Map(), isSameFilter ? listing.total : 0);
    listing.doubt();
  }
  state.tallies.countAll();
  if (!isSameFilter) state.setFilter(Filter.from(query.filter), []);
}

/** Drops the nodes that have no row and that nothing needs. */
export function tidy(state: TreeState, heldIds: readonly TreeItemId[]): void {
  evict(state.store, neededNodes(state, heldIds), true);
}

/** Marks these folders, and with `isDeep` their subfolders, to load again when they are in view. */
export function doubt({ store }: TreeState, folders: readonly number[], isDeep = false): void {
  for (const node of isDeep ? store.subtrees(folders) : folders) {
    if (store.contents[node]) FolderListing.of(store, node).doubt();
  }
}

/** Holds an item and the folders above it, with no rows until their pages come. */
function holdPath(state: TreeState, { label, path }: TreeLocation): void {
  const { store, selection } = state;
  let parent = ROOT;
  for (const [depth, { id }] of path.entries()) {
    const isLast = depth === path.length - 1;
    let node = store.find(id);
    const isNew = node === NONE;
    if (isNew) {
      const item = { [store.keys.id]: id, [store.keys.label]: isLast ? label : id };
      const inherits = selection.cascades && store.has(parent, CHOSEN);
      node = hold(store, id, item, inherits ? CHOSEN : 0);
    } else if (isLast && store.has(node, UNPLACED)) {
      store.items[node] = { ...store.items[node], [store.keys.label]: label };
    }
    if (!isLast && !store.has(node, FOLDER)) store.mark(node, FOLDER | UNLOADED, true);
    if (isNew || store.parent[node] !== parent) {
      if (!isNew) detach(store, node);
      const listing = FolderListing.of(store, parent);
      if (listing.isComplete && !state.filter) listing.doubt();
      listing.arrange([...store.childrenOf(parent), node], listing.positions(), listing.total);
      if (!store.has(node, CHOSEN | DISABLED)) {
        for (const above of store.lineage(parent))
          if (selection.cascades) store.mark(above, CHOSEN, false);
      }
    }
    parent = node;
  }
}

/** Applies the reply of `locate`. The ids in `gone` are no longer on the server. */
export function takeLocations(
  state: TreeState,
  locations: readonly TreeLocation[],
  gone: readonly TreeItemId[] = [],
): void {
  const { store, selection, tallies } = state;
  for (const location of locations) holdPath(state, location);
  for (const id of gone) {
    const node = store.find(id);
    selection.takeAwaited(id);
    if (node === NONE || isFresh(store, node)) continue;
    const folder = store.parent[node];
    const hadRow = !store.has(node, UNPLACED);
    dropVanished(state, folder, [node]);
    if (hadRow) doubt(state, [folder]);
  }
  tallies.countAll();
  const isHeld = (id: TreeItemId): boolean => store.find(id) !== NONE;
  const arrived = selection.awaited.filter(isHeld);
  for (const id of arrived) selection.takeAwaited(id);
  const choose = store.findAll(arrived);
  if (choose.length > 0) state.select({ choose, isAssigned: true });
}
