import { failureOf } from '../../../core/saving/failure.js';
import type { TreeCore } from '../runtime/core.js';
import { keysOf } from '../runtime/settings.js';
import { setChildren, setItems } from '../state/data-commands.js';
import type { Description } from '../state/describe.js';
import { OPEN, REMOVED, UNLOADED } from '../state/flags.js';
import type { Need } from '../state/paging.js';
import { NONE, ROOT } from '../state/store.js';
import type { TreeUpdate } from '../state/transaction.js';
import type { TreeItemId, TreePageRequest } from '../types.js';
import { folderSource, loadsFolders } from './folder-source.js';
import { AT_ONCE, Scheduler, type PageName } from './scheduler.js';
import type { Supply } from './supply.js';

/** How many closed folders one change of the selection may load, to find what it takes. */
const MAX_LOOKUPS = 200;

const needOf = (folder: number): Need => ({ folder, position: 0 });

/** Loads `src` and lazy folders, each in one piece, which the tree then sorts and filters itself. */
export class Folders implements Supply {
  readonly requests: Scheduler;
  /** How many replies have been taken in. */
  replies = 0;

  readonly #tree: TreeCore;
  readonly #onRoots: (items: unknown) => void;
  /** The folders that are to load again once they are open. `null` is the top level, from `src`. */
  readonly #stale = new Set<TreeItemId | null>();
  /** The open folders that have yet to load, those that were found last first. */
  #queue: number[] = [];
  #lookupsLeft = MAX_LOOKUPS;

