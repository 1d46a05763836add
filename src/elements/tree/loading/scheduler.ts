import { failureOf, type Failure } from '../../../core/saving/failure.js';
import type { TreeCore } from '../runtime/core.js';
import { OPEN, UNLOADED } from '../state/flags.js';
import type { Need } from '../state/paging.js';
import { ROOT } from '../state/store.js';
import type { TreeItemId } from '../types.js';

/** How many requests may be under way at once. */
export const AT_ONCE = 6;
/** How often one page may load before all is at rest. More means that the server contradicts itself. */
const MAX_REPLIES = 12;
/** Deeper than this, a lazy folder does not load just because its item says `expanded`. */
const MAX_LEVELS = 100;

/** How long a load may have no answer before it offers Retry, in milliseconds. */
const PATIENCE = 5000;

export interface PageName {
  parent: TreeItemId | null;
  /** The position of its first row. */
  offset: number;
}

export type LoadFailure = Failure & PageName;

/** Asks for a page and takes it in, unless `signal` has aborted by then. */
type Fetch = (page: PageName, signal: AbortSignal) => Promise<void>;

interface Load extends PageName {
  aborter: AbortController;
  isSlow?: boolean;
}

/** Keeps a request under way for each page that is needed, and for no other. */
export class Scheduler {
  /** How many rows a page has. By default it is a whole folder. */
  size = Infinity;
  readonly failures = new Map<string, LoadFailure>();

  readonly #tree: TreeCore;
  readonly #fetch: Fetch;
  readonly #loads = new Map<string, Load>();
  readonly #replies = new Map<string, number>();
  /** What the commands that are waiting need. */
  readonly #demands = new Set<{ needs(): readonly Need[] }>();
  #listeners: (() => void)[] = [];

