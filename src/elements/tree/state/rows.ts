import { MATCH, OPEN, PARTIAL, REMOVED, UNPLACED } from './flags.js';
import type { Order } from './order.js';
import { NONE, ROOT, type Store } from './store.js';
import type { Tallies } from './tallies.js';

/** A row by its place. Its `node` is `NONE` if its item is not loaded, or is still being named. */
export interface Slot {
  node: number;
  parent: number;
  /** Among the rows of its folder, from 0. */
  position: number;
}

/**
 * Maps between nodes and row numbers without listing the rows. Each folder knows how many rows lie
 * below it, so a row is found by walking down.
 */
export class RowIndex {
  readonly #store: Store;
  readonly #order: Order;
  readonly #tallies: Tallies;
  /** How many rows a node's earlier siblings take. Worked out for a parent when it is needed. */
  #offset = new Int32Array();
  /** Its position among the siblings that the filter leaves, from 1. */
  #position = new Int32Array();

  constructor(store: Store, order: Order, tallies: Tallies) {
    this.#store = store;
    this.#order = order;
    this.#tallies = tallies;
  }

  get count(): number {
    return this.below(ROOT);
  }

  /** How many rows a node has below it while it is open. */
  below(node: number): number {
    return this.#store.contentsOf(node).rows;
  }

  /** Whether the filter leaves a node out of its folder. */
  isSiftedOut(node: number): boolean {
    const store = this.#store;
    if (!store.contentsOf(store.parent[node]).isSifted) return false;
    return !store.has(node, MATCH | PARTIAL) && store.contentsOf(node).matches === 0;
  }

  /** Whether the filter hides a node, or a folder above it. */
  isFilteredOut(node: number): boolean {
    return this.#store.lineage(node).some((it) => this.isSiftedOut(it));
  }

  /** Whether the filter shows a folder only because of the matches below it. */
  isContext(node: number): boolean {
    return this.#store.contentsOf(node).isSifted && !this.#store.has(node, MATCH);
  }

  /** Whether a node is one of the rows. */
  isShown(node: number): boolean {
    return this.#isReached(node, REMOVED | UNPLACED);
  }

  /** Whether a node is one of the rows, or will be when its page has loaded. */
  isInSight(node: number): boolean {
    return this.#isReached(node, REMOVED);
  }

  /** The row in which a new item is being named, or `NONE`. */
  get draftRow(): number {
    const parent = this.#tallies.draftParent;
    if (parent === ROOT) return this.count - 1;
    const isOpen = this.isShown(parent) && this.#store.has(parent, OPEN);
    return isOpen ? this.rowOf(parent) + this.below(parent) : NONE;
  }

