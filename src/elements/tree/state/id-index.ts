import type { TreeItemId } from '../types.js';

/** Differs from page to page, so that no data can be made to collide. */
const SEED = Math.random() * 2 ** 32;
/**
 * The bits of a slot that hold the node. The rest hold part of the id's hash, so most ids need no
 * comparing.
 */
const NODE_BITS = 2 ** 25 - 1;

function mix(hash: number, unit: number): number {
  hash = Math.imul(hash ^ unit, 0x9e3779b1);
  return hash ^ (hash >>> 15);
}

/** It reads from the end, so that a whole number hashes as its text does without becoming one. */
function hashOf(id: TreeItemId): number {
  let hash = SEED | 0;
  if (typeof id === 'number' && id > 0 && (id | 0) === id) {
    for (let rest = id; rest > 0; rest = (rest / 10) | 0) hash = mix(hash, 48 + (rest % 10));
    return hash;
  }
  const key = String(id);
  for (let i = key.length; i--;) hash = mix(hash, key.charCodeAt(i));
  return hash;
}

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
    return this.#slots[this.#slotOf(id, hashOf(id))] & NODE_BITS;
  }

  /** Like `get`. Hashing all first lets the processor wait for many slots at once. */
  getAll(ids: readonly TreeItemId[]): number[] {
    const hashes = new Int32Array(ids.length);
    for (let i = 0; i < ids.length; i++) hashes[i] = hashOf(ids[i]);
    return ids.map((id, i) => this.#slots[this.#slotOf(id, hashes[i])] & NODE_BITS);
  }

  /** Points a node's id at that node. Returns the node that the id pointed at before, or 0. */
  claim(node: number, hash = hashOf(this.#ids[node])): number {
    const slot = this.#slotOf(this.#ids[node], hash);
    const before = this.#slots[slot] & NODE_BITS;
    this.#slots[slot] = (hash & ~NODE_BITS) | node;
    return before;
  }

  /** Claims every node, hashing all first. Returns the first two that share an id, if any do. */
  claimAll(): [first: number, second: number] | undefined {
    const ids = this.#ids;
    const hashes = new Int32Array(ids.length);
    for (let node = 1; node < ids.length; node++) hashes[node] = hashOf(ids[node]);
    for (let node = 1; node < ids.length; node++) {
      const first = this.claim(node, hashes[node]);
      if (first) return [first, node];
    }
    return undefined;
  }

  clear(): void {
    this.#slots.fill(0);
  }

  /** Makes room for this many nodes in all, with about a quarter of the slots left empty. */
  reserve(size: number): void {
    const old = this.#slots;
    const slots = Math.ceil(size * 1.3) + 1;
    if (slots <= old.length) return;
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(slots)));
    for (const entry of old) if (entry) this.claim(entry & NODE_BITS);
  }

  #slotOf(id: TreeItemId, hash: number): number {
    const slots = this.#slots;
    const last = slots.length - 1;
    for (let slot = hash & last; ; slot = (slot + 1) & last) {
      const entry = slots[slot];
      if (entry === 0) return slot;
      if ((entry ^ hash) & ~NODE_BITS) continue;
      const other = this.#ids[entry & NODE_BITS];
      if (other === id || String(other) === String(id)) return slot;
    }
  }
}
