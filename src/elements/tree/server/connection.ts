import { isSameList } from '../../../core/element/same-list.js';
import type { FeatureHost } from '../runtime/feature.js';
import { NONE, ROOT } from '../state/store.js';
import type { TreePageRequest, TreeSource } from '../types.js';
import { Locator } from './locator.js';
import { PageLoader, type PageName } from './page-loader.js';
import { Debounce } from './debounce.js';
import { evict, mayHaveMore, neededNodes } from './state/holding.js';
import { needsOfChosen, needsOfRows, type Need } from './state/needs.js';
import type { Query } from './state/paged-edits.js';
import { readPage } from './state/read-replies.js';
import { doubt, queryOf, requery, serverStep, tidy } from './state/server-steps.js';
import { takePage, wouldLoop, type Page } from './state/take-page.js';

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

const partsOf = ({ sort, filter }: Query): unknown[] => [sort?.key, sort?.direction, filter];

/**
 * Keeps the rows in view, and those that commands wait for, up to date with one source. Nothing
 * requests a page directly. Before each render, this works out which pages are needed and loads
 * only those.
 */
export class Connection {
  readonly source: TreeSource;
  readonly pages: PageLoader;
  readonly locator: Locator;
  /** Whether a chosen folder is loading, so that the selection reports only a part of it. */
  isCompleting = false;

  readonly #tree: FeatureHost;
  readonly #demands = new Set<() => readonly Need[]>();
  readonly #typing: Debounce;
  readonly #scrolling: Debounce;
  #wanted: Query = { sort: null, filter: '' };
  #pauses = 0;
  /** How many running commands depend on the current rows. A new sort or filter waits for them. */
  #queryLocks = 0;
  #isClosed = false;
  #hasAnswered = false;
  #firstDrawn = 0;
  #heldAfterEviction = 0;
  /** How many pages have arrived, and how many have shown a change since loading last stopped. */
  #taken = 0;
  #changes = 0;

