import { isSameList } from '../../../core/element/same-list.js';
import { Scheduler, type PageName } from '../loading/scheduler.js';
import type { TreeCore } from '../runtime/core.js';
import { MAX_SEARCH_LENGTH } from '../state/filter.js';
import type { Need } from '../state/paging.js';
import { NONE, ROOT } from '../state/store.js';
import type { TreePageRequest, TreeSource } from '../types.js';
import type { Viewport } from '../view/viewport.js';
import { Debounce } from './debounce.js';
import { wholeReply } from './joined.js';
import { Locator } from './locator.js';
import { doubtFolders, dropRows, dropUnplaced, queryOf, receivePage } from './state/effects.js';
import { FolderListing } from './state/listing.js';
import { needsOfChosen, needsOfRows } from './state/needs.js';
import { asked, NO_QUERY, type Query } from './state/paged-edits.js';
import { detourFor, type Span } from './state/past-held.js';
import { readPage } from './state/read-replies.js';
import { endSifting, needsOfSifting } from './state/sifting.js';
import type { Page } from './state/take-page.js';

/** What paging needs of a tree. */
export interface PagingHost extends TreeCore {
  readonly viewport: Viewport;
  /** Lets the features read a page first. They may refuse it, or give another in its place. */
  readReply(reply: unknown, request: TreePageRequest): unknown;
}

/** How long typing and scrolling must pause before the server is asked, in milliseconds. */
const TYPING_DELAY = 250;
const SCROLLING_DELAY = 150;
/** Distant rows are dropped once this many items have been loaded since the last drop. */
const SPARE_ITEMS = 3000;
/** How many rows are kept on each side of the view when distant rows are dropped. */
const MARGIN = 500;
/**
 * After this many replies that show changes on the server, the tree stops reloading the other rows.
 */
const MAX_CHANGES = 4;

const FIRST_PAGE: Need = { folder: ROOT, position: 0 };

const sizeOf = ({ branch }: Page): number => branch.childrenOf(ROOT).length;

const partsOf = ({ sorts, filter, where }: Query): unknown[] => [
  ...sorts.flatMap(({ key, direction }) => [key, direction]),
  filter,
  where,
];

/**
 * Keeps the rows in view, and those that commands wait for, up to date with one source. Nothing
 * requests a page directly. Before each render, this works out which pages are needed and loads
 * only those.
 */
export class Connection {
  readonly pages: Scheduler;
  readonly locator: Locator;
  /** Whether a chosen folder is loading, so that the selection reports only a part of it. */
  isCompleting = false;

  readonly #tree: PagingHost;
  readonly #source: TreeSource;
  readonly #typing: Debounce;
  readonly #scrolling: Debounce;
  #wanted = NO_QUERY;
  #pauses = 0;
  /** How many running commands depend on the current rows. A new sort or filter waits for them. */
  #queryLocks = 0;
  /** How many running commands need each page to join the one before it. */
  #seamChecks = 0;
  #isClosed = false;
  #hasAnswered = false;
  #firstDrawn = 0;
  #heldAfterEviction = 0;
  /** How many pages have arrived, and how many have shown a change since loading last stopped. */
  #taken = 0;
  #changes = 0;

