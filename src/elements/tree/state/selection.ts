import type { TreeCascade, TreeItemId, TreeSelectionMode } from '../types.js';
import { CHOSEN, DISABLED, FOLDER, OPEN, REMOVED, UNLOADED } from './flags.js';
import type { Order } from './order.js';
import { listReported } from './list-reported.js';
import type { RowIndex } from './rows.js';
import { SelectionRecord, type IdList } from './selection-record.js';
import { NONE, ROOT, type Store } from './store.js';
import type { Tallies } from './tallies.js';

/** How a tree selects. */
export interface SelectionRules {
  mode: TreeSelectionMode;
  cascade: TreeCascade;
  /** Whether the tree is a form field. */
  isField: boolean;
}

export interface SelectionChange {
  /** Whether to clear the selection first. */
  replaces?: boolean;
  choose?: readonly number[];
  unchoose?: readonly number[];
  /** Ids to choose once they are loaded, in place of those that were awaited. */
  awaited?: readonly TreeItemId[];
  /** Unloaded folders that a person has unticked, whichever awaited ids they hold. */
  cleared?: readonly string[];
  /** Folders to load, because awaited ids lie in them and decide whether they are ticked. */
  sought?: readonly TreeItemId[];
  /** Items that a person has deselected, and whose `selected` no longer counts. */
  declined?: readonly string[];
  /**
   * The application named these nodes, so they change even if disabled, and their folders may open.
   */
  isAssigned?: boolean;
}

const NO_IDS: readonly TreeItemId[] = [];

/**
 * What was chosen: nodes, and ids that are not loaded. If checkboxes cascade, choosing a folder
 * chooses every enabled node in it, including those that load later. Any other tick or dash on a
 * folder is not stored. It is worked out from the tallies of its children.
 */
export class TreeSelection {
  rules: SelectionRules = { mode: 'multiple', cascade: 'all', isField: false };
  /** The unloaded folders that a person has unticked, by id. Nothing in them arrives ticked. */
  readonly cleared = new Set<string>();

  /**
   * Set while a table has selected every row that its server matches, loaded or not. It holds the
   * ids of the exceptions, by their text. No node is chosen meanwhile.
   */
  allBut: ReadonlyMap<string, TreeItemId> | undefined;

  /** The folders that must load before the selection is again what it was before Back, by id. */
  sought: readonly TreeItemId[] = NO_IDS;
  /**
   * While above 0, hidden rows stay selected, since a server may yet list them among this many
   * rows of a search.
   */
  siftingReach = 0;

  /** The ids of the items that came with `selected`, and whether that is to count when they come. */
  readonly #preselected = new Map<string, boolean>();
  /** The chosen ids that are not loaded, by their text. */
  readonly #awaited = new Map<string, TreeItemId>();
  #awaitedList: readonly TreeItemId[] | undefined;
  #store!: Store;
  #order!: Order;
  #tallies!: Tallies;
  #latest = { loaded: NO_IDS as IdList, awaited: NO_IDS, record: new SelectionRecord() };
  #submitted: { of: SelectionRecord; record: SelectionRecord } | undefined;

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
    const loaded = listReported(this.#store, this.#order, this.#tallies);
    const awaited = this.keepsHidden ? this.awaited : NO_IDS;
    if (loaded !== this.#latest.loaded || awaited !== this.#latest.awaited) {
      const count = this.#tallies.total.reported + awaited.length;
      this.#latest = { loaded, awaited, record: new SelectionRecord([loaded, awaited], count) };
    }
    return this.#latest.record;
  }

  /** The reported folders that stand in for items which have yet to load. */
  get standIns(): number[] {
    const tallies = this.#tallies;
    if (tallies.total.standIns === 0) return [];
    const holdsOne = (node: number): boolean => this.#store.contentsOf(node).standIns > 0;
    return this.#order.collect(ROOT, (node) => tallies.isStandIn(node), holdsOne);
  }

