// The effects of a tree whose items are on a server.
import { CHOSEN, DISABLED, FOLDER, UNLOADED, UNPLACED } from '../../state/flags.js';
import { rememberFocus } from '../../state/focus-trail.js';
import { NONE, ROOT, Store, type ItemKeys } from '../../state/store.js';
import { EffectType } from '../../state/transaction.js';
import type { TreeState } from '../../state/tree-state.js';
import type { TreeItemId, TreeLocation } from '../../types.js';
import { dropVanished, evict, hold, mayHaveMore, neededNodes } from './holding.js';
import { FolderListing, isFresh, listingsIn } from './listing.js';
import { PagedEdits, type Query } from './paged-edits.js';
import { beginSifting } from './sifting.js';
import { detach, takePage, takeValues, wouldLoop, type Findings, type Page } from './take-page.js';

export const queryOf = ({ store }: TreeState): Query => (store.paging as PagedEdits).query;

/** An effect that may change any row. Focus stays on its item, or else at its place. */
function rowEffect<Value, Result = void>(
  change: (state: TreeState, value: Value) => Result,
): EffectType<Value, Result> {
  return new EffectType((state, value) => {
    state.beginDataChange();
    const { store, rows, tallies, history, focus, anchor } = state;
    const row = rows.isShown(focus) ? rows.rowOf(focus) : NONE;
    const findFocus = rememberFocus(state, focus);
    const query = queryOf(state);
    const anchorId = store.ids[anchor];
    const result = change(state, value);
    tallies.countAll();
    history.shifted();
    state.anchor = anchor === NONE ? NONE : store.find(anchorId);
    state.focus = findFocus();
    const hasLostRow = row !== NONE && rows.isInSight(state.focus) && !rows.isShown(state.focus);
    if (hasLostRow && query === queryOf(state))
      state.focus = rows.nodeAt(Math.min(row, rows.count - 1));
    return result;
  });
}

/** Starts on another source, with no rows. */
export const startAfresh = new EffectType<{
  keys: ItemKeys;
  keepsSelection: boolean;
  keepsHistory: boolean;
}>((state, { keys, keepsSelection, keepsHistory }) => {
  const { selection } = state;
  const chosen = keepsSelection ? state.store.idsOf(selection.chosen()) : [];
  const store = new Store(keys);
  store.paging = new PagedEdits(store);
  store.hasLazy = true;
  Object.assign(FolderListing.of(store, ROOT), { isCounted: false, isWhole: false });
  state.beginDataChange();
  state.focus = state.anchor = NONE;
  const restoreHistory = keepsHistory ? state.history.keepStored() : undefined;
  state.use(store);
  restoreHistory?.();
  state.setFilter(undefined, []);
  for (const id of chosen) selection.await(id);
});

/**
 * Clears every row for a new sort or filter. Items that are chosen, open or in the history stay in
 * memory.
 */
function requery(state: TreeState, query: Query): void {
  const { store } = state;
  const isSameFilter =
    query.filter === queryOf(state).filter && query.where === queryOf(state).where;
  if (!isSameFilter) beginSifting(state, queryOf(state).filter, query.filter);
  (store.paging as PagedEdits).query = query;
  for (const [folder, listing] of listingsIn(store)) {
    listing.arrange(store.childrenOf(folder), new Map(), isSameFilter ? listing.total : 0);
    listing.doubt();
    if (!isSameFilter) listing.miscount = undefined;
  }
  state.tallies.countAll();
  if (!isSameFilter) state.setFilter(state.filterFor(query.filter, query.where), []);
}

/** Drops the nodes that have no row, and that neither the state nor these ids need. */
export const dropUnplaced = rowEffect<readonly TreeItemId[]>((state, heldIds) =>
  evict(state.store, neededNodes(state, heldIds), true),
);

/** Turns every row into a gap that neither the state nor these ids need. */
export const dropRows = rowEffect<readonly TreeItemId[]>((state, keptIds) =>
  evict(state.store, neededNodes(state, keptIds)),
);

function doubt({ store }: TreeState, folders: readonly number[], isDeep = false): void {
  for (const node of isDeep ? store.subtrees(folders) : folders) {
    if (store.contents[node]) FolderListing.of(store, node).doubt();
  }
}

/** Marks these folders, and with `isDeep` their subfolders, to load again when they are in view. */
export const doubtFolders = rowEffect<{ folders: readonly number[]; isDeep?: boolean }>(
  (state, { folders, isDeep }) => doubt(state, folders, isDeep),
);

/** Marks these rows to load again when they are in view. */
export const doubtRows = rowEffect<readonly number[]>(({ store }, nodes) => {
  for (const node of nodes) FolderListing.of(store, store.parent[node]).fresh.delete(node);
});

interface Arrival {
  folder: number;
  /** It is missing if the first page of a new query has failed. */
  page?: Page;
  /** Set if the page is the first of a new sort or search. */
  query?: Query;
  /** Whether another page came while this was on its way, and may be newer. */
  wasOvertaken?: boolean;
}

export const receivePage = rowEffect<Arrival, Findings | undefined>((state, arrival) => {
  const { store, selection } = state;
  const { folder, page, query, wasOvertaken } = arrival;
  if (query) requery(state, query);
  if (!page) return undefined;
  if (wouldLoop(store, folder, page)) return void doubt(state, [ROOT], true);
  const isHolding = store.held.size > 0 && !store.paging!.isOrdered;
  if (isHolding && takeValues(store, folder, page)) return undefined;
  const findings = takePage(state, folder, { ...page, isLenient: page.isLenient || isHolding });
  for (const id of findings.vanished) selection.await(id);
  if (findings.changed.size > 0 && !page.isLenient && !isHolding && wasOvertaken)
    doubt(state, [folder]);
  if (selection.awaitedCount > 0 && store.count > 0 && !mayHaveMore(store))
    selection.forgetAwaited();
  return findings;
});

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

interface Located {
  locations: readonly TreeLocation[];
  /** The ids that are no longer on the server. */
  gone: readonly TreeItemId[];
}

export const receiveLocations = rowEffect<Located>((state, { locations, gone }) => {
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
});
