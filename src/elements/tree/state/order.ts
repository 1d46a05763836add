import type { TreeItem } from '../types.js';
import { REMOVED } from './flags.js';
import { sortInSteps } from './sort-in-steps.js';
import { ROOT, type Store } from './store.js';

export type CompareItems = (a: TreeItem, b: TreeItem) => number;

/** Every node, each before its children, and siblings as `sorted` or else the data has them. */
export function walk(store: Store, sorted?: Map<number, readonly number[]>): Int32Array {
  const all = new Int32Array(store.count);
  const stack = [ROOT];
  for (let length = -1; stack.length > 0; length++) {
    const node = stack.pop()!;
    if (node !== ROOT) all[length] = node;
    const children = store.children[node] && (sorted?.get(node) ?? store.children[node]);
    if (children) for (let i = children.length; i--;) stack.push(children[i]);
  }
  return all;
}

/** The order that rows are shown in. Sorting is a view: the data keeps its own order. */
export class Order {
  readonly #store: Store;
  readonly #sorted = new Map<number, readonly number[]>();
  /** The parents whose children have yet to be sorted. */
  readonly #unsorted = new Set<number>();
  #compare: CompareItems | undefined;
  #job: Generator<void, void> | undefined;
  #all: Int32Array | undefined;

  constructor(store: Store) {
    this.#store = store;
  }

  /** Every node in tree order. Bulk work is one loop over this, forward or back, at any depth. */
  get all(): Int32Array {
    return (this.#all ??= walk(this.#store, this.#sorted.size > 0 ? this.#sorted : undefined));
  }

  get compare(): CompareItems | undefined {
    return this.#compare;
  }

  get hasWork(): boolean {
    return this.#unsorted.size > 0;
  }

  childrenOf(node: number): readonly number[] {
    return this.#sorted.get(node) ?? this.#store.childrenOf(node);
  }

  sortBy(compare: CompareItems | undefined): void {
    this.#compare = compare;
    this.#job = undefined;
    this.#unsorted.clear();
    if (compare) {
      this.#store.children.forEach((children, node) => children && this.#unsorted.add(node));
    } else if (this.#sorted.size > 0) {
      this.#sorted.clear();
      this.#all = undefined;
    }
  }

  /** Call with the parents whose children were added, removed, moved or changed. */
  childrenChanged(parents: Iterable<number>): void {
    const store = this.#store;
    this.#all = this.#job = undefined;
    if (!this.#compare) return;
    for (const parent of parents) {
      if (!store.children[parent]) continue;
      // Until they are sorted, newcomers stand last.
      const stayed = this.childrenOf(parent).filter(
        (node) =>
          store.parent[node] === parent && store.childrenOf(parent)[store.index[node]] === node,
      );
      const placed = new Set(stayed);
      const arrived = store.childrenOf(parent).filter((node) => !placed.has(node));
      this.#sorted.set(parent, stayed.concat(arrived));
      this.#unsorted.add(parent);
    }
  }

  /** Sorts until it is done or `shouldPause` says so. */
  work(shouldPause: () => boolean): void {
    this.#job ??= this.#sortAll();
    while (!this.#job.next().done) if (shouldPause()) return;
    this.#job = undefined;
  }

  *#sortAll(): Generator<void, void> {
    const { items, index } = this.#store;
    const compareItems = this.#compare!;
    const compare = (a: number, b: number): number =>
      compareItems(items[a], items[b]) || index[a] - index[b];
    for (const parent of this.#unsorted) {
      const isDiscarded = this.#store.has(parent, REMOVED) && !this.#store.children[parent];
      if (!isDiscarded)
        this.#sorted.set(parent, yield* sortInSteps(this.childrenOf(parent), compare));
      this.#unsorted.delete(parent);
      this.#all = undefined;
    }
  }
}
