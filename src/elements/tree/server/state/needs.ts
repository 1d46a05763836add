// Which pages are needed: for the rows in view, for a choice, and for an edit.
import { allowsMany, commandFor, type Choice } from '../../state/commands.js';
import { followsUnloaded } from '../../state/drop-targets.js';
import type { Edit } from '../../state/edit.js';
import { CHOSEN, FOLDER, OPEN, REMOVED, UNLOADED, UNPLACED } from '../../state/flags.js';
import type { Need } from '../../state/paging.js';
import { NONE, ROOT } from '../../state/store.js';
import type { TreeState } from '../../state/tree-state.js';
import { FolderListing, isFresh } from './listing.js';
import { descendantsOf } from './paged-edits.js';

/** The most rows that one choice may take, if it has to load any. */
export const MAX_CHOICE = 10_000;

/** Why a choice cannot be made. */
export type ChoiceRefusal = 'too-many' | 'clear-search';

/** Whether a folder's rows, or how many there are, have yet to be asked for. */
const isUncounted = ({ store }: TreeState, folder: number): boolean =>
  store.contents[folder] ? !FolderListing.of(store, folder).isCounted : store.has(folder, UNLOADED);

/** The need for one row of a folder, unless that is up to date. */
export function needAt(state: TreeState, folder: number, position: number): Need[] {
  const listing = FolderListing.of(state.store, folder);
  if (!listing.isCounted) return [{ folder, position }];
  if (position >= listing.total) return [];
  for (const [node, at] of listing.positions())
    if (at === position && listing.fresh.has(node)) return [];
  return [{ folder, position }];
}

/**
 * What rows `start` up to `end` need. A folder waits for its own row to be up to date, since the
 * server may no longer have it, or may send its children along.
 */
export function needsOfRows(state: TreeState, start: number, end: number): Need[] {
  const { store, rows } = state;
  const needs: Need[] = [];
  const uncounted = isUncounted(state, ROOT) ? [ROOT] : [];
  const { draftRow } = rows;
  for (let row = Math.max(0, start); row < Math.min(end, rows.count); row++) {
    const { node, parent, position } = rows.slotAt(row);
    const stale = store
      .lineage(node === NONE ? parent : node)
      .findLast((it) => !isFresh(store, it));
    if (stale !== undefined)
      needs.push({ folder: store.parent[stale], position: rows.positionOf(stale)[0] - 1 });
    else if (node === NONE && row !== draftRow)
      needs.push({ folder: parent, position, isVacant: true });
    else if (node !== NONE && store.has(node, OPEN) && isUncounted(state, node))
      uncounted.push(node);
  }
  const asked = new Set(needs.map(({ folder }) => folder));
  return needs.concat(
    uncounted.filter((it) => !asked.has(it)).map((folder) => ({ folder, position: 0 })),
  );
}

/** Adds up what a choice takes, and what it must load for that. */
class ChoiceCost {
  readonly needs: Need[] = [];
  size = 0;
  /** Whether it needs rows that the server leaves out under the filter. */
  needsHidden = false;
  readonly #state: TreeState;
  readonly #pageSize: number;

