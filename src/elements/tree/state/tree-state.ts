import { Contents } from './contents.js';
import { clearFilter, markMatch, saveExpansion, type Filter } from './filter.js';
import { CHOSEN, FOLDER, MATCH, OPEN, REMOVED } from './flags.js';
import { EditHistory } from './history.js';
import { Order } from './order.js';
import { RowIndex } from './rows.js';
import { TreeSelection, type SelectionRules } from './selection.js';
import { applyStep } from './steps.js';
import { NONE, ROOT, Store } from './store.js';
import { Tallies } from './tallies.js';
import type { SelectionChange, Transaction, TreeUpdate } from './transaction.js';

/**
 * All that a tree knows, with no DOM. Anything may read it, and only `dispatch` changes it. Its
 * other public methods are for the steps of a transaction.
 */
export class TreeState {
  store!: Store;
  tallies!: Tallies;
  order!: Order;
  rows!: RowIndex;
  readonly selection = new TreeSelection();
  readonly history = new EditHistory();
  filter: Filter | undefined;

  /** The row that has, or last had, focus. */
  focus = NONE;
  /** The row that a range starts from. */
  anchor = NONE;
  /** Ids that are to be expanded once they are loaded. */
  readonly awaitedOpen = new Set<string>();
  /** Counts the changes to the data. After it changes, find nodes again by id. */
  revision = 0;

  #failure: TreeUpdate['failure'];
  /** The nodes that may now be shown only because they hold matches of the filter. */
  #maybeContext: number[] = [];

  constructor() {
    this.use(new Store());
  }

  /** The row that Tab reaches. */
  get tabStop(): number {
    if (this.focus !== NONE) return this.focus;
    const { rules, record } = this.selection;
    const id = rules.mode === 'checkbox' ? undefined : record.first;
    const selected = id === undefined ? NONE : this.store.find(id);
    return this.rows.isShown(selected) ? selected : this.rows.nodeAt(0);
  }

