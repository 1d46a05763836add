import { mustBe } from '../../../services/errors/describe.js';
import type { TreeItem, TreeItemId } from '../types.js';
import { isText } from './arguments.js';
import { Contents, NO_CONTENTS } from './contents.js';
import { DISCARDED, REMOVED } from './flags.js';
import { IdIndex } from './id-index.js';
import type { Paging } from './paging.js';

/** The unseen parent of the top level. */
export const ROOT = 0;
/** No node. */
export const NONE = -1;
const NO_ITEM: TreeItem = {};

/** The names of an item's fields. */
export interface ItemKeys {
  id: string;
  label: string;
  children: string;
  leaf?: string;
  /** In a table, a row with no label goes by its id. */
  isLabelOptional?: boolean;
}

export const DEFAULT_KEYS: ItemKeys = { id: 'id', label: 'label', children: 'children' };

/**
 * The items, with one array for each property. A node is an index into these arrays, which avoids
 * an object for each node. Removed nodes keep their index, so that undo can restore them.
 */
export class Store {
  readonly keys: ItemKeys;
  readonly ids: TreeItemId[];
  /** The author's objects. An edit swaps in a copy. */
  readonly items: TreeItem[];
  readonly contents: (Contents | undefined)[];
  readonly byId: IdIndex;
  parent: Int32Array;
  /** The node's position among its parent's children, in the data's order. */
  index: Int32Array;
  flags: Uint16Array;
  /** How many items are in the tree. */
  count = 0;
  /** Whether it ever held a lazy folder. */
  hasLazy = false;
  /** Set if the items come from a `source`. */
  paging: Paging | undefined;

  /** The ids of the rows that a person has edited, and that keep their place in the sort and the search. */
  readonly held = new Set<string>();

  #free: number[] = [];
  /** How many removed nodes the last `recycle` had to keep. */
  #kept = 0;

  constructor(keys = DEFAULT_KEYS, itemCount = 0) {
    const size = itemCount + 1;
    this.keys = keys;
    this.ids = new Array(size);
    this.byId = new IdIndex(this.ids);
    this.items = new Array(size);
    this.contents = new Array(size);
    this.contents[ROOT] = new Contents();
    this.parent = new Int32Array(size);
    this.index = new Int32Array(size);
    this.flags = new Uint16Array(size);
  }

  /** One more than the highest node. */
  get size(): number {
    return this.ids.length;
  }

  /** Whether enough nodes have been removed to make a full pass of `recycle` worthwhile. */
  get isWasteful(): boolean {
    const removed = this.size - 1 - this.count - this.#free.length;
    return removed - this.#kept > 4096 + (this.count + this.#kept) / 8;
  }

  has(node: number, flag: number): boolean {
    return (this.flags[node] & flag) !== 0;
  }

  isHeld(node: number): boolean {
    return this.held.size > 0 && this.held.has(String(this.ids[node]));
  }

  mark(node: number, flag: number, on: unknown): void {
    if (on) this.flags[node] |= flag;
    else this.flags[node] &= ~flag;
  }

  /** Leaves alone the nodes that have a flag of `unless`. */
  markAll(nodes: readonly number[], flag: number, on: unknown, unless = 0): void {
    const { flags } = this;
    const added = on ? flag : 0;
    for (let i = 0; i < nodes.length; i++)
      if (!(flags[nodes[i]] & unless)) flags[nodes[i]] = (flags[nodes[i]] & ~flag) | added;
  }

  /** The node with this id, or `NONE`. */
  find(id: TreeItemId): number {
    const node = this.byId.get(id);
    return node === ROOT || this.flags[node] & REMOVED ? NONE : node;
  }

  /** The folder with this id, which is `null` for the top level. */
  findFolder(id: TreeItemId | null): number {
    return id === null ? ROOT : this.find(id);
  }

  /** The nodes of those ids that are in the tree. */
  findAll(ids: readonly TreeItemId[]): number[] {
    return this.byId.getAll(ids).filter((node) => node !== ROOT && !this.has(node, REMOVED));
  }

  require(id: TreeItemId): number {
    if (!isText(id)) throw mustBe('An id', 'a string or number', id);
    const node = this.find(id);
    if (node === NONE) throw new RangeError(`The tree has no item with the id "${id}".`);
    return node;
  }

  requireAll(ids: readonly TreeItemId[]): number[] {
    const nodes = this.byId.getAll(ids);
    const missing = nodes.findIndex((node) => node === ROOT || this.has(node, REMOVED));
    if (missing >= 0) this.require(ids[missing]);
    return nodes;
  }

  idsOf(nodes: readonly number[]): TreeItemId[] {
    return nodes.map((node) => this.ids[node]);
  }

  /** A parent's id as the public API gives it: `null` for the top level. */
  parentId(parent: number): TreeItemId | null {
    return parent === ROOT ? null : this.ids[parent];
  }

  label(node: number): string {
    return String(this.items[node][this.keys.label] ?? this.ids[node]);
  }

  contentsOf(node: number): Readonly<Contents> {
    return this.contents[node] ?? NO_CONTENTS;
  }

  childrenOf(node: number): readonly number[] {
    return this.contentsOf(node).nodes;
  }

  /** Gives a node its children. Those before `from` already know their place. */
  setChildren(parent: number, children: number[], from = 0): void {
    (this.contents[parent] ??= new Contents()).nodes = children;
    for (let i = from; i < children.length; i++) {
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
      const contents = this.contents[nodes[i]];
      if (contents) for (const child of contents.nodes) nodes.push(child);
    }
    return nodes;
  }

  /** Makes room for `extra` calls of `create`. */
  reserve(extra: number): void {
    const size = this.size + Math.max(0, extra - this.#free.length);
    this.byId.reserve(size);
    if (size <= this.flags.length) return;
    const length = Math.ceil(size * 1.25);
    const copy = <T extends Int32Array | Uint16Array>(from: T, to: T): T => (to.set(from), to);
    this.parent = copy(this.parent, new Int32Array(length));
    this.index = copy(this.index, new Int32Array(length));
    this.flags = copy(this.flags, new Uint16Array(length));
  }

  /**
   * A node that is not in the tree yet. An item that comes again, as in a reload, gets the node
   * that it had, so that the history still knows it.
   */
  create(id: TreeItemId, item: TreeItem, flags: number): number {
    const known = this.byId.get(id);
    const node = this.has(known, DISCARDED) ? known : (this.#free.pop() ?? this.size);
    this.ids[node] = id;
    this.items[node] = item;
    this.flags[node] = flags | REMOVED;
    this.contents[node] = undefined;
    this.byId.claim(node);
    return node;
  }

  /** Releases the item of a removed node. */
  discard(node: number): void {
    this.flags[node] = REMOVED | DISCARDED;
    this.items[node] = NO_ITEM;
    this.contents[node] = undefined;
  }

  /** Frees every node that is out of the tree, except `needed` and those below them. */
  recycle(needed: readonly number[]): void {
    const kept = new Set(this.subtrees(needed.filter((node) => this.has(node, REMOVED))));
    this.#kept = kept.size;
    this.#free = [];
    this.byId.clear();
    // These go first, so that a node in the tree wins an id that both have.
    for (const node of kept) this.byId.claim(node);
    for (let node = this.size - 1; node > ROOT; node--) {
      if (!this.has(node, REMOVED)) this.byId.claim(node);
      else if (!kept.has(node)) {
        this.discard(node);
        this.ids[node] = '';
        this.#free.push(node);
      }
    }
  }
}
