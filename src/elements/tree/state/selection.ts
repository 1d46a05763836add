import { DISABLED, SELECTED } from './flags.js';
import type { Order } from './order.js';
import type { Store } from './store.js';

/** The chosen nodes, each on its own. It is a bit in the store, so choosing all is one loop. */
export class Selection {
  protected readonly store: Store;
  protected readonly order: Order;
  #nodes: readonly number[] | undefined;

  constructor(store: Store, order: Order) {
    this.store = store;
    this.order = order;
  }

  /** In tree order. It is the same array until something changes. */
  get nodes(): readonly number[] {
    if (this.#nodes) return this.#nodes;
    const { flags } = this.store;
    const { all } = this.order;
    const nodes = [];
    for (let i = 0; i < all.length; i++) if (flags[all[i]] & SELECTED) nodes.push(all[i]);
    return (this.#nodes = nodes);
  }

  /** The nodes whose ids stand for the selection. */
  get reported(): readonly number[] {
    return this.nodes;
  }

  has(node: number): boolean {
    return this.store.has(node, SELECTED);
  }

  /** Sets just what it is told to, as an assignment does, disabled nodes included. */
  set(nodes: readonly number[], selected: boolean): void {
    for (const node of nodes) this.store.mark(node, SELECTED, selected);
    // A click selects one row of none, and must not cost a pass over a million.
    const isOnlyOne = selected && nodes.length === 1 && this.#nodes?.length === 0;
    if (isOnlyOne) this.#nodes = [nodes[0]];
    else if (nodes.length > 0) this.refresh();
  }

  /** A person's choice, which passes over disabled nodes. */
  choose(nodes: readonly number[], selected: boolean): void {
    const { flags } = this.store;
    this.set(
      nodes.filter((node) => !(flags[node] & DISABLED)),
      selected,
    );
  }

  toggle(node: number): void {
    this.choose([node], !this.has(node));
  }

  clear(): void {
    for (const node of this.nodes) this.store.mark(node, SELECTED, false);
    this.#nodes = [];
  }

  /** Call after nodes were added, removed or reordered. */
  refresh(): void {
    this.#nodes = undefined;
  }
}