  constructor(state: TreeState, pageSize: number) {
    [this.#state, this.#pageSize] = [state, pageSize];
  }

  get verdict(): Need[] | ChoiceRefusal {
    if (this.needsHidden) return 'clear-search';
    return this.needs.length > 0 && this.size > MAX_CHOICE ? 'too-many' : this.needs;
  }

  rows(start: number, end: number): void {
    this.size += end - start;
    const { rows, store } = this.#state;
    // Checking a million placeholders would be slow, and this many is enough to refuse the choice.
    const last = Math.min(end, start + store.count + MAX_CHOICE + 1, rows.count);
    for (const need of needsOfRows(this.#state, start, last)) this.needs.push(need);
  }

  /** Adds the rows that the filter leaves in these folders, and in their filtered subfolders. */
  matches(tops: readonly number[]): void {
    const { store } = this.#state;
    const isSifted = (node: number): boolean => store.contentsOf(node).isSifted;
    const folders = tops.filter(isSifted);
    for (const folder of folders) {
      this.#rowsOf(folder);
      for (const node of store.childrenOf(folder)) if (isSifted(node)) folders.push(node);
    }
  }

  /** Adds the children of these folders, and with `isDeep` all their descendants. */
  contents(tops: readonly number[], isDeep: boolean): void {
    const { store } = this.#state;
    const isFolder = (node: number): boolean => node === ROOT || store.has(node, FOLDER);
    const folders = tops.filter(isFolder);
    const before = this.size;
    const told = isDeep ? folders.reduce((sum, it) => sum + (descendantsOf(store, it) ?? 0), 0) : 0;
    for (const folder of folders) {
      const listing = FolderListing.of(store, folder);
      if (listing.isWhole) this.size += store.childrenOf(folder).length;
      else if (store.contentsOf(folder).isSifted) this.needsHidden = true;
      else this.#rowsOf(folder);
      for (const node of isDeep ? store.childrenOf(folder) : [])
        if (isFolder(node)) folders.push(node);
    }
    this.size = Math.max(this.size, before + told);
  }

  #rowsOf(folder: number): void {
    const listing = FolderListing.of(this.#state.store, folder);
    this.size += listing.total;
    if (listing.isComplete) return;
    if (!listing.isCounted || listing.total > MAX_CHOICE)
      return void this.needs.push({ folder, position: 0 });
    const held = new Set<number>();
    for (const [node, position] of listing.positions())
      if (listing.fresh.has(node)) held.add(position);
    for (let position = 0; position < listing.total; position++) {
      if (held.has(position)) continue;
      this.needs.push({ folder, position });
      position += this.#pageSize - 1 - (position % this.#pageSize);
    }
  }
}

/** What must load before a choice is applied, so that it selects exactly what the person meant. */
export function needsOfChoice(
  state: TreeState,
  choice: Choice,
  pageSize: number,
): Need[] | ChoiceRefusal {
  const { store, rows, order, selection, filter } = state;
  const { cascades, rules } = selection;
  if (!allowsMany(state)) return [];
  const cost = new ChoiceCost(state, pageSize);
  if (choice.type === 'range') {
    const ends = [rows.rowOf(choice.node), rows.rowOf(choice.anchor!)];
    const [start, end] = [Math.min(...ends), Math.max(...ends) + 1];
    cost.rows(start, end);
    if (cascades && cost.needs.length === 0) cost.matches(rows.slice(start, end));
  } else if (choice.type === 'toggle') cost.matches(cascades ? [choice.node] : []);
  else if (rules.mode === 'multiple') cost.rows(0, rows.count);
  else if (filter) cost.matches([ROOT]);
  else cost.contents([ROOT], !cascades);
  if (cost.needs.length > 0 || !cascades) return cost.verdict;

  const { choose = [], unchoose = [] } = commandFor(state, choice).selection ?? {};
  const reportsAll = rules.cascade !== 'top';
  const inside = new ChoiceCost(state, pageSize);
  if (reportsAll) inside.contents(order.topmost(choose), true);
  // Unticking a child unchooses its folder, so the other children must load to be chosen one by
  // one.
  const above = [...new Set(unchoose.flatMap((node) => store.lineage(store.parent[node])))];
  const broken = above.filter((node) => store.has(node, CHOSEN));
  inside.contents(reportsAll ? order.topmost(broken) : broken, reportsAll);
  // Ids that have not been found may lie in an unticked folder.
  if (selection.awaitedCount > 0) inside.contents(unchoose, true);
  return inside.verdict;
}

/**
 * A folder that stands in for its items must load. With `cascade="all"`, so must a chosen folder
 * that has begun to, or the value would list only some of its items.
 */
export function needsOfChosen(state: TreeState, pageSize: number): Need[] {
  const { store, order, selection, tallies } = state;
  const hasBegun = (node: number): boolean =>
    store.has(node, CHOSEN) && !!store.contentsOf(node).listing?.isCounted;
  const isDeep = tallies.cascade !== 'top';
  const folders =
    tallies.cascade === 'all' ? selection.tickedTops().filter(hasBegun) : selection.standIns;
  return (isDeep ? order.topmost(folders) : folders).flatMap((top) => {
    const cost = new ChoiceCost(state, pageSize);
    cost.contents([top], isDeep);
    return typeof cost.verdict === 'string' ? [] : cost.needs;
  });
}

/** What an edit needs before it can tell the server which sibling follows each item. */
export function needsOfEdit(state: TreeState, { placements }: Edit): Need[] {
  const { store } = state;
  if (!store.paging!.isOrdered) return [];
  const needs: Need[] = [];
  for (const { node, parent } of placements) {
    if (parent !== NONE && isUncounted(state, parent)) needs.push({ folder: parent, position: 0 });
    if (node === NONE || store.has(node, REMOVED | UNPLACED)) continue;
    const folder = store.parent[node];
    if (followsUnloaded(store, folder, store.index[node] + 1))
      needs.push({ folder, position: state.rows.positionOf(node)[0] });
  }
  return needs;
}