  constructor(tree: PagingHost, source: TreeSource) {
    [this.#tree, this.#source] = [tree, source];
    this.pages = new Scheduler(tree, (page, signal) => this.#fetch(page, signal));
    this.pages.size = 100;
    this.locator = new Locator(tree, source);
    this.#typing = new Debounce(tree, TYPING_DELAY);
    this.#scrolling = new Debounce(tree, SCROLLING_DELAY);
  }

  /** Whether the current rows were loaded for an earlier sort or filter. */
  get isOutdated(): boolean {
    return !isSameList(partsOf(this.#wanted), partsOf(queryOf(this.#tree.state)));
  }

  get #isStopped(): boolean {
    return this.#isClosed || !this.#tree.settings.isConnected;
  }

  /** What the rows that are drawn need. */
  needsOfView(): Need[] {
    return needsOfRows(this.#tree.state, ...this.#tree.viewport.settle());
  }

  sync(): void {
    this.#readQuery();
    if (this.#isStopped || this.#pauses > 0) return this.interrupt();
    if (this.isOutdated) return this.pages.sync(this.#typing.isWaiting ? [] : [FIRST_PAGE]);

    const [start, end] = this.#tree.viewport.settle();
    const hasJumped = Math.abs(start - this.#firstDrawn) > (end - start) / 2;
    this.#firstDrawn = start;
    const inView = needsOfRows(this.#tree.state, start, end);
    if (inView.length === 0 || this.#tree.viewport.isSeeking) this.#scrolling.end();
    else if (hasJumped) this.#scrolling.restart();
    // Drop rows only when the view is about to load more, so that a command keeps what it just
    // loaded.
    if (inView.length > 0 && !this.pages.isLoading && !this.#tree.isEditing)
      this.#dropDistantRows();
    const { demanded } = this.pages;
    const chosen = [...needsOfChosen(this.#tree.state, this.pages.size), ...this.#sift()];
    this.isCompleting = chosen.some((need) => !this.pages.failureOf(need));
    this.pages.sync([...(this.#scrolling.isWaiting ? [] : inView), ...demanded, ...chosen]);
    if (!this.pages.isLoading && !this.#scrolling.isWaiting) {
      this.#changes = 0;
      this.pages.rest();
    }
    if (this.#hasAnswered) this.locator.sync();
  }

  /** Like the scheduler's `until`. It also waits for a new sort or filter. */
  async until(needs: () => readonly Need[]): Promise<boolean> {
    if (this.#isStopped) return false;
    return this.pages.until(() => {
      this.#readQuery();
      return this.isOutdated ? [FIRST_PAGE] : needs();
    });
  }

  /**
   * Runs a command that depends on the current rows. A new sort or filter waits until it is over.
   */
  async withQueryLocked(command: () => Promise<unknown>): Promise<void> {
    const release = this.#tree.holdReady();
    this.#queryLocks++;
    try {
      await command();
    } finally {
      this.#queryLocks--;
      this.#tree.requestRender();
      release();
    }
  }

  /**
   * Runs a command that takes many rows. Meanwhile each page starts one row early, which shows a
   * shift between two replies even where the total stays the same.
   */
  async withSeamsChecked<Result>(command: () => Promise<Result>): Promise<Result> {
    this.#seamChecks++;
    this.interrupt();
    return command().finally(() => this.#seamChecks--);
  }

  /** Loads nothing until the returned function is called. */
  pause(): () => void {
    this.#pauses++;
    this.interrupt();
    return () => {
      this.#pauses--;
      this.#tree.requestRender();
      this.pages.wake();
    };
  }

  /** Drops every request under way. Those that are still needed start again at the next render. */
  interrupt(): void {
    this.pages.abort();
    this.locator.abort();
    if (!this.#isStopped) return;
    this.#typing.end();
    this.#scrolling.end();
    this.pages.giveUp();
  }

  /** Marks these folders as out of date, so that their rows load again when they are in view. */
  doubt(folders: readonly number[], isDeep = false): void {
    this.interrupt();
    this.#tree.dispatch({ origin: 'load', effects: [doubtFolders.of({ folders, isDeep })] });
  }

  close(): void {
    this.#isClosed = true;
    this.interrupt();
  }

  /** What is needed to tell which chosen rows a new search matches. Then the others are let go. */
  #sift(): Need[] {
    const { state } = this.#tree;
    const needs = needsOfSifting(state, this.pages.size).filter((it) => !this.pages.failureOf(it));
    if (needs.length === 0 && state.selection.siftingReach > 0)
      this.#tree.dispatch({ origin: 'load', effects: [endSifting.of()] });
    return needs;
  }

  #readQuery(): void {
    const { sorts, where, search: filter } = this.#tree.state;
    const query: Query =
      this.#queryLocks > 0 && this.#hasAnswered
        ? queryOf(this.#tree.state)
        : {
            sorts,
            where,
            filter: typeof filter === 'string' ? filter.trim() : '',
          };
    if (isSameList(partsOf(query), partsOf(this.#wanted))) return;
    const isTyping =
      query.filter !== this.#wanted.filter && query.filter !== '' && this.#tree.settings.hasUpdated;
    this.#wanted = query;
    this.pages.failures.clear();
    this.interrupt();
    if (isTyping) this.#typing.restart();
    else this.#typing.end();
    this.pages.wake();
  }

  async #fetch({ parent, offset: start }: PageName, signal: AbortSignal): Promise<void> {
    const findFolder = (): number => this.#tree.state.store.findFolder(parent);
    const end = start + this.pages.size;
    // A server may send fewer rows than it was asked for.
    for (let offset = start; offset < end;) {
      const takenBefore = this.#taken;
      const from = this.#seamChecks > 0 ? Math.max(0, offset - 1) : offset;
      let page: Page | undefined;
      try {
        page = await this.#ask(parent, { offset: from, limit: end - from }, signal);
        if (page && page.total < page.told) page.total = await this.#findEnd(parent, page, signal);
      } catch (error) {
        // Remove the old rows, which would look like the result of the new sort or filter.
        if (!signal.aborted && this.isOutdated) this.#take(ROOT, undefined, signal);
        throw error;
      } finally {
        this.#hasAnswered ||= !signal.aborted;
      }
      if (!page || signal.aborted) return;
      if (offset === start) this.pages.countReply({ folder: findFolder(), position: start });
      this.#take(findFolder(), page, signal, this.#taken > takenBefore);
      if (parent !== null) this.#tree.emit('load', { id: parent });
      const isStuck = page.offset + sizeOf(page) <= offset;
      offset = page.offset + sizeOf(page);
      if (offset >= page.total || isStuck || signal.aborted) return;
    }
  }

  /** Resolves with nothing if the page is no longer wanted. */
  async #ask(
    parent: PageName['parent'],
    span: Span,
    signal: AbortSignal,
  ): Promise<Page | undefined> {
    const tree = this.#tree;
    const { filter } = this.#wanted;
    const findFolder = (): number => tree.state.store.findFolder(parent);
    // A folder that matches by its own name shows all that it holds.
    const isFiltered = parent === null || tree.state.store.contentsOf(findFolder()).isSifted;
    const requestFor = ({ offset, limit }: Span): TreePageRequest => ({
      ...{ parent, offset, limit, signal },
      ...asked(this.#wanted),
      filter: isFiltered ? filter : '',
    });
    const isWanted = (): boolean => !signal.aborted && findFolder() !== NONE;
    const replyTo = async (rows: Span): Promise<unknown> => {
      if (filter.length > MAX_SEARCH_LENGTH) return [];
      const request = requestFor(rows);
      const reply = await this.#source.children({ ...request });
      this.#readQuery();
      return isWanted() ? tree.readReply(reply, request) : undefined;
    };
    // Neither a reply nor an error may change the tree in the middle of a render.
    await undefined;
    if (!isWanted()) return undefined;
    const { store } = tree.state;
    const detour = !this.isOutdated && detourFor(store, findFolder(), span);
    let reply: unknown = detour ? detour.cut(await replyTo(detour)) : undefined;
    if (isWanted())
      reply ??= await (this.#seamChecks > 0
        ? wholeReply(replyTo, store.keys.id, span)
        : replyTo(span));
    return isWanted()
      ? readPage(tree.state.store, findFolder(), requestFor(span), reply)
      : undefined;
  }

  /** Where the rows really end, if a page that the server's `total` promised is empty. */
  async #findEnd(parent: PageName['parent'], page: Page, signal: AbortSignal): Promise<number> {
    const { store } = this.#tree.state;
    if (sizeOf(page) > 0 || this.isOutdated) return page.total;
    const positions = FolderListing.of(store, store.findFolder(parent)).positions();
    let [low, high] = [([...positions.values()].at(-1) ?? -1) + 1, page.total];
    // Halving takes few requests, however wrong the total is.
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      const probe = await this.#ask(parent, { offset: middle, limit: this.pages.size }, signal);
      if (!probe) break;
      if (sizeOf(probe) > 0) low = middle + sizeOf(probe);
      else high = middle;
    }
    return high;
  }

  /** @param wasOvertaken - Whether another page came while this was on its way, and may be newer. */
  #take(folder: number, sent: Page | undefined, signal: AbortSignal, wasOvertaken = false): void {
    const tree = this.#tree;
    const query = this.isOutdated ? this.#wanted : undefined;
    const isLenient = this.#changes >= MAX_CHANGES && this.#seamChecks === 0;
    const page = sent && { ...sent, isLenient };
    if (query) tree.viewport.toTop();
    this.#taken++;
    const effects = [receivePage.of({ folder, page, query, wasOvertaken })];
    // A guard that is waiting may name any item.
    if (!tree.isEditing) effects.push(dropUnplaced.of(tree.heldIds()));
    const findings = receivePage.resultIn(tree.dispatch({ origin: 'load', effects }));
    if (query) this.#firstDrawn = 0;
    if (!findings) return;
    this.locator.miss([...findings.displaced, ...findings.vanished]);
    if (findings.changed.size > 0 && !page!.isLenient) {
      this.#changes++;
      this.pages.abort((_, other) => other !== signal);
    }
  }

  #dropDistantRows(): void {
    const tree = this.#tree;
    const { store, rows } = tree.state;
    this.#heldAfterEviction = Math.min(this.#heldAfterEviction, store.count);
    if (this.pages.hasDemands || store.count < this.#heldAfterEviction + SPARE_ITEMS) return;
    const [start, end] = tree.viewport.settle();
    const near = rows.slice(Math.max(0, start - MARGIN), end + MARGIN).filter((it) => it !== NONE);
    const kept = tree.heldIds().concat(store.idsOf(near));
    tree.dispatch({ origin: 'load', effects: [dropRows.of(kept)] });
    this.#heldAfterEviction = store.count;
  }
}
