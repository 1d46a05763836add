import type { Ordering } from './compare.js';
import { ABOVE_PICKED, FOLDER, PICKED } from './flags.js';
import { mapInSteps } from './in-steps.js';
import { ROOT, type Store } from './store.js';
import type { Tallies } from './tallies.js';

/** Up to this many children are put in their places one by one. For more, all are sorted. */
const FEW = 256;
const ALL = 'all';

/** The first place from `at` on whose node passes, or the end. The engine optimises it sooner than a long walk. */
function skim(nodes: readonly number[], at: number, passes: (node: number) => unknown): number {
  while (at < nodes.length && !passes(nodes[at])) at++;
  return at;
}

/** The order that rows are shown in. Sorting is a view: the data keeps its own order. */
export class Order {
  readonly #store: Store;
  readonly #tallies: Tallies;
  /** For each folder, the children that may be out of place. */
  readonly #unsorted = new Map<number, Set<number> | typeof ALL>();
  /** What must be sorted again once no row is held, as it was sorted among rows that were. */
  #afterRelease: Set<number> | typeof ALL = new Set();
  #ordering: Ordering | undefined;
  #job: Generator<void, void> | undefined;

  constructor(store: Store, tallies: Tallies) {
    this.#store = store;
    this.#tallies = tallies;
  }

  get ordering(): Ordering | undefined {
    return this.#ordering;
  }

  get hasWork(): boolean {
    return this.#unsorted.size > 0 || !!this.#job;
  }

  childrenOf(node: number): readonly number[] {
    const { sorted, nodes } = this.#store.contentsOf(node);
    return sorted ?? nodes;
  }

  /** Visits the nodes under `top` in tree order. It enters those for which `visit` says so. */
  walk(top: number, visit: (node: number) => unknown): void {
    const [lists, places] = [[this.childrenOf(top)], [0]];
    while (lists.length > 0) {
      const siblings = lists.at(-1)!;
      const next = skim(siblings, places.pop()!, visit);
      if (next === siblings.length) lists.pop();
      else {
        lists.push(this.childrenOf(siblings[next]));
        places.push(next + 1, 0);
      }
    }
  }

  /** The nodes under `top` that pass `takes`, in tree order. It looks only in folders that pass `enters`. */
  collect(
    top: number,
    takes: (node: number) => unknown,
    enters: (node: number) => unknown = () => true,
  ): number[] {
    const { flags } = this.#store;
    const found: number[] = [];
    this.walk(top, (node) => {
      if (takes(node)) found.push(node);
      return flags[node] & FOLDER && enters(node);
    });
    return found;
  }

  /** The given nodes that are not inside another of them, in tree order. */
  topmost(nodes: readonly number[]): number[] {
    if (nodes.length < 2) return nodes.slice();
    const { flags, parent } = this.#store;
    const above: number[] = [];
    nodes.forEach((node) => {
      flags[node] |= PICKED;
      while ((node = parent[node]) !== ROOT && !(flags[node] & ABOVE_PICKED)) {
        flags[node] |= ABOVE_PICKED;
        above.push(node);
      }
    });
    const tops: number[] = [];
    this.walk(ROOT, (node) => {
      if (flags[node] & PICKED) tops.push(node);
      return (flags[node] & (PICKED | ABOVE_PICKED)) === ABOVE_PICKED;
    });
    this.#store.markAll(nodes, PICKED, false);
    this.#store.markAll(above, ABOVE_PICKED, false);
    return tops;
  }

  /** Starts a sort, which `work` carries out. */
  sortBy(ordering: Ordering | undefined): void {
    this.#ordering = ordering;
    this.#job = undefined;
    this.#unsorted.clear();
    this.#store.contents.forEach((contents, node) => {
      if (ordering && contents) this.#unsorted.set(node, ALL);
      else if (contents?.sorted) {
        contents.sorted = undefined;
        this.#tallies.reordered(node);
      }
    });
  }

  /** Call when any item may have changed. */
  sortAgain(): void {
    if (this.#store.held.size > 0) this.#afterRelease = ALL;
    else this.sortBy(this.#ordering);
  }

  /** Call for the nodes that were held in their places, once none is. */
  release(nodes: readonly number[]): void {
    const others = this.#afterRelease;
    this.#afterRelease = new Set();
    if (others === ALL) return this.sortBy(this.#ordering);
    for (const node of [...nodes, ...others]) this.displace(node);
  }

  /** Call for a new folder. */
  sortChildren(parent: number): void {
    if (this.#ordering) this.#unsorted.set(parent, ALL);
  }

  /** Call for a node that has a new parent, or whose item has changed. */
  displace(node: number): void {
    if (!this.#ordering || this.#store.isHeld(node)) return;
    if (this.#store.held.size > 0 && this.#afterRelease !== ALL) this.#afterRelease.add(node);
    const parent = this.#store.parent[node];
    const pending = this.#unsorted.get(parent) ?? new Set();
    if (pending !== ALL) this.#unsorted.set(parent, pending.add(node));
  }

  /** Sorts until it is done or `shouldPause` says so. */
  work(shouldPause: () => boolean): void {
    this.#job ??= this.#sortAll();
    while (!this.#job.next().done) if (shouldPause()) return;
    this.#job = undefined;
  }

  *#sortAll(): Generator<void, void> {
    for (const [parent, pending] of this.#unsorted) {
      this.#unsorted.delete(parent);
      const contents = this.#store.contents[parent];
      if (!contents) continue;
      if (pending !== ALL && pending.size <= FEW && contents.sorted) {
        contents.sorted = this.#placed(contents.sorted, pending);
      } else {
        const sorted = yield* this.#sorted(contents.nodes);
        if (contents !== this.#store.contents[parent]) continue;
        contents.sorted = this.#withLatestChildren(parent, sorted);
      }
      this.#tallies.reordered(parent);
    }
  }

  /** Sorts a copy of the items, so that a change during the sort does not restart it. */
  *#sorted(children: readonly number[]): Generator<void, number[]> {
    const ordering = this.#ordering!;
    const nodes = children.slice();
    const items = nodes.map((node) => this.#store.items[node]);
    return yield* mapInSteps(yield* ordering.placesOf(items), (place) => nodes[place]);
  }

  /**
   * Children may have been added or removed during a sort. New ones go last until they are sorted.
   */
  #withLatestChildren(parent: number, sorted: number[]): number[] {
    const store = this.#store;
    const children = store.childrenOf(parent);
    const stays = (node: number): boolean => children[store.index[node]] === node;
    if (sorted.length === children.length && sorted.every(stays)) return sorted;
    const stayed = sorted.filter(stays);
    const known = new Set(stayed);
    return stayed.concat(children.filter((node) => !known.has(node)));
  }

  #placed(sorted: readonly number[], displaced: ReadonlySet<number>): number[] {
    const { items, index, flags } = this.#store;
    const ordering = this.#ordering!;
    const moving: number[] = [];
    for (const node of displaced) flags[node] |= PICKED;
    const placed = sorted.filter((node) => !(flags[node] & PICKED && moving.push(node)));
    for (const node of displaced) flags[node] &= ~PICKED;
    for (const node of moving) {
      let [low, high] = [0, placed.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        const other = placed[middle];
        if ((ordering.compare(items[other], items[node]) || index[other] - index[node]) < 0)
          low = middle + 1;
        else high = middle;
      }
      placed.splice(low, 0, node);
    }
    return placed;
  }
}
