import type { TreeCascade, TreeItemId, TreeSelectionMode } from '../types.js';
import { CHOSEN, DISABLED, FOLDER, UNLOADED } from './flags.js';
import type { Order } from './order.js';
import { SelectionRecord, type IdList } from './selection-record.js';
import { ROOT, type Store } from './store.js';
import type { Tallies } from './tallies.js';

/** How a tree selects. */
export interface SelectionRules {
  mode: TreeSelectionMode;
  cascade: TreeCascade;
  /** Whether the tree is a form field. */
  isField: boolean;
}

const NO_IDS: readonly TreeItemId[] = [];

/**
 * What was chosen: nodes, and ids that are not loaded. Where boxes cascade, a chosen folder stands
 * for all that it holds or will hold, so every enabled node below it is chosen too. Any other tick
 * or dash on a folder only follows from its children, and is worked out from the tallies.
 */
export class Selection {
  rules: SelectionRules = { mode: 'multiple', cascade: 'all', isField: false };
  /** The unloaded folders that a person has unticked, by id. Nothing in them arrives ticked. */
  readonly cleared = new Set<string>();

  /** The chosen ids that are not loaded, by their text. */
  readonly #awaited = new Map<string, TreeItemId>();
  #awaitedList: readonly TreeItemId[] | undefined;
  #store!: Store;
  #order!: Order;
  #tallies!: Tallies;
  #latest = { loaded: NO_IDS as IdList, awaited: NO_IDS, record: new SelectionRecord() };

  /** Whether rows stay selected when they are out of sight. */
  get keepsHidden(): boolean {
    return this.rules.mode !== 'multiple' || this.rules.isField;
  }

  /** Whether a folder's box follows those below it. */
  get cascades(): boolean {
    return this.rules.mode === 'checkbox' && this.rules.cascade !== 'off';
  }

