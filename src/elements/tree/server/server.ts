import type { Scheduler } from '../loading/scheduler.js';
import type { Supply } from '../loading/supply.js';
import type { Edit } from '../state/edit.js';
import type { Need } from '../state/paging.js';
import { NONE, ROOT } from '../state/store.js';
import type { TreeUpdate } from '../state/transaction.js';
import type { TreeChange, TreeItemId, TreeSource } from '../types.js';
import { bring } from './bring.js';
import { Chooser } from './chooser.js';
import { Connection, type PagingHost } from './connection.js';
import type { Locator } from './locator.js';
import { doubtRows } from './state/effects.js';
import { needAt, needsOfEdit } from './state/needs.js';

/** How many selected items a reload asks the server about. */
const MAX_CHECKED = 1000;

/** What a tree asks of a source that pages, sorts and searches. Node numbers may change during any `await`. */
export class Server implements Supply {
  readonly source: TreeSource;
  readonly chooser: Chooser;
  readonly locator: Locator;
  readonly requests: Scheduler;

  readonly #tree: PagingHost;
  readonly #connection: Connection;
  readonly #sought = new Set<readonly TreeItemId[]>();
  #pageSize: unknown;

  constructor(tree: PagingHost, source: TreeSource) {
    [this.#tree, this.source] = [tree, source];
    this.#connection = new Connection(tree, source);
    this.requests = this.#connection.pages;
    this.locator = this.#connection.locator;
    this.chooser = new Chooser(tree, this.#connection);
  }

  /** Whether a change of the selection is waiting for rows. */
  get isChoosing(): boolean {
    const isSifting = this.#tree.state.selection.siftingReach > 0;
    return this.chooser.isChoosing || this.#connection.isCompleting || isSifting;
  }

  get isBusy(): boolean {
    const isEmpty = this.#tree.state.rows.count === 0;
    return (
      this.#connection.isOutdated || this.chooser.isChoosing || (isEmpty && this.requests.isLoading)
    );
  }

  get isStarting(): boolean {
    return (
      this.#connection.isOutdated || !this.#tree.state.store.contentsOf(ROOT).listing?.isCounted
    );
  }

  get heldIds(): TreeItemId[] {
    return [...[...this.#sought].flat(), ...this.chooser.heldIds];
  }

  setPageSize(size: number): void {
    if (Object.is(size, this.#pageSize)) return;
    this.#pageSize = size;
    this.#tree.errors.attempt('page-size', () => {
      if (!Number.isInteger(size) || size < 1) {
        throw new RangeError(`page-size must be a whole number from 1, not ${size}.`);
      }
      this.#connection.interrupt();
      this.requests.failures.clear();
      this.requests.size = size;
    });
  }

  needsOfView(): Need[] {
    return this.#connection.needsOfView();
  }

  isLoading(folder: number): boolean {
    return this.requests.isRunning({ folder, position: 0 });
  }

  sync(): void {
    this.#connection.sync();
  }

  update(update: TreeUpdate): void {
    this.chooser.update(update);
    // An edit may shift the rows of any page that is on its way.
    if (update.transaction.steps?.some(({ type }) => type !== 'patch'))
      this.#connection.interrupt();
  }

  stop(): void {
    this.#connection.interrupt();
  }

  close(): void {
    this.#connection.close();
  }

  async load(folder: number, position = 0): Promise<void> {
    await this.#connection.until(this.#rowIn(folder, position));
  }

  async reload(folder = ROOT): Promise<void> {
    const [tree, connection] = [this.#tree, this.#connection];
    const release = tree.holdReady();
    const first = this.#rowIn(folder, 0);
    const id = tree.state.store.parentId(folder);
    this.requests.failures.clear();
    connection.locator.abort({ forget: true });
    connection.doubt([folder], true);
    await connection.until(() => this.needsOfView());
    const { store, selection } = tree.state;
    // Selected rows out of view may have been deleted.
    connection.locator.miss(store.idsOf(selection.tickedTops().slice(0, MAX_CHECKED)));
    // A folder that is out of view has not been asked for yet.
    const listing = store.contents[store.findFolder(id)]?.listing;
    if (!listing?.isCounted && this.requests.failures.size === 0) await connection.until(first);
    tree.requestRender();
    release();
  }

  /** Loads the pages that give an item its row. The last id of the path is the item's. */
  async bring(path: readonly TreeItemId[]): Promise<void> {
    this.#sought.add(path);
    await bring(this.#tree, this.#connection, path).finally(() => this.#sought.delete(path));
  }

  withSeamsChecked<Result>(command: () => Promise<Result>): Promise<Result> {
    return this.#connection.withSeamsChecked(command);
  }

  /** Loads the neighbours that an edit must name. */
  prepare(plan: () => Edit | undefined): Promise<void> {
    const needs = (): Need[] => {
      const edit = plan();
      return edit ? needsOfEdit(this.#tree.state, edit) : [];
    };
    return this.#connection.withQueryLocked(() => this.#connection.until(needs));
  }

  /**
   * Pauses loading until the returned function is called. A page loaded during a save might or
   * might not include the edit.
   */
  pause(): () => void {
    return this.#connection.pause();
  }

  /** Loads the folders of these changes again. */
  recheck(changes: readonly TreeChange[]): void {
    const { store } = this.#tree.state;
    const sides = changes.flatMap(({ from, to }) => [from ?? [], to ?? []].flat());
    const folders = new Set(sides.map(({ parent }) => store.findFolder(parent)));
    folders.delete(NONE);
    this.#connection.doubt([...folders]);
  }

  /** Loads the folders of these items again. */
  recheckRows(ids: readonly TreeItemId[]): void {
    const { store } = this.#tree.state;
    this.#connection.doubt([...new Set(store.findAll(ids).map((node) => store.parent[node]))]);
  }

  /** Loads the rows of these changes again, to show what the server has made of them. */
  refresh(changes: readonly TreeChange[]): void {
    const { store, rows } = this.#tree.state;
    const nodes = store.findAll(changes.map(({ id }) => id));
    const mayHaveMoved = store.paging!.isOrdered ? [] : nodes.filter((node) => !store.isHeld(node));
    if (nodes.length > 0) this.#tree.dispatch({ origin: 'load', effects: [doubtRows.of(nodes)] });
    // Under a search, a folder comes with its first match and goes with its last.
    const mayComeOrGo = (folder: number): boolean => {
      const { isSifted, rows: count } = store.contentsOf(folder);
      return rows.isFilteredOut(folder) || (isSifted && count === 0);
    };
    const sides = changes.flatMap(({ op, from, to }) => (op === 'update' ? [] : [from, to]));
    const folders = store.findAll([...new Set(sides.flatMap((it) => it?.parent ?? []))]);
    const unsure = mayHaveMoved.concat(
      folders.filter(mayComeOrGo).flatMap((it) => store.lineage(it)),
    );
    if (unsure.length > 0) this.recheckRows(store.idsOf(unsure));
  }

  /** Returns a function that lists what a row of a folder needs, or nothing once the folder has gone. */
  #rowIn(folder: number, position: number): () => Need[] {
    const id = this.#tree.state.store.parentId(folder);
    return () => {
      const { state } = this.#tree;
      const found = state.store.findFolder(id);
      return found === NONE ? [] : needAt(state, found, position);
    };
  }
}