  constructor(tree: FeatureHost, source: TreeSource) {
    [this.#tree, this.source] = [tree, source];
    this.pages = new PageLoader(tree, (page, signal) => this.#fetch(page, signal));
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
  readonly needsOfView = (): Need[] =>
    needsOfRows(this.#tree.state, ...this.#tree.viewport.settle());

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
    if (inView.length > 0 && !this.pages.isLoading && !this.#tree.commands.isEditing())
      this.#dropDistantRows();
    const demanded = [...this.#demands].flatMap((needs) => needs());
    const chosen = needsOfChosen(this.#tree.state, this.pages.size);
    this.isCompleting = chosen.some((need) => !this.pages.failureOf(need));
    this.pages.sync([...(this.#scrolling.isWaiting ? [] : inView), ...demanded, ...chosen]);
    if (!this.pages.isLoading) this.#changes = 0;
    if (this.#hasAnswered) this.locator.sync();
  }

  /**
   * Loads until nothing more is needed. Resolves with `false` if a page fails. Pages that have failed
   * before are tried again. It also waits for a new sort or filter.
   */
  async until(needs: () => readonly Need[]): Promise<boolean> {
    const tree = this.#tree;
    const release = tree.holdReady();
    this.#demands.add(needs);
    try {
      for (let isFirst = true; ; isFirst = false) {
        tree.assignments.flush();
        if (this.#isStopped) return false;
        this.#readQuery();
        const missing = this.isOutdated ? [FIRST_PAGE] : needs();
        if (missing.length === 0) return true;
        if (isFirst) this.pages.clearFailures(missing);
        if (missing.some((need) => this.pages.failureOf(need))) return false;
        tree.requestRender();
        await this.pages.nextChange();
      }
    } finally {
      this.#demands.delete(needs);
      release();
    }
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
    this.pages.abortAll();
    this.locator.abort();
    if (!this.#isStopped) return;
    this.#typing.end();
    this.#scrolling.end();
    this.pages.wake();
  }

  /** Marks these folders as out of date, so that their rows load again when they are in view. */
  doubt(folders: readonly number[], isDeep = false): void {
    this.interrupt();
    this.#tree.dispatch({
      origin: 'load',
      steps: [serverStep((state) => doubt(state, folders, isDeep))],
    });
  }

  close(): void {
    this.#isClosed = true;
    this.interrupt();
  }

  #readQuery(): void {
    const { commands } = this.#tree;
    const [sort, filter] = [commands.sort(), commands.filter()];
    const query: Query =
      this.#queryLocks > 0 && this.#hasAnswered
        ? queryOf(this.#tree.state)
        : {
            sort: sort && { key: sort.key, direction: sort.direction },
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
    const { state, assignments } = this.#tree;
    const { sort, filter } = this.#wanted;
    const findFolder = (): number => (parent === null ? ROOT : state.store.find(parent));
    // A folder that matches by its own name shows all that it holds.
    const isFiltered = parent === null || state.store.contentsOf(findFolder()).isSifted;
    const end = start + this.pages.size;
    // A server may send fewer rows than it was asked for.
    for (let offset = start; offset < end;) {
      const request: TreePageRequest = {
        parent,
        offset,
        limit: end - offset,
        sort: sort && { ...sort },
        filter: isFiltered ? filter : '',
        signal,
      };
      const takenBefore = this.#taken;
      let page: Page;
      try {
        const reply = await this.source.children({ ...request });
        assignments.flush();
        this.#readQuery();
        if (signal.aborted || findFolder() === NONE) return;
        page = readPage(state.store, findFolder(), request, reply);
      } catch (error) {
        // Remove the old rows, which would look like the result of the new sort or filter.
        if (!signal.aborted && this.isOutdated) this.#take(ROOT, undefined, signal);
        throw error;
      } finally {
        this.#hasAnswered ||= !signal.aborted;
      }
      if (offset === start) this.pages.countReply({ folder: findFolder(), position: start });
      this.#take(findFolder(), page, signal, this.#taken > takenBefore);
      if (parent !== null) this.#tree.emit('load', { id: parent });
      offset = page.offset + page.branch.childrenOf(ROOT).length;
      if (offset >= page.total || signal.aborted) return;
    }
  }

  /** @param wasOvertaken - Whether another page came while this was on its way, and may be newer. */
  #take(folder: number, page: Page | undefined, signal: AbortSignal, wasOvertaken = false): void {
    const tree = this.#tree;
    const { isOutdated } = this;
    const isLenient = this.#changes >= MAX_CHANGES;
    // A guard that is waiting may name any item.
    const mayDrop = !tree.commands.isEditing();
    if (isOutdated) tree.viewport.toTop();
    this.#taken++;
    const step = serverStep((state) => {
      if (isOutdated) requery(state, this.#wanted);
      if (page && wouldLoop(state.store, folder, page)) doubt(state, [ROOT], true);
      else if (page) {
        const { changed, displaced, vanished } = takePage(state, folder, { ...page, isLenient });
        for (const id of vanished) state.selection.await(id);
        this.locator.miss([...displaced, ...vanished]);
        if (changed.size > 0 && !isLenient) {
          this.#changes++;
          this.pages.abortAll(signal);
          if (wasOvertaken) doubt(state, [folder]);
        }
      }
      if (state.selection.awaitedCount > 0 && state.store.count > 0 && !mayHaveMore(state.store)) {
        state.selection.forgetAwaited();
      }
    });
    const steps = mayDrop ? [step, serverStep((state) => tidy(state, tree.heldIds()))] : [step];
    tree.dispatch({ origin: 'load', steps });
    if (isOutdated) this.#firstDrawn = 0;
  }

  #dropDistantRows(): void {
    const tree = this.#tree;
    const { store, rows } = tree.state;
    this.#heldAfterEviction = Math.min(this.#heldAfterEviction, store.count);
    if (this.#demands.size > 0 || store.count < this.#heldAfterEviction + SPARE_ITEMS) return;
    const [start, end] = tree.viewport.settle();
    const near = rows.slice(Math.max(0, start - MARGIN), end + MARGIN).filter((it) => it !== NONE);
    const kept = tree.heldIds().concat(store.idsOf(near));
    tree.dispatch({
      origin: 'load',
      steps: [serverStep((state) => evict(store, neededNodes(state, kept)))],
    });
    this.#heldAfterEviction = store.count;
  }
}
