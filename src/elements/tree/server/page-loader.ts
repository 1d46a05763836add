import { isUserError } from '../../../services/errors/user-error.js';
import type { FeatureHost } from '../runtime/feature.js';
import { ROOT } from '../state/store.js';
import type { TreeItemId } from '../types.js';
import type { Need } from './state/needs.js';

/** How many requests may be under way at once. */
const AT_ONCE = 6;
/**
 * How often one page may load before all loading stops. More means that the server contradicts
 * itself.
 */
const MAX_REPLIES = 12;

export interface PageName {
  parent: TreeItemId | null;
  /** The position of its first row. */
  offset: number;
}

export interface PageFailure extends PageName {
  /** The words for the user, if the source gave any. */
  message: string | undefined;
}

interface Load extends PageName {
  aborter: AbortController;
}

/** Keeps a request under way for each page that is needed, and for no other. */
export class PageLoader {
  size = 100;
  readonly failures = new Map<string, PageFailure>();

  readonly #tree: FeatureHost;
  readonly #fetch: (page: PageName, signal: AbortSignal) => Promise<void>;
  readonly #loads = new Map<string, Load>();
  readonly #replies = new Map<string, number>();
  #listeners: (() => void)[] = [];

  /** @param fetch - Asks for a page and takes it in, unless `signal` has aborted by then. */
  constructor(tree: FeatureHost, fetch: (page: PageName, signal: AbortSignal) => Promise<void>) {
    [this.#tree, this.#fetch] = [tree, fetch];
  }

  get isLoading(): boolean {
    return this.#loads.size > 0;
  }

  isLoadingStartOf(folder: number): boolean {
    return this.#loads.has(this.#keyOf({ folder, position: 0 }));
  }

  failureOf(need: Need): PageFailure | undefined {
    return this.failures.size > 0 ? this.failures.get(this.#keyOf(need)) : undefined;
  }

  /** Lets these pages be asked for again. */
  clearFailures(needs: readonly Need[]): void {
    for (const need of this.failures.size > 0 ? needs : []) this.failures.delete(this.#keyOf(need));
  }

  /** Resolves when a request has ended, or `wake` is called. */
  nextChange(): Promise<void> {
    return new Promise((resolve) => this.#listeners.push(resolve));
  }

  wake(): void {
    for (const listener of this.#listeners.splice(0)) listener();
  }

  /** The earlier needs go first. */
  sync(needs: readonly Need[]): void {
    const wanted = new Map<string, Need>();
    for (const need of needs) wanted.set(this.#keyOf(need), need);
    for (const [key, { aborter }] of this.#loads) if (!wanted.has(key)) aborter.abort();
    for (const [key, need] of wanted) {
      if (this.#loads.size >= AT_ONCE) break;
      if (!this.#loads.has(key) && !this.failures.has(key)) void this.#run(key, need);
    }
    if (!this.isLoading) this.#replies.clear();
  }

  /** Call when the first reply for a page is taken in. */
  countReply(need: Need): void {
    const key = this.#keyOf(need);
    this.#replies.set(key, (this.#replies.get(key) ?? 0) + 1);
  }

  /** Drops the requests under way, whose replies may be older than what is now known. */
  abortAll(except?: AbortSignal): void {
    for (const { aborter } of [...this.#loads.values()])
      if (aborter.signal !== except) aborter.abort();
  }

  #keyOf({ folder, position }: Need): string {
    const id = folder === ROOT ? '' : `/${this.#tree.state.store.ids[folder]}`;
    return `${Math.floor(position / this.size)}${id}`;
  }

  async #run(key: string, { folder, position }: Need): Promise<void> {
    const { state, errors } = this.#tree;
    const page = {
      parent: state.store.parentId(folder),
      offset: position - (position % this.size),
    };
    const aborter = new AbortController();
    const { signal } = aborter;
    const release = this.#tree.holdReady(
      `loading ${page.parent === null ? 'the top level' : `"${page.parent}"`}`,
    );
    const finish = (): void => {
      if (this.#loads.get(key)?.aborter !== aborter) return;
      this.#loads.delete(key);
      this.#tree.requestRender();
      this.wake();
      release();
    };
    this.#loads.set(key, { ...page, aborter });
    // A source that ignores its signal must not keep the tree busy.
    signal.addEventListener('abort', finish);
    try {
      // A source that answers at once must not change the tree in the middle of a render.
      await undefined;
      if (signal.aborted) return;
      if ((this.#replies.get(key) ?? 0) >= MAX_REPLIES) {
        throw new Error(
          `The source's pages keep contradicting one another at offset ${page.offset}. Does it use "offset", and sort in a fixed order?`,
        );
      }
      await this.#fetch(page, signal);
    } catch (error) {
      if (signal.aborted) return;
      this.failures.set(key, { ...page, message: isUserError(error) ? error.message : undefined });
      if (!isUserError(error)) errors.announce(error);
    } finally {
      finish();
    }
  }
}
