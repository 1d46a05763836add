import { isSameList } from '../../../core/element/same-list.js';
import type { TreeColumn, TreeFilter, TreeItemId, TreeSort, TreeWhere } from '../types.js';
import { editorOf } from './column-type.js';
import { NO_COLUMNS, NO_SORTS } from './columns.js';
import { Ordering } from './compare.js';
import { clearFilter, markMatch, saveExpansion, Filter } from './filter.js';
import { CHOSEN, FOLDER, MATCH, OPEN, REMOVED } from './flags.js';
import { EditHistory } from './history.js';
import { Order } from './order.js';
import { RowIndex } from './rows.js';
import type { SelectionRecord } from './selection-record.js';
import { TreeSelection, type SelectionChange, type SelectionRules } from './selection.js';
import { NONE, ROOT, Store } from './store.js';
import { Tallies } from './tallies.js';

/** One of the author's functions threw, so the tree is no longer filtered or sorted by it. */
export interface AuthorFailure {
  source: 'filter' | 'compare';
  error: unknown;
}

/** By key, the width that a person has given a column, and the column's `width` that it overrides. */
export type ChosenWidths = ReadonlyMap<string, { width: number; over: TreeColumn['width'] }>;

/**
 * All that a tree knows, with no DOM. Anything may read it, and only `dispatch` changes it. The
 * methods that change it are for the steps and effects of a transaction.
 */
export class TreeState {
  store!: Store;
  tallies!: Tallies;
  order!: Order;
  rows!: RowIndex;
  readonly selection = new TreeSelection();
  readonly history = new EditHistory();

  columns = NO_COLUMNS;
  /** With those that a table hides, which it may still be sorted by. */
  allColumns = NO_COLUMNS;
  widths: ChosenWidths = new Map();
  /** The sort and the search that were asked for. A server may not have answered them yet. */
  sorts = NO_SORTS;
  search: TreeFilter = '';
  /** A table's filters. A tree has none. */
  where: TreeWhere | undefined;
  /** A table has its own, which searches every text column and knows `where`. */
  filterFor: (search: TreeFilter, where?: TreeWhere) => Filter | undefined = Filter.from;
  /** The search that the rows show. */
  filter: Filter | undefined;
  /** The language whose order texts are sorted in. */
  locale = 'en';

  /** The row that has, or last had, focus. */
  focus = NONE;
  /** The row that a range starts from. */
  anchor = NONE;
  /** Ids that are to be expanded once they are loaded. */
  readonly awaitedOpen = new Set<string>();
  /**
   * What the person had chosen when an assignment replaced it. A slow parent component may assign
   * older selections before the newest. When the newest arrives, these choices are restored.
   */
  overruled: { record: SelectionRecord; chosen: TreeItemId[] } | undefined;
  /** Counts the changes to the data. After it changes, find nodes again by id. */
  revision = 0;

  /** What has gone wrong during the current transaction. */
  failure: AuthorFailure | undefined;

  /** The inputs of the current sort, to detect a change. */
  #sortedBy: unknown[] = [];
  /** The nodes that may now be shown only because they hold matches of the filter. */
  #maybeContext: number[] = [];

  constructor() {
    this.use(new Store());
  }

  get sort(): TreeSort | null {
    return this.sorts[0] ?? null;
  }

  /** The row that Tab reaches. */
  get tabStop(): number {
    if (this.focus !== NONE) return this.focus;
    const { rules, record } = this.selection;
    const id = rules.mode === 'checkbox' ? undefined : record.first;
    const selected = id === undefined ? NONE : this.store.find(id);
    return this.rows.isShown(selected) ? selected : this.rows.nodeAt(0);
  }

  /** The width that a person has given a column, unless the author has changed it since. */
  widthOf({ key, width }: TreeColumn): number | undefined {
    const chosen = this.widths.get(key);
    return chosen && chosen.over === width ? chosen.width : undefined;
  }

  /** The closed folders above these nodes, the topmost first. */
  closedAbove(nodes: readonly number[]): number[] {
    const { store } = this;
    const above = new Set([ROOT]);
    for (let node of nodes) while (!above.has((node = store.parent[node]))) above.add(node);
    return [...above].filter((node) => node !== ROOT && !store.has(node, OPEN)).reverse();
  }

  /** Call before items come, go or change. */
  beginDataChange(): void {
    this.revision++;
    if (this.store.isWasteful) this.store.recycle(this.history.nodes);
  }

  /** Starts on other data. */
  use(store: Store): void {
    const ordering = this.order?.ordering;
    this.store = store;
    this.overruled = undefined;
    this.tallies = new Tallies(store);
    this.order = new Order(store, this.tallies);
    this.rows = new RowIndex(store, this.order, this.tallies);
    if (ordering) this.order.sortBy(ordering);
    this.selection.use(store, this.order, this.tallies);
    this.history.use(store);
    this.recount();
  }