  /** @param onRoots - Is told what `src` has sent. */
  constructor(tree: TreeCore, onRoots: (items: unknown) => void) {
    [this.#tree, this.#onRoots] = [tree, onRoots];
    this.requests = new Scheduler(tree, (page, signal) => this.#fetch(page, signal));
  }

  get isBusy(): boolean {
    return this.requests.isRunning(needOf(ROOT));
  }

  get isStarting(): boolean {
    return this.isBusy;
  }

  needsOfView(): Need[] {
    return this.#stale.has(null) ? [needOf(ROOT)] : [];
  }

  isLoading(folder: number): boolean {
    const { requests } = this;
    const { store, selection } = this.#tree.state;
    if (requests.isRunning(needOf(folder))) return true;
    if (!store.has(folder, UNLOADED) || !requests.isLoading) return false;
    const isLookup = (): boolean =>
      this.#lookupsLeft > 0 && selection.foldersToLoad.includes(folder);
    return !requests.failureOf(needOf(folder)) && (store.has(folder, OPEN) || isLookup());
  }

  /** Says whether `src` is to load. A load of it that is under way is dropped. */
  setRootsDue(isDue: boolean): void {
    this.#stale[isDue ? 'add' : 'delete'](null);
    this.requests.clearFailures([needOf(ROOT)]);
    this.requests.abort(({ parent }) => parent === null);
    this.requests.wake();
  }

  sync(): void {
    const { settings } = this.#tree;
    const needs = this.requests.demanded;
    if (settings.isConnected) needs.push(...this.needsOfView());
    if (settings.isConnected && loadsFolders(settings)) needs.push(...this.#dueFolders());
    this.requests.sync(needs);
  }

  update({ transaction, isReplaced, edit }: TreeUpdate): void {
    const { requests } = this;
    if (transaction.selection || isReplaced) this.#lookupsLeft = MAX_LOOKUPS;
    if (edit) this.#overtake(edit);
    for (const step of transaction.steps ?? []) {
      if (step.type === 'fill') requests.clearFailures([needOf(step.parent)]);
    }
    if (isReplaced) {
      for (const id of this.#stale) if (id !== null) this.#stale.delete(id);
      for (const [key, { parent }] of requests.failures)
        if (parent !== null) requests.failures.delete(key);
      this.#queue = [];
      requests.abort(({ parent }) => parent !== null);
    }
    if (transaction.close || transaction.steps) requests.wake();
  }

  load(folder: number): Promise<void> {
    const { store } = this.#tree.state;
    if (folder === ROOT) return this.#until(ROOT, () => this.#stale.has(null));
    return this.#until(
      folder,
      (node) => this.#tree.state.store === store && store.has(node, UNLOADED),
    );
  }

  reload(folder: number): Promise<void> {
    const id = this.#tree.state.store.parentId(folder);
    if (id === null && !this.#tree.settings.src) return Promise.resolve();
    this.#stale.add(id);
    this.requests.abort(({ parent }) => parent === id);
    return this.#until(folder, () => this.#stale.has(id));
  }

  stop(): void {
    this.requests.giveUp();
  }

  /** Loads a folder while it is due. Closing it ends that, once it has been open. */
  async #until(folder: number, isDue: (node: number) => boolean): Promise<void> {
    const id = this.#tree.state.store.parentId(folder);
    let wasOpen = false;
    const done = this.requests.until(() => {
      const { store } = this.#tree.state;
      const node = store.findFolder(id);
      const isClosed = wasOpen && !store.has(node, OPEN);
      wasOpen ||= store.has(node, OPEN);
      return node !== NONE && !isClosed && isDue(node) ? [needOf(node)] : [];
    });
    this.sync();
    await done;
  }

  /** The folders that are due, as far as that decides which requests are under way. */
  #dueFolders(): Need[] {
    const { requests } = this;
    const { store, tallies, selection } = this.#tree.state;
    const isOpenAndUnloaded = (node: number): boolean =>
      (store.flags[node] & (OPEN | UNLOADED | REMOVED)) === (OPEN | UNLOADED);
    const queued = new Set(this.#queue);
    const found = [...tallies.opened].filter((node) => !queued.has(node));
    for (const node of tallies.opened) if (!isOpenAndUnloaded(node)) tallies.opened.delete(node);
    this.#queue = found.concat(this.#queue).filter(isOpenAndUnloaded);

    const staleIds = [...this.#stale].filter((id) => id !== null);
    const stale = store.findAll(staleIds).filter((node) => store.has(node, OPEN));
    const inDoubt = selection.foldersToLoad;
    const due = stale.concat(this.#queue);
    const running = store
      .findAll(requests.running.flatMap(({ parent }) => parent ?? []))
      .filter((node) => due.includes(node) || inDoubt.includes(node));
    const isIdle = (node: number): boolean =>
      !running.includes(node) && !requests.failureOf(needOf(node));
    const next = due.slice(0, 2 * AT_ONCE + requests.failures.size).filter(isIdle);
    const lookups = inDoubt.filter(isIdle).slice(0, Math.max(0, this.#lookupsLeft));
    return [...running, ...next, ...lookups].map(needOf);
  }

  /** The server may have written a reply before it stored an edit, so that folder is asked again. */
  #overtake(edit: Description): void {
    const { requests } = this;
    if (!requests.isLoading && requests.failures.size === 0) return;
    const { store } = this.#tree.state;
    const parents = new Set(edit.changes.flatMap(({ from, to }) => [from?.parent, to?.parent]));
    const above = store.findAll([...parents].filter((id) => id != null));
    const touched = new Set([ROOT, ...above.flatMap((node) => store.lineage(node))]);
    requests.abort(({ parent }) => touched.has(store.findFolder(parent)));
    requests.clearFailures(above.map(needOf));
  }

  async #fetch({ parent }: PageName, signal: AbortSignal): Promise<void> {
    const tree = this.#tree;
    const request = { parent, offset: 0, limit: Infinity, sort: null, filter: '', signal };
    if (parent === null) return this.#fetchRoots(request);
    const find = (): number => tree.state.store.find(parent);
    if (!tree.state.store.has(find(), OPEN)) this.#lookupsLeft--;
    const items = await folderSource(tree).children(request);
    if (find() === NONE || signal.aborted) return;
    const command = setChildren(tree.state, find(), items);
    this.#stale.delete(parent);
    this.replies++;
    tree.dispatch({ origin: 'load', ...command });
    tree.emit('load', { id: parent });
  }

  async #fetchRoots(request: TreePageRequest): Promise<void> {
    const tree = this.#tree;
    // An assignment that is still queued may drop the request.
    const isWanted = (): boolean => !!tree.state && !request.signal.aborted;
    try {
      const items = await folderSource(tree).children(request);
      if (!isWanted()) return;
      const command = setItems(items, keysOf(tree.settings));
      this.#onRoots(items);
      tree.dispatch({ origin: 'load', isAssignment: true, ...command });
    } catch (error) {
      // Only a request that failed is worth a Retry. Bad data gets the message that names its fault.
      if (!isWanted() || failureOf(error).url) throw error;
      tree.errors.reportData('items', error);
    }
    this.#stale.delete(null);
    this.replies++;
  }
}
