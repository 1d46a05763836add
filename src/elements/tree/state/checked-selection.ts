import type { TreeCascade } from '../types.js';
import { ABOVE_MATCH, DISABLED, MIXED, SELECTED, UNMATCHED } from './flags.js';
import type { Order } from './order.js';
import { Selection } from './selection.js';
import type { Store } from './store.js';

// What a folder learns from the nodes below it.
const SOME_CHECKED = 1;
const SOME_CLEAR = 2;

// What a choice takes on its way down.
const MATCHES = 1;
const EVERYTHING = 2;

/** Boxes that cascade: a choice flows down, and each folder's box follows those below it. */
export class CheckedSelection extends Selection {
  readonly #cascade: TreeCascade;

  constructor(store: Store, order: Order, cascade: TreeCascade) {
    super(store, order);
    this.#cascade = cascade;
  }

  override get reported(): readonly number[] {
    const { store, nodes } = this;
    if (this.#cascade === 'top') return nodes.filter((node) => !this.has(store.parent[node]));
    if (this.#cascade === 'all') return nodes;
    return nodes.filter((node) => !store.childrenOf(node).some((child) => this.has(child)));
  }

  override set(nodes: readonly number[], checked: boolean): void {
    for (const node of nodes) this.store.mark(node, SELECTED, checked);
    this.#flowDown(nodes, checked, false);
  }

  override choose(nodes: readonly number[], checked: boolean): void {
    this.#flowDown(nodes, checked, true);
  }

  override toggle(node: number): void {
    if (this.store.has(node, DISABLED)) return;
    const wasChecked = this.has(node);
    // A row with no match below it is itself the match, and stands for all that it holds.
    if (!this.store.has(node, ABOVE_MATCH)) return this.set([node], !wasChecked);
    // A folder stays mixed once all its matches are checked, and the next click must clear them.
    const before = this.nodes.length;
    this.choose([node], true);
    if (this.nodes.length === before) this.choose([node], false);
  }

  override clear(): void {
    const { flags } = this.store;
    for (let node = 0; node < flags.length; node++) flags[node] &= ~MIXED;
    super.clear();
  }

  override refresh(): void {
    const { flags, parent } = this.store;
    const { all } = this.order;
    const found = new Uint8Array(this.store.size);
    for (let i = all.length; i--;) {
      const node = all[i];
      const below = found[node];
      let own = flags[node] & ~MIXED;
      if (below && !(own & DISABLED)) own = below & SOME_CLEAR ? own & ~SELECTED : own | SELECTED;
      if (below & SOME_CHECKED && !(own & SELECTED)) own |= MIXED;
      flags[node] = own;
      // A disabled box cannot be checked, so it must not keep its folder from being.
      found[parent[node]] |=
        below | (own & SELECTED ? SOME_CHECKED : own & DISABLED ? 0 : SOME_CLEAR);
    }
    super.refresh();
  }

  #flowDown(tops: readonly number[], checked: boolean, sparesUnmatched: boolean): void {
    if (tops.length === 0) return;
    const { store } = this;
    const { all } = this.order;
    const reached = new Uint8Array(store.size);
    for (const node of tops) reached[node] = sparesUnmatched ? MATCHES : EVERYTHING;
    for (let i = 0; i < all.length; i++) {
      const node = all[i];
      if (!(reached[node] |= reached[store.parent[node]])) continue;
      // A match with none below it stands for all that it holds, or its box could not be checked.
      if (!store.has(node, UNMATCHED | ABOVE_MATCH | DISABLED)) reached[node] = EVERYTHING;
      const passOver = reached[node] & EVERYTHING ? DISABLED : DISABLED | UNMATCHED;
      if (!store.has(node, passOver)) store.mark(node, SELECTED, checked);
    }
    this.refresh();
  }
}