  /** The row number of a node that is shown. */
  rowOf(node: number): number {
    const { parent, index } = this.#store;
    let row = -1;
    for (; node !== ROOT; node = parent[node]) {
      row += (this.#layOut(parent[node]) ? this.#offset[node] : index[node]) + 1;
    }
    return row;
  }

  nodeAt(row: number): number {
    return this.slice(row, row + 1)[0] ?? NONE;
  }

  /** The node's `aria-posinset` and `aria-setsize`. */
  positionOf(node: number): [position: number, siblings: number] {
    const parent = this.#store.parent[node];
    const position = this.#layOut(parent) ? this.#position[node] : this.#store.index[node] + 1;
    return [position, this.siblingsIn(parent)];
  }

  /** How many of a folder's children are rows while it is open. */
  siblingsIn(parent: number): number {
    const siblings = this.#order.childrenOf(parent);
    const trailing = this.#store.contentsOf(parent).listing?.gaps.get(NONE) ?? 0;
    const isLaidOut = siblings.length > 0 && this.#layOut(parent);
    return trailing + (isLaidOut ? this.#position[siblings[siblings.length - 1]] : siblings.length);
  }

  /** What is at a row number, which must be below `count`. */
  slotAt(row: number): Slot {
    for (let parent = ROOT; ;) {
      const siblings = this.#order.childrenOf(parent);
      if (!this.#layOut(parent)) return { node: siblings[row], parent, position: row };
      const node = siblings[this.#lastStartingBy(row, siblings, this.#offset)];
      if (node === undefined || this.#offset[node] > row)
        return { node: NONE, parent, position: row };
      row -= this.#offset[node];
      const beyond = row - this.#heightOf(node);
      if (beyond >= 0) return { node: NONE, parent, position: this.#position[node] + beyond };
      if (row-- === 0) return { node, parent, position: this.#position[node] - 1 };
      parent = node;
    }
  }

  /** The nodes of rows `start` up to `end`, with `NONE` for a row that has none. */
  slice(start: number, end: number): number[] {
    if (start < 0 || start >= this.count) return [];
    if (this.#store.paging || this.#tallies.draftParent !== NONE) {
      const length = Math.min(end, this.count) - start;
      return Array.from({ length }, (_, i) => this.slotAt(start + i).node);
    }
    const store = this.#store;
    const { flags } = store;
    const nodes = new Array<number>(Math.min(end, this.count) - start);
    const path = this.#pathTo(start);
    const isFiltered = store.contentsOf(ROOT).isSifted;
    for (let filled = 0; filled < nodes.length;) {
      const level = path[path.length - 1];
      if (level.next === level.siblings.length) {
        path.pop();
        continue;
      }
      const node = level.siblings[level.next++];
      if (isFiltered && this.isSiftedOut(node)) continue;
      nodes[filled++] = node;
      if (flags[node] & OPEN) path.push({ siblings: this.#order.childrenOf(node), next: 0 });
    }
    return nodes;
  }

  /** The state of a depth-first walk that is about to reach `row`. */
  #pathTo(row: number): { siblings: readonly number[]; next: number }[] {
    const path = [];
    for (let parent = ROOT; ;) {
      const siblings = this.#order.childrenOf(parent);
      const offsets = this.#layOut(parent) ? this.#offset : this.#store.index;
      const low = this.#lastStartingBy(row, siblings, offsets);
      parent = siblings[low];
      row -= offsets[parent] + 1;
      path.push({ siblings, next: row < 0 ? low : low + 1 });
      if (row < 0) return path;
    }
  }

  #lastStartingBy(row: number, siblings: readonly number[], offsets: Int32Array): number {
    let [low, high] = [0, siblings.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (offsets[siblings[middle]] <= row) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  #isReached(node: number, barring: number): boolean {
    const { flags, parent } = this.#store;
    if (node === NONE) return false;
    for (; !(flags[node] & barring) && !this.isSiftedOut(node); node = parent[node]) {
      if (parent[node] === ROOT) return true;
      if (!(flags[parent[node]] & OPEN)) return false;
    }
    return false;
  }

  /** How many rows a node takes in its folder. */
  #heightOf(node: number): number {
    const flags = this.#store.flags[node];
    if (flags & UNPLACED || this.isSiftedOut(node)) return 0;
    return flags & OPEN ? this.below(node) + 1 : 1;
  }

  /** Returns `false` if each child is one row in the data's order, so that no offsets are needed. */
  #layOut(parent: number): boolean {
    const store = this.#store;
    const { flags } = store;
    const contents = store.contents[parent]!;
    const { listing, sorted, isSifted } = contents;
    if (contents.rows === contents.nodes.length && !sorted && !isSifted && !listing) return false;
    if (contents.isLaidOut) return true;
    contents.isLaidOut = true;
    if (this.#offset.length < flags.length) this.#grow(flags.length);
    let [rows, position] = [0, 0];
    for (const child of this.#order.childrenOf(parent)) {
      const gap = listing?.gaps.get(child) ?? 0;
      const height = this.#heightOf(child);
      this.#offset[child] = rows + gap;
      rows += gap + height;
      position += gap + (height > 0 ? 1 : 0);
      this.#position[child] = position;
    }
    return true;
  }

  #grow(length: number): void {
    const [offset, position] = [new Int32Array(length), new Int32Array(length)];
    offset.set(this.#offset);
    position.set(this.#position);
    [this.#offset, this.#position] = [offset, position];
  }
}
