import { mustBe } from '../../../services/errors/describe.js';
import type { TreeItem, TreeItemId } from '../types.js';
import { isText } from './arguments.js';
import { REMOVED } from './flags.js';
import { IdIndex } from './id-index.js';

/** The unseen parent of the top level. */
export const ROOT = 0;
/** No node. */
export const NONE = -1;
const NO_NODES: readonly number[] = [];

/** The names of an item's fields. */
export interface ItemKeys {
  id: string;
  label: string;
  children: string;
  leaf?: string;
}

export const DEFAULT_KEYS: ItemKeys = { id: 'id', label: 'label', children: 'children' };

/**
 * The items, as one column for each fact. A node is an index into the columns, so a million of
 * them are a few flat arrays and not a million objects. Removed nodes keep their place, which
 * lets undo bring them back as they were.
 */
export class Store {
  readonly keys: ItemKeys;
  readonly ids: TreeItemId[];
  /** The author's objects. An edit swaps in a copy. */
  readonly items: TreeItem[];
  /** In the data's order. A list is replaced, never changed. */
  readonly children: (readonly number[] | undefined)[];
  readonly byId: IdIndex;
  parent: Int32Array;
  /** The node's position in its parent's `children`. */
  index: Int32Array;
  flags: Uint16Array;
  /** How many items are in the tree. */
  count = 0;
  /** Whether it ever held a lazy folder. */
  hasLazy = false;

  constructor(keys = DEFAULT_KEYS, itemCount = 0) {
    const size = itemCount + 1;
    this.keys = keys;
    this.ids = new Array(size);
    this.byId = new IdIndex(this.ids);
    this.items = new Array(size);
    this.children = new Array(size);
    this.parent = new Int32Array(size);
    this.index = new Int32Array(size);
    this.flags = new Uint16Array(size);
  }

  /** One more than the highest node. */
  get size(): number {
    return this.ids.length;
  }

  has(node: number, flag: number): boolean {
    return (this.flags[node] & flag) !== 0;
  }

  mark(node: number, flag: number, on: unknown): void {
    if (on) this.flags[node] |= flag;
    else this.flags[node] &= ~flag;
  }

  /** The node with this id, or `NONE`. */
  find(id: TreeItemId): number {
    const node = this.byId.get(id);
    return node === ROOT || this.flags[node] & REMOVED ? NONE : node;
  }

  /** The nodes of those ids that are in the tree. */
  findAll(ids: readonly TreeItemId[]): number[] {
    return ids.map((id) => this.find(id)).filter((node) => node !== NONE);
  }

  require(id: TreeItemId): number {
    if (!isText(id)) throw mustBe('An id', 'a string or number', id);
    const node = this.find(id);
    if (node === NONE) throw new RangeError(`The tree has no item with the id "${id}".`);
    return node;
  }

  idsOf(nodes: readonly number[]): TreeItemId[] {
    return nodes.map((node) => this.ids[node]);
  }

  /** A parent's id as the public API gives it: `null` for the top level. */
  parentId(parent: number): TreeItemId | null {
    return parent === ROOT ? null : this.ids[parent];
  }

  label(node: number): string {
    return String(this.items[node][this.keys.label]);
  }

  childrenOf(node: number): readonly number[] {
    return this.children[node] ?? NO_NODES;
  }

  setChildren(parent: number, children: readonly number[]): void {
    this.children[parent] = children;
    for (let i = 0; i < children.length; i++) {
      this.parent[children[i]] = parent;
      this.index[children[i]] = i;
    }
  }

  /** The node and those above it, nearest first, without the root. */
  lineage(node: number): number[] {
    const nodes = [];
    for (; node > ROOT; node = this.parent[node]) nodes.push(node);
    return nodes;
  }

  /** These nodes and all below them, parents before their children. */
  subtrees(tops: readonly number[]): number[] {
    const nodes = tops.slice();
    for (let i = 0; i < nodes.length; i++) {
      const children = this.children[nodes[i]];
      if (children) for (const child of children) nodes.push(child);
    }
    return nodes;
  }

  /** Makes room in the typed columns for `extra` more nodes. */
  reserve(extra: number): void {
    this.byId.reserve(this.size + extra);
    if (this.size + extra <= this.flags.length) return;
    const length = Math.ceil((this.size + extra) * 1.25);
    const copy = <T extends Int32Array | Uint16Array>(from: T, to: T): T => (to.set(from), to);
    this.parent = copy(this.parent, new Int32Array(length));
    this.index = copy(this.index, new Int32Array(length));
    this.flags = copy(this.flags, new Uint16Array(length));
  }
}
