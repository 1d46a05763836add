import { MATCH, OPEN, REMOVED } from './flags.js';
import type { Order } from './order.js';
import { NONE, ROOT, type Store } from './store.js';

/**
 * Maps between nodes and row numbers without listing the rows. Each folder knows how many rows lie
 * below it, so a row is found by walking down.
 */
export class Rows {
  readonly #store: Store;
  readonly #order: Order;
  /** How many rows a node's earlier siblings take. Worked out for a parent when it is needed. */
  #offset = new Int32Array();
  /** Its position among the siblings that the filter leaves, from 1. */
  #position = new Int32Array();

  constructor(store: Store, order: Order) {
    this.#store = store;
    this.#order = order;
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
    return !store.has(node, MATCH) && store.contentsOf(node).matches === 0;
  }

  /** Whether the filter hides a node, or a folder above it. */
  isFilteredOut(node: number): boolean {
    return this.#store.lineage(node).some((it) => this.isSiftedOut(it));
  }

  /** Whether the filter shows a folder only because of the matches below it. */
  isContext(node: number): boolean {
    return this.#store.contentsOf(node).isSifted && !this.#store.has(node, MATCH);
  }

  isShown(node: number): boolean {
    const { flags, parent } = this.#store;
    if (node === NONE || flags[node] & REMOVED) return false;
    for (; !this.isSiftedOut(node); node = parent[node]) {
      if (parent[node] === ROOT) return true;
      if (!(flags[parent[node]] & OPEN)) return false;
    }
    return false;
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
    const siblings = this.#order.childrenOf(parent);
    if (!this.#layOut(parent)) return [this.#store.index[node] + 1, siblings.length];
    return [this.#position[node], this.#position[siblings[siblings.length - 1]]];
  }

  /** The nodes of rows `start` up to `end`. */
  slice(start: number, end: number): number[] {
    if (start < 0 || start >= this.count) return [];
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
      let [low, high] = [0, siblings.length - 1];
      while (low < high) {
        const middle = (low + high + 1) >> 1;
        if (offsets[siblings[middle]] <= row) low = middle;
        else high = middle - 1;
      }
      parent = siblings[low];
      row -= offsets[parent] + 1;
      path.push({ siblings, next: row < 0 ? low : low + 1 });
      if (row < 0) return path;
    }
  }

  /** Returns `false` if each child is one row in the data's order, so that no offsets are needed. */
  #layOut(parent: number): boolean {
    const store = this.#store;
    const { flags } = store;
    const contents = store.contents[parent]!;
    if (contents.rows === contents.nodes.length && !contents.sorted && !contents.isSifted) {
      return false;
    }
    if (contents.isLaidOut) return true;
    contents.isLaidOut = true;
    if (this.#offset.length < flags.length) this.#grow(flags.length);
    let [rows, position] = [0, 0];
    for (const child of this.#order.childrenOf(parent)) {
      this.#offset[child] = rows;
      if (!contents.isSifted || !this.isSiftedOut(child)) {
        rows += flags[child] & OPEN ? this.below(child) + 1 : 1;
        position++;
      }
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