  get awaited(): readonly TreeItemId[] {
    return (this.#awaitedList ??= [...this.#awaited.values()]);
  }

  get awaitedCount(): number {
    return this.#awaited.size;
  }

  /** What is reported as selected. It is the same object until that may have changed. */
  get record(): SelectionRecord {
    const loaded = this.#listReported();
    const awaited = this.keepsHidden ? this.awaited : NO_IDS;
    if (loaded !== this.#latest.loaded || awaited !== this.#latest.awaited) {
      const count = this.#tallies.total.reported + awaited.length;
      this.#latest = { loaded, awaited, record: new SelectionRecord([loaded, awaited], count) };
    }
    return this.#latest.record;
  }

  /** How many of the reported ids are collapsed or filtered away, or not loaded. */
  get outOfSightCount(): number {
    const { reported, reportedInSight } = this.#tallies.total;
    return this.keepsHidden ? reported - reportedInSight + this.#awaited.size : 0;
  }

  /** The unticked folders that must load before it is known which awaited ids they held. */
  get foldersInDoubt(): number[] {
    if (this.#awaited.size === 0) return [];
    return this.#store.findAll([...this.cleared]).filter((it) => this.#store.has(it, UNLOADED));
  }

  /** Starts on other data. The ids that are not loaded stay. */
  use(store: Store, order: Order, tallies: Tallies): void {
    [this.#store, this.#order, this.#tallies] = [store, order, tallies];
    tallies.cascade = this.cascades ? this.rules.cascade : 'off';
  }

  isTicked(node: number): boolean {
    return this.#tallies.isTicked(node);
  }

  isMixed(node: number): boolean {
    return this.cascades && !this.isTicked(node) && this.#holdsTicks(node);
  }

  /** The ticked nodes that no ticked folder holds, in tree order. */
  tickedTops(): number[] {
    const isTicked = (node: number): boolean => this.isTicked(node);
    return this.#order.collect(ROOT, isTicked, (node) => this.#holdsTicks(node) && !isTicked(node));
  }

  /** The chosen nodes under `top`, in tree order. */
  chosen(top = ROOT): number[] {
    if (!this.#holdsTicks(top)) return [];
    const isChosen = (node: number): boolean => this.#store.has(node, CHOSEN);
    return this.#order.collect(top, isChosen, (node) => this.#holdsTicks(node));
  }

  setRules(rules: SelectionRules): void {
    const store = this.#store;
    this.rules = rules;
    for (let node = 0; node < store.size; node++) store.mark(node, CHOSEN, false);
    this.use(store, this.#order, this.#tallies);
    this.#tallies.countAll();
  }

  /** Chooses nodes, or the opposite. Only an assignment changes a node that is disabled. */
  set(nodes: readonly number[], isChosen: boolean, isAssigned = false): void {
    if (nodes.length === 0) return;
    const store = this.#store;
    const tops = this.cascades ? this.#order.topmost(nodes) : nodes;
    const below = this.cascades ? this.#foldersAmong(tops) : [];
    const changed = isAssigned ? nodes.slice() : [];
    for (const node of this.cascades ? store.subtrees(tops) : nodes) {
      if (store.has(node, DISABLED)) continue;
      changed.push(node);
      if (!this.cascades || !store.has(node, UNLOADED)) continue;
      this.cleared[isChosen ? 'delete' : 'add'](String(store.ids[node]));
    }
    this.#tallies.change(tops, { ticks: true, below }, () => {
      for (const node of changed) store.mark(node, CHOSEN, isChosen);
      if (!isChosen) this.#unchooseAbove(changed);
    });
  }

  /** Says that the folders above these nodes no longer stand for all that they hold. */
  breakUpAbove(nodes: readonly number[]): void {
    if (this.cascades)
      this.#tallies.change(nodes, { ticks: true }, () => this.#unchooseAbove(nodes));
  }

  clear(): void {
    this.#tallies.mark(this.chosen(), CHOSEN, false, { ticks: true });
    this.cleared.clear();
    this.forgetAwaited();
  }

  await(id: TreeItemId): void {
    this.#awaited.set(String(id), id);
    this.#awaitedList = undefined;
  }

  /** Stops waiting for an id. Returns whether it was awaited. */
  takeAwaited(id: TreeItemId): boolean {
    if (this.#awaited.size === 0 || !this.#awaited.delete(String(id))) return false;
    this.#awaitedList = undefined;
    return true;
  }

  forgetAwaited(): void {
    this.#awaited.clear();
    this.#awaitedList = NO_IDS;
  }

  #foldersAmong(nodes: readonly number[]): number[] {
    return nodes.filter((node) => this.#store.has(node, FOLDER));
  }

  #unchooseAbove(nodes: readonly number[]): void {
    if (!this.cascades) return;
    const store = this.#store;
    const seen = new Set([ROOT]);
    for (let node of nodes) {
      while (!seen.has((node = store.parent[node]))) {
        seen.add(node);
        store.mark(node, CHOSEN, false);
      }
    }
  }

  #holdsTicks(node: number): boolean {
    return this.#store.contentsOf(node).taken > 0;
  }

  /** Lists again only the folders whose ids have changed. */
  #listReported(): IdList {
    const { contents, flags, ids } = this.#store;
    const { cascade, total } = this.#tallies;
    if (total.reported === 0) return NO_IDS;
    const hasList = (node: number): boolean =>
      (flags[node] & FOLDER) !== 0 &&
      !!contents[node]?.reported &&
      !(cascade === 'top' && this.isTicked(node));

    const stale = total.reportedIds ? [] : [ROOT];
    for (let i = 0; i < stale.length; i++) {
      for (const child of contents[stale[i]]!.nodes) {
        if (hasList(child) && !contents[child]!.reportedIds) stale.push(child);
      }
    }
    for (let i = stale.length; i--;) {
      const list = [];
      for (const child of this.#order.childrenOf(stale[i])) {
        if (!(flags[child] & (CHOSEN | FOLDER))) continue;
        const isFolderOfList = hasList(child);
        if (this.isTicked(child) && !(cascade === 'leaves' && isFolderOfList))
          list.push(ids[child]);
        if (isFolderOfList) list.push(contents[child]!.reportedIds!);
      }
      contents[stale[i]]!.reportedIds = list;
    }
    return total.reportedIds!;
  }
}
