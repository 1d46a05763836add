// How a page from the server joins what the tree holds.
import { isTrue } from '../../state/arguments.js';
import {
  CHOSEN,
  DISABLED,
  FOLDER,
  MATCH,
  OPEN,
  OPEN_UNFILTERED,
  PARTIAL,
  PRESELECTED,
  UNLOADED,
  UNPLACED,
} from '../../state/flags.js';
import { NONE, ROOT, type Store } from '../../state/store.js';
import type { TreeState } from '../../state/tree-state.js';
import type { TreeItemId } from '../../types.js';
import { dropVanished, hold } from './holding.js';
import { FolderListing } from './listing.js';
import type { PagedEdits } from './paged-edits.js';

/** A reply that has passed validation. */
export interface Page {
  branch: Store;
  offset: number;
  /** How many rows were asked for. */
  limit: number;
  total: number;
  /** The server's own `total`, which its rows may contradict. */
  told: number;
  /** Whether it is a plain array, which holds all the children. */
  isPlain: boolean;
  /** Whether it was asked for with the filter. */
  isFiltered: boolean;
  /**
   * If set, a change in this page does not reload the other rows. For a server whose data keeps
   * changing.
   */
  isLenient?: boolean;
}

/** What a page showed about the rows that were held. */
export interface Findings {
  /** The folders in which the server has changed rows that counted as up to date. */
  changed: Set<number>;
  /** Chosen ids that are still held, but were not where they had been. */
  displaced: TreeItemId[];
  /** Chosen ids that have left their folder, and are no longer held. */
  vanished: TreeItemId[];
}

/** Whether a page lists a folder inside itself, as it does after the server has swapped two. */
export function wouldLoop(store: Store, folder: number, { branch }: Page): boolean {
  return store.lineage(folder).some((node) => branch.find(store.ids[node]) !== NONE);
}

/** Moves a held node out of its folder, because the server has it in another. */
export function detach(store: Store, node: number, changed?: Set<number>): void {
  const folder = store.parent[node];
  const listing = FolderListing.of(store, folder);
  if (listing.fresh.has(node)) changed?.add(folder);
  listing.release(new Set([node]));
  listing.doubt();
}

class PageReader {
  readonly findings: Findings = { changed: new Set(), displaced: [], vanished: [] };
  /** The nodes that were awaited, or whose items say `selected`. */
  readonly wanted: number[] = [];
  /** The nodes that a person left unticked, and that now lie in a chosen folder. */
  readonly unticked: number[] = [];
  /** The folders that the page has listed, or turned into leaves. */
  readonly listed: number[] = [];

  readonly #state: TreeState;
  readonly #page: Page;

  constructor(state: TreeState, page: Page) {
    [this.#state, this.#page] = [state, page];
  }

  read(folder: number): void {
    const { branch, offset, total, isPlain } = this.#page;
    const queue = [{ folder, from: ROOT, offset, total, isPlain }];
    for (const { folder: parent, from, ...range } of queue) {
      const sent = branch.childrenOf(from);
      const nodes = sent.map((it) => this.#adopt(it, parent));
      this.#list(parent, nodes, range);
      sent.forEach((it, i) => {
        if (!this.#bringsChildren(it)) return;
        const { length } = branch.childrenOf(it);
        queue.push({ folder: nodes[i], from: it, offset: 0, total: length, isPlain: true });
      });
    }
  }

  /** Under a filter, `children: []` only says that nothing inside matches. */
  #bringsChildren(from: number): boolean {
    const { branch, isFiltered } = this.#page;
    if ((branch.flags[from] & (FOLDER | UNLOADED)) !== FOLDER) return false;
    return !isFiltered || branch.childrenOf(from).length > 0;
  }

  /** The node for an item of the page, with the flags that it now has. */
  #adopt(from: number, parent: number): number {
    const { store, selection, filter } = this.#state;
    const { branch, isFiltered } = this.#page;
    const [id, item] = [branch.ids[from], branch.items[from]];
    const isFolder = branch.has(from, FOLDER);
    let node = store.find(id);
    const isNew = node === NONE;
    if (isNew) node = hold(store, id, item, 0);
    else if (store.parent[node] !== parent) detach(store, node, this.findings.changed);
    const isMoved = !isNew && store.parent[node] !== parent;
    [store.ids[node], store.items[node]] = [id, item];

    if (isFolder && !store.has(node, FOLDER)) store.mark(node, FOLDER | UNLOADED, true);
    if (!isFolder && store.has(node, FOLDER)) this.listed.push(node);
    if (!isFolder) store.mark(node, FOLDER | UNLOADED | OPEN | OPEN_UNFILTERED | PARTIAL, false);
    store.mark(node, DISABLED, branch.has(from, DISABLED));
    if (filter) this.#markMatch(node, from, isFiltered);

    const inherits = selection.cascades && store.has(parent, CHOSEN) && !store.has(node, DISABLED);
    if (inherits && isNew) store.mark(node, CHOSEN, true);
    else if (inherits && !store.has(node, CHOSEN)) this.unticked.push(node);
    if (isMoved) store.parent[node] = parent;
    this.#start(node, from);
    return node;
  }

  #markMatch(node: number, from: number, isFiltered: boolean): void {
    const { store, selection } = this.#state;
    const { branch } = this.#page;
    const { match } = branch.items[from];
    const isContext = isFiltered && branch.has(from, FOLDER) && match != null && !isTrue(match);
    const isPartial = isContext || (isFiltered && branch.childrenOf(from).length > 0);
    const isMatch = isFiltered && !isContext;
    const wasContext = store.has(node, PARTIAL) && !store.has(node, MATCH);
    // A folder that matches by its own name starts closed, so that the results stay short.
    if (isMatch && !isPartial && !store.has(node, MATCH)) store.mark(node, OPEN, false);
    if (isPartial !== store.has(node, PARTIAL)) {
      const listing = FolderListing.of(store, node);
      listing.arrange(store.childrenOf(node), new Map(), 0);
      listing.doubt();
    }
    store.mark(node, MATCH, isMatch);
    store.mark(node, PARTIAL, isPartial);
    // Deselect a folder that is now shown only for its matches, or Remove would delete its hidden
    // items too. If a person has chosen it since, they were warned of that.
    if (isContext && !wasContext && !selection.keepsHidden) store.mark(node, CHOSEN, false);
  }