  /** Tests and counts every node again. */
  recount(): void {
    const { store, filter } = this;
    const nodes = filter && !store.paging ? store.subtrees(store.childrenOf(ROOT)) : [];
    for (const node of this.#wronglyMarked(nodes)) markMatch(store, node, !store.has(node, MATCH));
    this.tallies.isFiltered = !!filter;
    this.tallies.countAll();
  }

  /** Tests nodes that are new or changed against the filter. */
  retest(nodes: readonly number[]): void {
    const { store } = this;
    // With a source, the server decides what matches.
    const wrong = this.filter && !store.paging ? this.#wronglyMarked(nodes) : [];
    if (wrong.length === 0) return;
    this.tallies.change(wrong, { rows: true }, () => {
      for (const node of wrong) markMatch(store, node, !store.has(node, MATCH));
    });
  }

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
    if (change.sought) selection.sought = change.sought;
    if (change.declined) selection.declined = change.declined;
    const uncovers = isAssigned && mode === 'multiple' && choose.length > 0;
    if (uncovers) this.setOpen(this.closedAbove(choose), true);
  }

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
      const shouldMatch = (node: number): unknown => {
        if (!store.isHeld(node)) return filter!.test(store, node);
        // A new row has no mark yet, and needs one to be shown.
        return store.has(node, MATCH) || this.rows.isSiftedOut(node);
      };
      const wrong = nodes.filter((node) => !shouldMatch(node) === store.has(node, MATCH));
      this.#maybeContext = this.#maybeContext.concat(wrong);
      return wrong;
    } catch (error) {
      this.failure = { source: 'filter', error };
      return [];
    }
  }

  setRules(rules: SelectionRules): void {
    const { selection } = this;
    const [choose, { awaited }] = [selection.chosen(), selection];
    const closed = this.closedAbove(choose);
    this.overruled = undefined;
    selection.setRules(rules);
    this.select({ choose, awaited, isAssigned: true });
    if (selection.keepsHidden) this.setOpen(closed, false);
  }

  #chosenInContext(): number[] {
    const { store, rows } = this;
    const isChosenContext = (node: number): boolean =>
      store.has(node, CHOSEN) && rows.isContext(node);
    return this.order.collect(ROOT, isChosenContext, (node) => store.contentsOf(node).isSifted);
  }

  /** Lets the rows that were held go to their places in the sort and the search. */
  releaseRows(): void {
    const nodes = this.store.findAll([...this.store.held]);
    this.store.held.clear();
    this.order.release(nodes);
    this.retest(nodes);
  }

  /** Starts a sort if what it depends on has changed. Returns whether it has. */
  resort(): boolean {
    const { locale } = this;
    // A source sorts for itself.
    const sorts = this.store.paging ? NO_SORTS : this.sorts;
    const basis = sorts.flatMap(({ key, direction }) => {
      const column = this.allColumns.find((it) => it.key === key);
      const type = column?.typeIn?.(locale).constructor ?? editorOf(column).type;
      return [key, direction, column?.compare, column?.numeric, type, locale];
    });
    if (isSameList(basis, this.#sortedBy)) return false;
    this.#sortedBy = basis;
    this.order.sortBy(sorts.length > 0 ? new Ordering(sorts, this.allColumns, locale) : undefined);
    return true;
  }

  continueSort(shouldPause: () => boolean): void {
    try {
      this.order.work(shouldPause);
    } catch (error) {
      this.order.sortBy(undefined);
      this.failure = { source: 'compare', error };
    }
  }

  /** Opens or closes folders. Returns those that changed. */
  setOpen(nodes: readonly number[], isOpen: boolean): number[] {
    const wanted = isOpen ? FOLDER : FOLDER | OPEN;
    const changed = nodes.filter((node) => (this.store.flags[node] & (FOLDER | OPEN)) === wanted);
    if (changed.length > 0) this.tallies.mark(changed, OPEN, isOpen, { rows: true });
    return changed;
  }

  /**
   * Moves the focus off a hidden row, and deselects hidden rows unless the selection keeps them.
   */
  letGoOfHidden(): void {
    const { rows, store, selection } = this;
    const maybeContext = this.#maybeContext.splice(0);
    if (!selection.keepsHidden) {
      // Deselect a folder that is shown only for its matches, or Remove would delete its hidden
      // items too.
      const isLost = (node: number): boolean =>
        (store.flags[node] & (CHOSEN | REMOVED)) === CHOSEN && rows.isContext(node);
      selection.dropHidden(rows, maybeContext.filter(isLost));
    }
    if (!rows.isInSight(this.anchor)) this.anchor = NONE;
    if (this.focus === NONE || rows.isShown(this.focus)) return;
    const nearest = store.lineage(this.focus).findLast((it) => !store.has(it, OPEN)) ?? NONE;
    this.focus = rows.isShown(nearest) ? nearest : NONE;
  }
}