  /** What a form gets: the reported ids, without the folders that only stand in for others. */
  get submitted(): SelectionRecord {
    const { record } = this;
    if (this.#tallies.total.standIns === 0) return record;
    if (this.#submitted?.of !== record) {
      const standIns = new Set(this.#store.idsOf(this.standIns));
      const ids = record.ids.filter((id) => !standIns.has(id));
      this.#submitted = { of: record, record: new SelectionRecord(ids, ids.length) };
    }
    return this.#submitted.record;
  }

  /** How many of the reported ids have no row: they are collapsed, filtered away or not loaded. */
  get outOfSightCount(): number {
    const { reported, reportedInSight, reportedUnplaced } = this.#tallies.total;
    const hidden = this.keepsHidden ? reported - reportedInSight + this.#awaited.size : 0;
    return hidden + reportedUnplaced;
  }

  /** How many items have come with `selected`. */
  get preselectedCount(): number {
    return this.#preselected.size;
  }

  /** The items that came with `selected` and are not selected now, if any may load again. */
  get declined(): string[] {
    const store = this.#store;
    const isSelected = (id: string): boolean =>
      this.#awaited.has(id) || (store.find(id) !== NONE && this.isTicked(store.find(id)));
    return store.hasLazy ? [...this.#preselected.keys()].filter((id) => !isSelected(id)) : [];
  }

  set declined(ids: readonly string[]) {
    for (const id of this.#preselected.keys()) this.#preselected.set(id, true);
    for (const id of ids) this.#preselected.set(id, false);
  }

  /** The folders that must load before it is known what is selected. */
  get foldersToLoad(): number[] {
    const sought = this.#awaited.size > 0 ? this.#store.findAll(this.sought) : [];
    const unloaded = sought.filter((node) => this.#store.has(node, UNLOADED));
    return [...new Set([...this.foldersInDoubt, ...unloaded, ...this.standIns])];
  }

  /** The unticked folders that must load before it is known which awaited ids they held. */
  get foldersInDoubt(): number[] {
    if (this.#awaited.size === 0) return [];
    return this.#store.findAll([...this.cleared]).filter((it) => this.#store.has(it, UNLOADED));
  }

  /** Starts on other data. The ids that are not loaded stay. */
  use(store: Store, order: Order, tallies: Tallies): void {
    [this.#store, this.#order, this.#tallies] = [store, order, tallies];
    this.siftingReach = 0;
    this.allBut = undefined;
    tallies.cascade = this.cascades ? this.rules.cascade : 'off';
  }

  isTicked(node: number): boolean {
    if (this.allBut) return !this.allBut.has(String(this.#store.ids[node]));
    return this.#tallies.isTicked(node);
  }

  isMixed(node: number): boolean {
    return this.cascades && !this.isTicked(node) && this.#holdsTicks(node);
  }

  /** The ticked nodes that no ticked folder holds, in tree order. */
  tickedTops(): number[] {
    if (this.allBut) return [];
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
    if (nodes.length === 0 || this.allBut) return;
    const store = this.#store;
    const { flags } = store;
    const tops = this.cascades ? this.#order.topmost(nodes) : nodes;
    const below = this.cascades ? tops.filter((node) => flags[node] & FOLDER) : [];
    const reached = this.cascades ? store.subtrees(tops) : nodes;
    const mark = (list: readonly number[], passOver: number): void => {
      store.markAll(list, CHOSEN, isChosen, passOver);
      if (!isChosen && this.cascades)
        this.#unchooseAbove(list.filter((it) => !(flags[it] & passOver)));
    };
    this.#tallies.change(tops, { ticks: true, below }, () => {
      mark(reached, DISABLED);
      if (isAssigned) mark(nodes, 0);
    });
    if (!this.cascades || !store.hasLazy) return;
    for (const node of reached.filter((it) => flags[it] & UNLOADED)) {
      this.cleared[isChosen ? 'delete' : 'add'](String(store.ids[node]));
    }
  }

  /** Deselects the chosen nodes that are not rows, and `others`. Only for a selection that does not cascade. */
  dropHidden(rows: RowIndex, others: readonly number[]): void {
    const [store, order] = [this.#store, this.#order];
    const { reported, reportedInSight } = this.#tallies.total;
    if (reported === reportedInSight || this.siftingReach > 0) return this.set(others, false, true);
    const isChosen = (node: number): boolean => store.has(node, CHOSEN);
    const showsChildren = (node: number): boolean =>
      store.has(node, OPEN) && !rows.isSiftedOut(node);

    // For speed, list the smaller set: the nodes that stay selected, or those that do not.
    if (reportedInSight < reported / 2) {
      const lost = new Set(others);
      const stays = (node: number): boolean =>
        isChosen(node) && !rows.isSiftedOut(node) && !lost.has(node);
      const staying = order.collect(ROOT, stays, (it) => this.#holdsTicks(it) && showsChildren(it));
      return this.#chooseOnly(staying);
    }
    const holdsHidden = (node: number): boolean =>
      store.contentsOf(node).reported > store.contentsOf(node).reportedInSight;
    const hides = (node: number): boolean =>
      (isChosen(node) && rows.isSiftedOut(node)) ||
      (this.#holdsTicks(node) && !showsChildren(node));
    const tops = order.collect(ROOT, hides, (node) => showsChildren(node) && holdsHidden(node));
    const siftedOut = tops.filter((node) => rows.isSiftedOut(node));
    this.set(
      siftedOut.concat(
        others,
        tops.flatMap((node) => this.chosen(node)),
      ),
      false,
      true,
    );
  }

  /** Unchooses the folders above these nodes. Their other children stay chosen. */
  breakUpAbove(nodes: readonly number[]): void {
    if (this.cascades)
      this.#tallies.change(nodes, { ticks: true }, () => this.#unchooseAbove(nodes));
  }

  clear(): void {
    this.allBut = undefined;
    this.#chooseOnly([]);
    this.cleared.clear();
    this.sought = NO_IDS;
    this.forgetAwaited();
  }

  await(id: TreeItemId): void {
    this.#awaited.set(String(id), id);
    this.#awaitedList = undefined;
  }

  /** Notes that an item has come with `selected`. Returns whether that counts. */
  takePreselected(id: TreeItemId): boolean {
    const counts = this.#preselected.get(String(id)) ?? true;
    this.#preselected.set(String(id), counts);
    return counts;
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

  #chooseOnly(nodes: readonly number[]): void {
    const { flags, count } = this.#store;
    const tallies = this.#tallies;
    if (tallies.total.taken < count / 16) {
      tallies.mark(this.chosen(), CHOSEN, false, { ticks: true });
      return this.set(nodes, true, true);
    }
    // Removed nodes keep their ticks, for undo.
    for (let node = 0; node < flags.length; node++) {
      if (!(flags[node] & REMOVED)) flags[node] &= ~CHOSEN;
    }
    this.#store.markAll(nodes, CHOSEN, true);
    tallies.countAll();
  }

  #unchooseAbove(nodes: readonly number[]): void {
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
}
