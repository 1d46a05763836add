import { failureOf, type Failure } from '../../../core/saving/failure.js';
import type { TreeCore } from '../runtime/core.js';
import { NONE } from '../state/store.js';
import type { TreeItemId, TreeLocation, TreeSource } from '../types.js';
import { isFresh } from './state/listing.js';
import { asked } from './state/paged-edits.js';
import { readLocations } from './state/read-replies.js';
import { queryOf, receiveLocations } from './state/effects.js';

/** How many ids go in one request. More could make too long a URL. */
const BATCH = 100;

/** Asks the server where the chosen items are that have no row, and whether it still has them. */
export class Locator {
  readonly #tree: TreeCore;
  readonly #source: TreeSource;
  /** The ids that the server did not know, or could not be asked about. */
  readonly #asked = new Set<string>();
  /**
   * Selected ids that are no longer at their rows. Those that the server does not know are dropped.
   */
  readonly #missed = new Map<string, TreeItemId>();
  #running: AbortController | undefined;
  /** The last request that failed, and all the ids that could not be asked about. */
  #failed: { failure: Failure; ids: Set<string> } | undefined;

  constructor(tree: TreeCore, source: TreeSource) {
    [this.#tree, this.#source] = [tree, source];
  }

  get isAvailable(): boolean {
    return !!this.#source.locate;
  }

  /** Why some of the selected ids are still unknown, if that is because a request failed. */
  get failure(): Failure | undefined {
    const failed = this.#failed;
    const isMissed = (id: TreeItemId): boolean => failed!.ids.has(String(id));
    return failed && this.#tree.state.selection.awaited.some(isMissed) ? failed.failure : undefined;
  }

  /** Asks again about the ids of the requests that failed. */
  retry(): void {
    if (!this.#failed) return;
    for (const id of this.#failed.ids) this.#asked.delete(id);
    this.#failed = undefined;
    this.#tree.requestRender();
  }

  miss(ids: readonly TreeItemId[]): void {
    for (const id of this.isAvailable ? ids : []) this.#missed.set(String(id), id);
  }

  /** Starts on the ids that are due, unless a request is under way. */
  sync(): void {
    if (!this.isAvailable || this.#running) return;
    const { store, selection } = this.#tree.state;
    const isSeen = (node: number): boolean => node !== NONE && isFresh(store, node);
    for (const [key, id] of this.#missed) if (isSeen(store.find(id))) this.#missed.delete(key);
    const awaited = selection.awaited.filter(
      (id) => !this.#asked.has(String(id)) && !this.#missed.has(String(id)),
    );
    const ids = [...this.#missed.values(), ...awaited].slice(0, BATCH);
    if (ids.length > 0) void this.#run(ids);
  }

  /** Drops the request under way. With `forget`, ids that were unknown are asked about again. */
  abort({ forget = false } = {}): void {
    this.#running?.abort();
    if (!forget) return;
    this.#asked.clear();
    this.#failed = undefined;
  }

  async ask(ids: TreeItemId[], signal: AbortSignal): Promise<TreeLocation[]> {
    const { sort, sorts } = asked(queryOf(this.#tree.state));
    return readLocations(
      await this.#source.locate!({ ids, sort, ...(sorts && { sorts }), signal }),
      ids,
    );
  }

  async #run(ids: TreeItemId[]): Promise<void> {
    const tree = this.#tree;
    const aborter = (this.#running = new AbortController());
    const release = tree.holdReady('locating the selected items');
    const finish = (): void => {
      if (this.#running === aborter) this.#running = undefined;
      tree.requestRender();
      release();
    };
    aborter.signal.addEventListener('abort', finish);
    try {
      const locations = await this.ask(ids.slice(), aborter.signal);
      const { store } = tree.state;
      if (aborter.signal.aborted || !store.paging) return;
      const found = new Set(locations.map(({ id }) => String(id)));
      const gone = ids.filter((id) => this.#missed.has(String(id)) && !found.has(String(id)));
      tree.dispatch({ origin: 'load', effects: [receiveLocations.of({ locations, gone })] });
    } catch (error) {
      if (aborter.signal.aborted) return;
      const failed = new Set([...(this.#failed?.ids ?? []), ...ids.map(String)]);
      this.#failed = { failure: failureOf(error), ids: failed };
      tree.errors.announce(error);
    } finally {
      for (const id of aborter.signal.aborted ? [] : ids) {
        this.#missed.delete(String(id));
        if (tree.state.store.find(id) === NONE) this.#asked.add(String(id));
      }
      finish();
    }
  }
}