  dispatch(transaction: Transaction): TreeUpdate {
    const { rules, history, steps = [], search, sort, sortUntil, awaitedOpen } = transaction;
    const update: TreeUpdate = { transaction, opened: [], closed: [], isReplaced: false };
    const before = this.selection.record;

    if (rules) this.#setRules(rules);
    if (history?.limit !== undefined) this.history.limit = history.limit;
    if (history?.clear) this.history.use(this.store);
    if (steps.length > 0 && this.store.isWasteful) this.store.recycle(this.history.nodes);
    for (const step of steps) applyStep(this, step, update);
    this.revision += steps.length;
    if (this.#failure) this.setFilter(undefined, []);
    if (search) this.setFilter(search.filter, search.matches);
    if (sort) this.order.sortBy(sort.compare);
    if (sortUntil) this.#sortUntil(sortUntil);
    update.opened = this.store.idsOf(this.#setOpen(transaction.open ?? [], true));
    update.closed = this.store.idsOf(this.#setOpen(transaction.close ?? [], false));
    if (awaitedOpen) this.awaitedOpen.clear();
    for (const id of awaitedOpen ?? []) this.awaitedOpen.add(String(id));
    if (transaction.draftIn !== undefined) this.#setDraft(transaction.draftIn);
    if (transaction.selection) this.select(transaction.selection);
    this.focus = transaction.focus ?? this.focus;
    this.anchor = transaction.anchor ?? this.anchor;
    this.#letGoOfHidden();

    [update.failure, this.#failure] = [this.#failure, undefined];
    // A sort changes only the order of the ids, and comparing a million of them takes time.
    const after = sort || sortUntil ? before : this.selection.record;
    if (after !== before && !after.equals(before)) update.selection = after;
    return update;
  }

  /** The closed folders above these nodes, the topmost first. */
  closedAbove(nodes: readonly number[]): number[] {
    const { store } = this;
    const above = new Set([ROOT]);
    for (let node of nodes) while (!above.has((node = store.parent[node]))) above.add(node);
    return [...above].filter((node) => node !== ROOT && !store.has(node, OPEN)).reverse();
  }

  /** Starts on other data. @internal */
  use(store: Store): void {
    const compare = this.order?.compare;
    this.store = store;
    this.tallies = new Tallies(store);
    this.order = new Order(store, this.tallies);
    this.rows = new RowIndex(store, this.order, this.tallies);
    if (compare) this.order.sortBy(compare);
    this.selection.use(store, this.order, this.tallies);
    this.history.use(store);
    this.recount();
  }

  /** Tests and counts every node again. @internal */
  recount(): void {
    const { store, filter } = this;
    const nodes = filter && !store.paging ? store.subtrees(store.childrenOf(ROOT)) : [];
    for (const node of this.#wronglyMarked(nodes)) markMatch(store, node, !store.has(node, MATCH));
    this.tallies.isFiltered = !!filter;
    this.tallies.countAll();
  }

  /** Tests nodes that are new or changed against the filter. @internal */
  retest(nodes: readonly number[]): void {
    const { store } = this;
    // With a source, the server decides what matches.
    const wrong = this.filter && !store.paging ? this.#wronglyMarked(nodes) : [];
    if (wrong.length === 0) return;
    this.tallies.change(wrong, { rows: true }, () => {
      for (const node of wrong) markMatch(store, node, !store.has(node, MATCH));
    });
  }

  /** @internal */
  select(change: SelectionChange): void {
    const { selection } = this;
    const { mode } = selection.rules;
    const limit = mode === 'none' ? 0 : mode === 'single' ? 1 : Infinity;
    const { choose: wanted = [], unchoose = [], awaited, isAssigned } = change;
    const choose = wanted.length > limit ? wanted.slice(0, limit) : wanted;
    if (change.replaces || (mode === 'single' && choose.length > 0)) selection.clear();
    selection.set(unchoose, false, isAssigned);
    selection.set(choose, true, isAssigned);
    if (awaited) selection.forgetAwaited();
    for (const id of awaited?.slice(0, limit - choose.length) ?? []) selection.await(id);
    for (const id of change.cleared ?? []) selection.cleared.add(id);
    const uncovers = isAssigned && mode === 'multiple' && choose.length > 0;
    if (uncovers) this.#setOpen(this.closedAbove(choose), true);
  }

  /** @internal */
  setFilter(filter: Filter | undefined, matches: readonly number[]): void {
    const { store, tallies } = this;
    // A parent that renders often may pass a new function each time, and must not reset the view.
    const changesNothing =
      filter?.isPredicate &&
      this.filter?.isPredicate &&
      matches.length === tallies.total.matches &&
      matches.every((node) => store.has(node, MATCH));
    if (!changesNothing) {
      if (this.filter) clearFilter(store);
      else saveExpansion(store);
      for (const node of matches) markMatch(store, node, true);
      tallies.isFiltered = !!filter;
      tallies.countAll();
      if (filter && !this.selection.keepsHidden) this.#maybeContext = this.#chosenInContext();
    }
    this.filter = filter;
  }

  /** Those of these nodes whose `MATCH` is out of date. */
  #wronglyMarked(nodes: readonly number[]): number[] {
    const { store, filter } = this;
    try {
      const wrong = nodes.filter((node) => !filter!.test(store, node) === store.has(node, MATCH));
      this.#maybeContext = this.#maybeContext.concat(wrong);
      return wrong;
    } catch (error) {
      this.#failure = { source: 'filter', error };
      return [];
    }
  }

  #setRules(rules: SelectionRules): void {
    const { selection } = this;
    const [choose, { awaited }] = [selection.chosen(), selection];
    const closed = this.closedAbove(choose);
    selection.setRules(rules);
    this.select({ choose, awaited, isAssigned: true });
    if (selection.keepsHidden) this.#setOpen(closed, false);
  }

  #chosenInContext(): number[] {
    const { store, rows } = this;
    const isChosenContext = (node: number): boolean =>
      store.has(node, CHOSEN) && rows.isContext(node);
    return this.order.collect(ROOT, isChosenContext, (node) => store.contentsOf(node).isSifted);
  }

  #setDraft(parent: number): void {
    if (parent !== NONE) this.store.contents[parent] ??= new Contents();
    this.tallies.draftParent = parent;
    this.tallies.countAll();
  }

  #sortUntil(shouldPause: () => boolean): void {
    try {
      this.order.work(shouldPause);
    } catch (error) {
      this.order.sortBy(undefined);
      this.#failure = { source: 'compare', error };
    }
  }

  /** Opens or closes folders. Returns those that changed. */
  #setOpen(nodes: readonly number[], isOpen: boolean): number[] {
    const wanted = isOpen ? FOLDER : FOLDER | OPEN;
    const changed = nodes.filter((node) => (this.store.flags[node] & (FOLDER | OPEN)) === wanted);
    if (changed.length > 0) this.tallies.mark(changed, OPEN, isOpen, { rows: true });
    return changed;
  }

  /**
   * Moves the focus off a hidden row, and deselects hidden rows unless the selection keeps them.
   */
  #letGoOfHidden(): void {
    const { rows, store, selection } = this;
    const maybeContext = this.#maybeContext.splice(0);
    if (!selection.keepsHidden) {
      // Deselect a folder that is shown only for its matches, or Remove would delete its hidden
      // items too.
      const isLost = (node: number): boolean =>
        (store.flags[node] & (CHOSEN | REMOVED)) === CHOSEN && rows.isContext(node);
      selection.set(maybeContext.filter(isLost), false, true);
      selection.dropHidden(rows);
    }
    if (!rows.isInSight(this.anchor)) this.anchor = NONE;
    if (this.focus === NONE || rows.isShown(this.focus)) return;
    const nearest = store.lineage(this.focus).findLast((it) => !store.has(it, OPEN)) ?? NONE;
    this.focus = rows.isShown(nearest) ? nearest : NONE;
  }
}