  constructor(tree: TreeCore, fetch: Fetch) {
    [this.#tree, this.#fetch] = [tree, fetch];
  }

  /** The pages that are on their way. */
  get running(): PageName[] {
    return [...this.#loads.values()];
  }

  get isLoading(): boolean {
    return this.#loads.size > 0;
  }

  get hasDemands(): boolean {
    return this.#demands.size > 0;
  }

  get demanded(): Need[] {
    return [...this.#demands].flatMap(({ needs }) => needs());
  }

  isRunning(need: Need): boolean {
    return this.isLoading && this.#loads.has(this.#keyOf(need));
  }

  failureOf(need: Need): LoadFailure | undefined {
    return this.failures.size > 0 ? this.failures.get(this.#keyOf(need)) : undefined;
  }

  /** The page of a need, if it has had no answer for long. */
  slowPage(need: Need): PageName | undefined {
    const load = this.isLoading ? this.#loads.get(this.#keyOf(need)) : undefined;
    return load?.isSlow ? load : undefined;
  }

  /** Asks again for every page that has failed or is slow. */
  retry(): void {
    this.failures.clear();
    for (const { isSlow, aborter } of [...this.#loads.values()]) if (isSlow) aborter.abort();
  }

  /** Lets these pages be asked for again. */
  clearFailures(needs: readonly Need[]): void {
    for (const need of this.failures.size > 0 ? needs : []) this.failures.delete(this.#keyOf(need));
  }

  /**
   * Loads until nothing more is needed. Resolves with `false` if a page fails, or after `giveUp`.
   * Pages that have failed before are tried again.
   */
  async until(needs: () => readonly Need[]): Promise<boolean> {
    const release = this.#tree.holdReady();
    const demand = { needs };
    this.#demands.add(demand);
    try {
      this.clearFailures(needs());
      while (this.#demands.has(demand)) {
        const missing = needs();
        if (missing.length === 0) return true;
        if (missing.some((need) => this.failureOf(need))) break;
        this.#tree.requestRender();
        await new Promise<void>((resolve) => this.#listeners.push(resolve));
      }
      return false;
    } finally {
      this.#demands.delete(demand);
      release();
    }
  }

  /** Has the commands that are waiting look again at what they need. */
  wake(): void {
    for (const listener of this.#listeners.splice(0)) listener();
  }

  /** The earlier needs go first. */
  sync(needs: readonly Need[]): void {
    const wanted = new Map(needs.map((need) => [this.#keyOf(need), need]));
    for (const [key, { aborter }] of this.#loads) if (!wanted.has(key)) aborter.abort();
    for (const [key, need] of wanted) {
      if (this.#loads.size >= AT_ONCE) break;
      if (!this.#loads.has(key) && !this.failures.has(key)) void this.#run(key, need);
    }
  }

  /** Call when a page's reply is taken in. It throws if that has happened too often. */
  countReply(need: Need): void {
    const key = this.#keyOf(need);
    const replies = (this.#replies.get(key) ?? 0) + 1;
    this.#replies.set(key, replies);
    if (replies <= MAX_REPLIES) return;
    throw new Error(
      `The source's pages keep contradicting one another at offset ${need.position}. Does it use "offset", and sort in a fixed order?`,
    );
  }

  /** Call when nothing is needed. */
  rest(): void {
    this.#replies.clear();
  }

  /** Drops requests whose replies may be older than what is now known. The next `sync` asks again. */
  abort(isOvertaken: (page: PageName, signal: AbortSignal) => boolean = () => true): void {
    for (const load of [...this.#loads.values()])
      if (isOvertaken(load, load.aborter.signal)) load.aborter.abort();
  }

  /** Drops every request, and lets go of the commands that are waiting. */
  giveUp(): void {
    this.#demands.clear();
    this.abort();
    this.wake();
  }

  #keyOf({ folder, position }: Need): string {
    const id = folder === ROOT ? '' : `/${this.#tree.state.store.ids[folder]}`;
    return `${Math.floor(position / this.size)}${id}`;
  }

  /** Replies that always hold another lazy folder which is `expanded` would load without end. */
  #refuseEndless(folder: number): void {
    const { store, tallies } = this.#tree.state;
    if (!store.has(folder, UNLOADED) || store.lineage(folder).length <= MAX_LEVELS) return;
    if (this.demanded.some((need) => need.folder === folder)) return;
    const isNext = (node: number): boolean =>
      node !== folder && store.has(node, OPEN) && store.has(node, UNLOADED);
    this.#tree.dispatch({ origin: 'load', close: [...tallies.opened].filter(isNext) });
    throw new RangeError(
      `Lazy folders that start expanded load at most ${MAX_LEVELS} levels deep, but "${store.ids[folder]}" lies deeper.`,
    );
  }

  async #run(key: string, { folder, position }: Need): Promise<void> {
    const tree = this.#tree;
    const parent = tree.state.store.parentId(folder);
    const page = { parent, offset: position - (position % this.size) };
    const aborter = new AbortController();
    const { signal } = aborter;
    const release = tree.holdReady(`loading ${parent === null ? 'the top level' : `"${parent}"`}`);
    const load: Load = { ...page, aborter };
    const timer = setTimeout(() => ((load.isSlow = true), tree.requestRender()), PATIENCE);
    const finish = (): void => {
      clearTimeout(timer);
      if (this.#loads.get(key)?.aborter !== aborter) return;
      this.#loads.delete(key);
      tree.requestRender();
      this.wake();
      release();
    };
    this.#loads.set(key, load);
    // A source that ignores its signal must not keep the tree busy.
    signal.addEventListener('abort', finish);
    try {
      this.#refuseEndless(folder);
      await this.#fetch(page, signal);
    } catch (error) {
      // A failure at once must not end the load in the middle of the render that began it.
      await undefined;
      if (signal.aborted) return;
      const failure = failureOf(error);
      this.failures.set(key, { ...failure, ...page });
      const { outcome, status, url } = failure;
      tree.emit('request-error', {
        outcome: outcome === 'conflict' ? 'refused' : outcome,
        status,
        url,
      });
      if (!failure.reason) tree.errors.announce(error);
    } finally {
      finish();
    }
  }
}