  /**
   * Opens and selects a node if its id was awaited. Its own `expanded` and `selected` apply only
   * the first time that it loads.
   */
  #start(node: number, from: number): void {
    const { store, selection, awaitedOpen, filter } = this.#state;
    const { branch } = this.#page;
    const { started } = store.paging as PagedEdits;
    const key = String(store.ids[node]);
    const isFirst = branch.has(from, PRESELECTED | OPEN) && started.size < started.add(key).size;
    const isPreselected =
      isFirst && branch.has(from, PRESELECTED) && selection.takePreselected(key);
    if (selection.takeAwaited(key) || isPreselected) this.wanted.push(node);
    if (!store.has(node, FOLDER)) return;
    if (awaitedOpen.delete(key)) store.mark(node, OPEN | OPEN_UNFILTERED, true);
    if (isFirst && branch.has(from, OPEN))
      store.mark(node, filter ? OPEN : OPEN | OPEN_UNFILTERED, true);
  }

  #list(
    folder: number,
    nodes: readonly number[],
    range: Pick<Page, 'offset' | 'total' | 'isPlain'>,
  ): void {
    const { store } = this.#state;
    const { offset, total, isPlain } = range;
    const listing = FolderListing.of(store, folder);
    const positions = listing.positions();
    const sent = new Map(nodes.map((node, i) => [node, offset + i]));
    let isChanged = listing.isCounted && listing.total !== total;
    for (const [node, position] of positions) {
      const isCovered =
        position >= total || (position >= offset && position < offset + nodes.length);
      if (sent.has(node) ? sent.get(node) === position : !isCovered) continue;
      isChanged ||= listing.fresh.has(node);
      positions.delete(node);
      if (!sent.has(node) && store.has(node, CHOSEN)) this.findings.displaced.push(store.ids[node]);
    }
    if (isChanged) {
      this.findings.changed.add(folder);
      if (!this.#page.isLenient) listing.doubt();
    }

    for (const [node, position] of sent) positions.set(node, position);
    listing.arrange(new Set([...store.childrenOf(folder), ...nodes]), positions, total);
    for (const node of nodes) listing.fresh.add(node);
    Object.assign(listing, { isCounted: true, isPlain });
    store.mark(folder, UNLOADED, false);
    if (!this.#page.isFiltered) this.listed.push(folder);
  }
}

/** Once a folder is fully loaded, drops the children that the server no longer lists in it. */
function dropUnlisted(state: TreeState, folder: number): TreeItemId[] {
  const { store } = state;
  if (folder !== ROOT && store.find(store.ids[folder]) !== folder) return [];
  const children = store.childrenOf(folder);
  if (folder !== ROOT && !store.has(folder, FOLDER)) {
    const vanished = dropVanished(state, folder, children);
    store.contents[folder] = undefined;
    return vanished;
  }
  const listing = FolderListing.of(store, folder);
  listing.isWhole = listing.isComplete || (listing.isWhole && listing.total === children.length);
  const unlisted = listing.isComplete ? children.filter((node) => store.has(node, UNPLACED)) : [];
  return dropVanished(state, folder, unlisted);
}

/**
 * While a row is held in its place, takes only the values of a page whose rows are all there.
 * Returns whether it has.
 */
export function takeValues(
  store: Store,
  folder: number,
  { branch, offset, limit, isPlain }: Page,
): boolean {
  const listing = FolderListing.of(store, folder);
  const end = isPlain ? listing.total : Math.min(listing.total, offset + limit);
  const nodes = [...listing.positions()].flatMap(([node, at]) =>
    at >= offset && at < end ? node : [],
  );
  if (!listing.isCounted || nodes.length === 0 || nodes.length < end - offset) return false;
  for (const node of nodes) {
    const sent = branch.find(store.ids[node]);
    if (sent !== NONE) store.items[node] = branch.items[sent];
    listing.fresh.add(node);
  }
  return true;
}

/** Puts a page's items in their rows. The page wins over anything that the tree holds. */
export function takePage(state: TreeState, folder: number, page: Page): Findings {
  const { selection, tallies } = state;
  const reader = new PageReader(state, page);
  reader.read(folder);
  const { told, total } = page;
  FolderListing.of(state.store, folder).miscount = told === total ? undefined : { told, total };
  const { findings, wanted, unticked } = reader;
  findings.vanished = reader.listed.flatMap((node) => dropUnlisted(state, node));
  tallies.countAll();

  selection.breakUpAbove(unticked);
  const hasSingleChoice = selection.rules.mode === 'single' && selection.record.count > 0;
  if (wanted.length > 0 && !hasSingleChoice) state.select({ choose: wanted, isAssigned: true });
  return findings;
}
