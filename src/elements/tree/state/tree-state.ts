import type { TreeCascade, TreeItemId, TreeSelectionMode } from '../types.js';
import { apply, type Edit } from './changes.js';
import { CheckedSelection } from './checked-selection.js';
import { clearFilter, saveExpansion, showMatches, type Filter } from './filter.js';
import { ABOVE_MATCH, FOLDER, OPEN, REMOVED, UNLOADED } from './flags.js';
import { History, type Direction } from './history.js';
import { Order, type CompareItems } from './order.js';
import { Rows } from './rows.js';
import { SelectionRecord } from './selection-record.js';
import { Selection } from './selection.js';
import { NONE, ROOT, Store } from './store.js';

/** How a tree selects. */
export interface SelectionRules {
  mode: TreeSelectionMode;
  cascade: TreeCascade;
  /** Whether the tree is a form field. */
  isField: boolean;
}

/** Holds the parts of a tree's state, and keeps them in step with one another. */
export class TreeState {
  store = new Store();
  order = new Order(this.store);
  rows = new Rows(this.store, this.order);
  selection = new Selection(this.store, this.order);
  readonly history = new History();
  filter: Filter | undefined;
  rules: SelectionRules = { mode: 'multiple', cascade: 'all', isField: false };

  /** The row that has, or last had, focus. */
  focus = NONE;
  /** The row that a range starts from. */
  anchor = NONE;
  /** Ids that are to be selected or expanded once they are loaded, by their text. */
  readonly awaitedSelected = new Map<string, TreeItemId>();
  readonly awaitedOpen = new Map<string, TreeItemId>();
  /** Counts the changes that may have opened or added many nodes. */
  revision = 0;
  /** Hears of a predicate that throws on data that came after it. */
  onFilterError: (error: unknown) => void = () => {};

  #selected: { nodes: readonly number[]; awaited: number; record: SelectionRecord } | undefined;
  #hidden: { nodes: readonly number[]; version: number; count: number } | undefined;

  /** Whether rows stay selected when they are out of sight. */
  get keepsHidden(): boolean {
    return this.rules.mode !== 'multiple' || this.rules.isField;
  }

  /** Whether a folder's box follows those below it. */
  get cascades(): boolean {
    return this.rules.mode === 'checkbox' && this.rules.cascade !== 'off';
  }

  /** What is reported as selected. It is the same object until that may have changed. */
  get selected(): SelectionRecord {
    const { store, selection, awaitedSelected } = this;
    const { nodes } = selection;
    if (this.#selected?.nodes !== nodes || this.#selected.awaited !== awaitedSelected.size) {
      const awaited = this.keepsHidden ? [...awaitedSelected.values()] : [];
      const record = new SelectionRecord(store, selection.reported, awaited);
      this.#selected = { nodes, awaited: awaitedSelected.size, record };
    }
    return this.#selected.record;
  }

  /** The row that Tab reaches. */
  get tabStop(): number {
    if (this.focus !== NONE) return this.focus;
    const [firstSelected = NONE] = this.rules.mode === 'checkbox' ? [] : this.selection.nodes;
    return this.rows.isShown(firstSelected) ? firstSelected : this.rows.nodeAt(0);
  }

