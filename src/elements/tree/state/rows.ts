import { FILTERED_OUT, LAID_OUT, OPEN, REMOVED } from './flags.js';
import type { Order } from './order.js';
import { NONE, ROOT, type Store } from './store.js';

/** Below this many nodes, walking up from each beats one pass over the whole tree. */
const FEW = 64;

/**
 * Maps between nodes and row numbers without listing the rows. Each node knows how many rows lie
 * below it, so a toggle touches only its ancestors, and a row is found by walking down.
 */
export class Rows {
  /** Counts the changes to the rows. */
  version = 0;

  readonly #store: Store;
  readonly #order: Order;
  /** How many rows a node has below it while it is open. */
  #below = new Int32Array();
  /** How many rows its earlier siblings take. Worked out for a parent when it is first needed. */
  #offset = new Int32Array();
  /** Its position among the siblings that the filter leaves, from 1. */
  #position = new Int32Array();
  #isStale = true;

  constructor(store: Store, order: Order) {
    this.#store = store;
    this.#order = order;
  }

  get count(): number {
    return this.below(ROOT);
  }

  /** Call after any change but the toggle of one folder. */
  invalidate(): void {
    this.#isStale = true;
    this.version++;
  }

  /** How many rows a node has below it while it is open. */
  below(node: number): number {
    if (this.#isStale) this.#recount();
    return this.#below[node];
  }

  /** Call after one node's `OPEN` has flipped. */
  toggled(node: number): void {
    const store = this.#store;
    this.version++;
    if (this.#isStale || store.has(node, FILTERED_OUT)) return;
    const change = store.has(node, OPEN) ? this.#below[node] : -this.#below[node];
    do {
      node = store.parent[node];
      this.#below[node] += change;
      store.mark(node, LAID_OUT, false);
    } while (node !== ROOT && store.has(node, OPEN));
  }

  isShown(node: number): boolean {
    const { flags, parent } = this.#store;
    if (node === NONE || flags[node] & (FILTERED_OUT | REMOVED)) return false;
    do node = parent[node];
    while (node !== ROOT && flags[node] & OPEN);
    return node === ROOT;
  }

  /** Those of these nodes that are collapsed or filtered away. */
  hiddenAmong(nodes: readonly number[]): number[] {
    if (nodes.length < FEW) return nodes.filter((node) => !this.isShown(node));
    if (this.count === this.#store.count) return [];
    const shown = new Uint8Array(this.#store.size);
    for (const node of this.slice(0, this.count)) shown[node] = 1;
    return nodes.filter((node) => !shown[node]);
  }

  /** The row number of a node that is shown. */
  rowOf(node: number): number {
    let row = -1;
    for (; node !== ROOT; node = this.#store.parent[node]) {
      this.#layOut(this.#store.parent[node]);
      row += this.#offset[node] + 1;
    }
    return row;
  }

  nodeAt(row: number): number {
    return this.slice(row, row + 1)[0] ?? NONE;
  }

  /** The node's `aria-posinset` and `aria-setsize`. */
  positionOf(node: number): [position: number, siblings: number] {
    const siblings = this.#layOut(this.#store.parent[node]);
    return [this.#position[node], this.#position[siblings[siblings.length - 1]]];
  }

  /** The nodes of rows `start` up to `end`. */
  slice(start: number, end: number): number[] {
    if (start < 0 || start >= this.count) return [];
    const { flags } = this.#store;
    const nodes = new Array<number>(Math.min(end, this.count) - start);
    const path = this.#pathTo(start);
    for (let filled = 0; filled < nodes.length;) {
      const level = path[path.length - 1];
      if (level.next === level.siblings.length) {
        path.pop();
        continue;
      }
      const node = level.siblings[level.next++];
      if (flags[node] & FILTERED_OUT) continue;
      nodes[filled++] = node;
      if (flags[node] & OPEN) path.push({ siblings: this.#order.childrenOf(node), next: 0 });
    }
    return nodes;
  }

  /** The state of a depth-first walk that is about to reach `row`. */
  #pathTo(row: number): { siblings: readonly number[]; next: number }[] {
    const path = [];
    for (let parent = ROOT; ;) {
      const siblings = this.#layOut(parent);
      let [low, high] = [0, siblings.length - 1];
      while (low < high) {
        const middle = (low + high + 1) >> 1;
        if (this.#offset[siblings[middle]] <= row) low = middle;
        else high = middle - 1;
      }
      parent = siblings[low];
      row -= this.#offset[parent] + 1;
      path.push({ siblings, next: row < 0 ? low : low + 1 });
      if (row < 0) return path;
    }
  }

  #layOut(parent: number): readonly number[] {
    if (this.#isStale) this.#recount();
    const { flags } = this.#store;
    const children = this.#order.childrenOf(parent);
    if (flags[parent] & LAID_OUT) return children;
    flags[parent] |= LAID_OUT;
    let [rows, position] = [0, 0];
    for (const child of children) {
      this.#offset[child] = rows;
      if (!(flags[child] & FILTERED_OUT)) {
        rows += flags[child] & OPEN ? this.#below[child] + 1 : 1;
        position++;
      }
      this.#position[child] = position;
    }
    return children;
  }

  #recount(): void {
    const { flags, parent } = this.#store;
    const { all } = this.#order;
    if (this.#below.length < flags.length) {
      this.#below = new Int32Array(flags.length);
      this.#offset = new Int32Array(flags.length);
      this.#position = new Int32Array(flags.length);
    }
    const below = this.#below.fill(0);
    for (let i = all.length; i--;) {
      const node = all[i];
      const own = (flags[node] &= ~LAID_OUT);
      if (!(own & FILTERED_OUT)) below[parent[node]] += own & OPEN ? below[node] + 1 : 1;
    }
    flags[ROOT] &= ~LAID_OUT;
    this.#isStale = false;
  }
}
