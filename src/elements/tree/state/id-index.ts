import type { TreeItemId } from '../types.js';

/** Differs from page to page, so that no data can be made to collide. */
const SEED = Math.random() * 2 ** 32;

/**
 * Finds nodes by id. A `Map` cannot be sized in advance, and growing one to a million keys takes
 * longer than all the rest of a load. This table is sized once, and holds node numbers only.
 */
export class IdIndex {
  readonly #ids: readonly TreeItemId[];
  /** Open addressing. An empty slot is 0, which is the root's number and so no item's. */
  #slots = new Int32Array();

  /** @param ids - The id of each node. It may grow, after a call of `reserve`. */
  constructor(ids: readonly TreeItemId[]) {
    this.#ids = ids;
    this.reserve(ids.length);
  }

  /** The node that last claimed this id, or 0. */
  get(id: TreeItemId): number {
    return this.#slots[this.#slotOf(id)];
  }

  /** Makes a node the one that its id finds. Returns the one that it found before, or 0. */
  claim(node: number): number {
    const slot = this.#slotOf(this.#ids[node]);
    const before = this.#slots[slot];
    this.#slots[slot] = node;
    return before;
  }

  clear(): void {
    this.#slots.fill(0);
  }

  /** Makes room for this many nodes in all, with half of the slots left empty. */
  reserve(size: number): void {
    const old = this.#slots;
    if (size * 2 <= old.length) return;
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(size * 2)));
    for (const node of old) if (node) this.claim(node);
  }

  #slotOf(id: TreeItemId): number {
    const key = String(id);
    const slots = this.#slots;
    let hash = SEED | 0;
    for (let i = 0; i < key.length; i++) {
      hash = Math.imul(hash ^ key.charCodeAt(i), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (; ; hash++) {
      const slot = hash & (slots.length - 1);
      if (slots[slot] === 0 || String(this.#ids[slots[slot]]) === key) return slot;
    }
  }
}