  /** How many of `selectedIds` are collapsed or filtered away, or not loaded. */
  get outOfSightCount(): number {
    if (!this.keepsHidden) return 0;
    const { nodes } = this.selection;
    const { version } = this.rows;
    if (this.#hidden?.nodes !== nodes || this.#hidden.version !== version) {
      this.#hidden = {
        nodes,
        version,
        count: this.rows.hiddenAmong(this.selection.reported).length,
      };
    }
    return this.#hidden.count + this.awaitedSelected.size;
  }

  /** Whether a node has a chevron. A folder in which the filter leaves nothing has none. */
  isExpandable(node: number): boolean {
    return this.store.has(node, this.filter ? ABOVE_MATCH | UNLOADED : FOLDER);
  }

  /** Starts on other data. The caller carries over what should stay, and then calls `refresh`. */
  useStore(store: Store): void {
    const { compare } = this.order;
    this.store = store;
    this.order = new Order(store);
    this.order.sortBy(compare);
    this.rows = new Rows(store, this.order);
    this.selection = this.#createSelection();
    this.history.clear();
    this.focus = this.anchor = NONE;
  }

  setRules(rules: SelectionRules): void {
    const nodes = this.selection.nodes;
    const awaited = [...this.awaitedSelected.values()];
    this.selection.clear();
    this.rules = rules;
    this.selection = this.#createSelection();
    this.select(nodes, awaited, !this.keepsHidden);
  }

  /** Replaces the selection, as an assignment does. `uncovers` lets it open the folders above. */
  select(nodes: readonly number[], awaited: readonly TreeItemId[] = [], uncovers = true): void {
    const { mode } = this.rules;
    const limit = mode === 'none' ? 0 : mode === 'single' ? 1 : Infinity;
    this.selection.clear();
    this.awaitedSelected.clear();
    for (const id of awaited.slice(0, Math.max(0, limit - nodes.length))) {
      this.awaitedSelected.set(String(id), id);
    }
    this.alsoSelect(nodes.slice(0, limit), uncovers);
  }

  alsoSelect(nodes: readonly number[], uncovers = true): void {
    this.selection.set(nodes, true);
    if (uncovers && this.rules.mode === 'multiple') this.openAncestors(nodes);
    this.#settle();
  }

  /** Opens or closes folders. Returns those that changed. */
  setOpen(nodes: Iterable<number>, isOpen: boolean): number[] {
    const { store } = this;
    const wanted = isOpen ? FOLDER : FOLDER | OPEN;
    const changed = [];
    for (const node of nodes) {
      if ((store.flags[node] & (FOLDER | OPEN)) !== wanted) continue;
      store.flags[node] ^= OPEN;
      changed.push(node);
    }
    if (changed.length === 1) this.rows.toggled(changed[0]);
    else if (changed.length > 1) this.rows.invalidate();
    if (changed.length > 0 && !isOpen) this.#settle();
    if (isOpen && changed.some((node) => store.has(node, UNLOADED))) this.revision++;
    return changed;
  }

  /** Opens the folders above these nodes. Returns those that were closed, the topmost first. */
  openAncestors(nodes: readonly number[]): number[] {
    const { parent } = this.store;
    const above = new Set<number>();
    for (let node of this.rows.hiddenAmong(nodes)) {
      while ((node = parent[node]) !== ROOT && !above.has(node)) above.add(node);
    }
    return this.setOpen([...above].reverse(), true);
  }

  /** Those of these nodes that no other of them contains, in tree order. */
  topmost(nodes: readonly number[]): number[] {
    const { parent, size } = this.store;
    const { all } = this.order;
    const covered = new Uint8Array(size);
    for (const node of nodes) covered[node] = 1;
    const tops = [];
    for (let i = 0; i < all.length; i++) {
      if (covered[parent[all[i]]]) covered[all[i]] = 1;
      else if (covered[all[i]]) tops.push(all[i]);
    }
    return tops;
  }

  setFilter(filter: Filter | undefined): void {
    const { store, order } = this;
    const matches = filter?.match(store, order.all);
    if (this.filter) clearFilter(store);
    else saveExpansion(store);
    if (matches) showMatches(store, order.all, matches);
    this.filter = filter;
    this.revision++;
    this.rows.invalidate();
    this.#settle();
  }

  /** Starts a sort, which `sortSome` carries out. */
  sortBy(compare: CompareItems | undefined): void {
    this.order.sortBy(compare);
    this.#reordered();
  }

  sortSome(shouldPause: () => boolean): void {
    try {
      this.order.work(shouldPause);
    } finally {
      this.#reordered();
    }
  }

  /** Every edit, undo and redo goes through here. */
  apply(edit: Edit, direction?: Direction): void {
    const { store } = this;
    const before = this.order.all;
    const selection = this.selection.nodes;
    const { inverse, parents } = apply(store, edit);
    this.history.record({ ...inverse, selection }, direction);
    if (direction) this.history.prune(store);

    const nodes = edit.steps.map(({ node }) => node);
    const isRemoval = store.has(nodes[0], REMOVED);
    const focus = isRemoval && this.focus === NONE ? nodes[nodes.length - 1] : this.focus;
    this.refresh(parents);
    if (edit.selection) {
      const survivors = edit.selection.filter((node) => !store.has(node, REMOVED));
      this.select(survivors, [...this.awaitedSelected.values()], !this.keepsHidden);
    }
    if (isRemoval) this.focusNear(focus, before, (node) => node);
    else if (direction && this.rows.isShown(nodes[0])) this.focus = this.anchor = nodes[0];
  }

  /**
   * Puts focus on a node, or if it has gone on the next row that survives, else the previous.
   * `before` is the earlier tree order, and `successor` finds one of its nodes in today's store.
   */
  focusNear(node: number, before: Int32Array, successor: (node: number) => number): void {
    if (node === NONE) return;
    const same = successor(node);
    if (same !== NONE && !this.store.has(same, REMOVED)) {
      this.focus = same;
      if (this.anchor === NONE) this.anchor = same;
      return this.#settle();
    }
    const at = before.indexOf(node);
    const survives = (other: number): boolean => this.rows.isShown(successor(other));
    const found = before.subarray(at).find(survives) ?? before.subarray(0, at).findLast(survives);
    this.focus = this.anchor = found === undefined ? NONE : successor(found);
  }

  /** Call after the store has changed, with the parents whose children did. */
  refresh(parents: Iterable<number> = []): void {
    this.order.childrenChanged(parents);
    this.revision++;
    this.#reordered();
    try {
      const { store, order, filter } = this;
      if (filter) showMatches(store, order.all, filter.match(store, order.all));
    } catch (error) {
      this.setFilter(undefined);
      this.onFilterError(error);
    }
    this.#settle();
  }

  #createSelection(): Selection {
    return this.cascades
      ? new CheckedSelection(this.store, this.order, this.rules.cascade)
      : new Selection(this.store, this.order);
  }

  #reordered(): void {
    this.rows.invalidate();
    this.selection.refresh();
  }

  /** Takes focus, and a selection that must stay in sight, off rows that are hidden. */
  #settle(): void {
    const { rows, store, selection } = this;
    if (!this.keepsHidden) selection.set(rows.hiddenAmong(selection.nodes), false);
    if (!rows.isShown(this.anchor)) this.anchor = NONE;
    if (this.focus === NONE || rows.isShown(this.focus)) return;
    const lineage = store.lineage(this.focus);
    const nearest = lineage.findLast((node) => !store.has(node, OPEN)) ?? NONE;
    this.focus = rows.isShown(nearest) ? nearest : NONE;
  }
}
