import type { TreeCascade } from '../types.js';
import { Contents, NO_CONTENTS } from './contents.js';
import {
  CHANGING,
  CHOSEN,
  DISABLED,
  FOLDER,
  MATCH,
  OPEN,
  PARTIAL,
  REMOVED,
  UNLOADED,
  UNPLACED,
} from './flags.js';
import { NONE, ROOT, type Store } from './store.js';

/** What a change touches, so that what is cached about the rest can stay. */
export interface Reach {
  /** It may add, hide or move rows. */
  rows?: boolean;
  /** It may change the reported selection. */
  ticks?: boolean;
  /** The nodes whose descendants it changes too. */
  below?: readonly number[];
}

/**
 * Keeps the counts in each folder's `Contents`. A change subtracts its nodes from the counts and
 * adds them back afterwards, so its cost depends on the tree's depth and not on its size.
 */
export class Tallies {
  /** How ticks follow one another. Count again after changing this or `isFiltered`. */
  cascade: TreeCascade = 'off';
  isFiltered = false;
  /** Whether every folder's list of reported ids has been dropped since they were last listed. */
  wasCountedAll = false;
  /** The unloaded folders that were found open. The code that loads them takes them out. */
  readonly opened = new Set<number>();
  /** The folder that ends with one more row, in which a new item is being named. */
  draftParent = NONE;

  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  /** What the whole tree adds up to. */
  get total(): Readonly<Contents> {
    return this.#store.contentsOf(ROOT);
  }

  /** Whether a node was chosen, or is a folder all of whose children are known to be ticked. */
  isTicked(node: number): boolean {
    const flags = this.#store.flags[node];
    if (flags & CHOSEN) return true;
    if (this.cascade === 'off' || flags & (DISABLED | UNLOADED)) return false;
    const { tickedChildren, nodes, listing } = this.#store.contentsOf(node);
    return tickedChildren > 0 && tickedChildren === nodes.length && (listing?.isWhole ?? true);
  }

  /** Whether everything that is known to lie below a node is ticked. A disabled item may not be. */
  isFull(node: number): boolean {
    const { ticked, items } = this.#store.contentsOf(node);
    return ticked === items;
  }

  /** Whether a node's id is reported in place of all that lies below it. */
  speaksForAll(node: number): boolean {
    return this.cascade === 'top' && this.isTicked(node) && this.isFull(node);
  }

  /** Whether a ticked folder is reported only until the items that belong in its place have loaded. */
  isStandIn(node: number): boolean {
    const store = this.#store;
    const yields = this.cascade === 'leaves' || (this.cascade === 'top' && !this.isFull(node));
    const isWhole = !store.has(node, UNLOADED) && (store.contentsOf(node).listing?.isWhole ?? true);
    return yields && !isWhole && store.has(node, CHOSEN);
  }

  /** Whether a node's own id is reported, unless a folder above speaks for it. */
  isReported(node: number): boolean {
    if (!this.isTicked(node)) return false;
    if (this.cascade === 'top') return this.isFull(node) || this.isStandIn(node);
    if (this.cascade !== 'leaves') return true;
    return this.#store.contentsOf(node).items === 0 || this.isStandIn(node);
  }

  /** Sets or clears one flag on these nodes. */
  mark(nodes: readonly number[], flag: number, on: boolean, reach: Reach): void {
    this.change(nodes, reach, () => this.#store.markAll(nodes, flag, on));
  }

  /** Runs `mutate`, which may change these nodes' flags, children and parents, and no others'. */
  change(nodes: readonly number[], reach: Reach, mutate: () => void): void {
    // Recount everything for a large change. Do so with a source too: its store is small, and its
    // gaps change with its nodes.
    if (nodes.length > 64 + this.#store.count / 16 || (reach.rows && this.#store.paging)) {
      mutate();
      return this.countAll();
    }
    const changing: number[] = [];
    for (const node of nodes) this.#takeOut(node, changing);
    mutate();
    for (const node of reach.below ?? []) this.#countBelow(node);
    this.#putBack(changing, reach);
  }

  countAll(): void {
    this.wasCountedAll = true;
    this.#countBelow(ROOT);
  }

  /** Call after a folder's children have changed their order and nothing else. */
  reordered(node: number): void {
    const { contents, parent } = this.#store;
    contents[node]!.isLaidOut = false;
    if (contents[node]!.reported > 0) contents[ROOT]!.reportedIds = undefined;
    for (; contents[node]?.reportedIds && contents[node]!.reported > 0; node = parent[node]) {
      contents[node]!.reportedIds = undefined;
    }
  }

  #takeOut(node: number, changing: number[]): void {
    const { flags, parent, contents } = this.#store;
    const start = changing.length;
    for (; node !== ROOT && !(flags[node] & CHANGING); node = parent[node]) {
      flags[node] |= CHANGING;
      changing.push(node);
      if (flags[node] & REMOVED) return;
    }
    // From the top down, since what a folder adds depends on what its children add.
    for (let i = changing.length; i-- > start;) {
      this.#add(changing[i], contents[parent[changing[i]]]!, -1);
    }
  }

  #putBack(changing: readonly number[], reach: Reach): void {
    const { flags, parent, contents } = this.#store;
    for (const node of changing) {
      if (flags[node] & REMOVED) flags[node] &= ~CHANGING;
      else contents[parent[node]]!.changingChildren++;
    }
    for (let node of changing) {
      while (flags[node] & CHANGING && !contents[node]?.changingChildren) {
        flags[node] &= ~CHANGING;
        this.#finish(node, reach);
        this.#add(node, contents[parent[node]]!, 1);
        contents[(node = parent[node])]!.changingChildren--;
      }
    }
    this.#finish(ROOT, reach);
  }

  #finish(node: number, { rows, ticks }: Reach): void {
    const own = this.#store.contents[node];
    if (!own) return;
    if (rows) own.isLaidOut = false;
    if (ticks) own.reportedIds = undefined;
    const isOutdated = !this.#store.paging && own.isSifted !== own.matches > 0;
    if (node !== ROOT && isOutdated) this.#countChildren(node, own);
  }

  #countBelow(top: number): void {
    const { contents } = this.#store;
    // A folder is counted as soon as those in it are, while its children are still in the cache.
    // Until then, it waits on the stack as its complement.
    const stack = contents[top] ? [top] : [];
    while (stack.length > 0) {
      const folder = stack.pop()!;
      if (folder >= 0) this.#stackFolders(folder, stack);
      else {
        contents[~folder]!.reportedIds = undefined;
        this.#countChildren(~folder, contents[~folder]!);
      }
    }
  }

  #stackFolders(folder: number, stack: number[]): void {
    const { flags, contents } = this.#store;
    const { nodes } = contents[folder]!;
    stack.push(~folder);
    for (let i = 0; i < nodes.length; i++)
      if (flags[nodes[i]] & FOLDER && contents[nodes[i]]) stack.push(nodes[i]);
  }

  #holdsMatch(node: number, { nodes }: Contents): boolean {
    const { flags, contents, paging } = this.#store;
    if (paging) return (flags[node] & PARTIAL) !== 0;
    for (const child of nodes) {
      if (flags[child] & MATCH || (flags[child] & FOLDER && contents[child]?.matches)) return true;
    }
    return false;
  }

  #countChildren(node: number, own: Contents): void {
    const { flags } = this.#store;
    const isSifted = this.isFiltered && (node === ROOT || this.#holdsMatch(node, own));
    // A folder opens when it first holds a match.
    if (isSifted && !own.isSifted && node !== ROOT) flags[node] |= OPEN;
    own.isSifted = isSifted;
    own.isLaidOut = false;
    own.rows = (own.listing?.missing ?? 0) + (node === this.draftParent ? 1 : 0);
    own.items = own.matches = own.unseen = 0;
    own.tickedChildren = own.reported = own.reportedInSight = own.taken = own.takenUnseen = 0;
    own.ticked = own.standIns = own.reportedUnplaced = 0;

    // Most nodes are leaves that the filter does not match, and those add up in bulk.
    let leaves = 0;
    let chosen = 0;
    const { nodes } = own;
    for (let i = 0; i < nodes.length; i++) {
      const child = nodes[i];
      if (flags[child] & (FOLDER | MATCH | UNPLACED)) this.#add(child, own, 1);
      else {
        leaves++;
        if (flags[child] & CHOSEN) chosen++;
      }
    }
    own.items += leaves;
    own.tickedChildren += chosen;
    own.ticked += chosen;
    own.reported += chosen;
    own.taken += chosen;
    if (isSifted) {
      own.unseen += leaves;
      own.takenUnseen += chosen;
    } else {
      own.rows += leaves;
      own.reportedInSight += chosen;
    }
  }

  /** Adds a node's share to its parent's counts, or with a `sign` of -1 takes it away. */
  #add(node: number, sum: Contents, sign: number): void {
    const flags = this.#store.flags[node];
    const own = (flags & FOLDER && this.#store.contents[node]) || NO_CONTENTS;
    const size = own.items + 1;
    const matches = own.matches + (flags & MATCH ? 1 : 0);
    const isShown = matches > 0 || !sum.isSifted || (flags & PARTIAL) !== 0;
    const isOpen = (flags & OPEN) !== 0;
    const hidesContents = !isShown || !(isOpen || own.isSifted);
    const unseen = hidesContents ? size - Number(isShown) : own.unseen;
    sum.items += sign * size;
    sum.matches += (sign * matches) | 0;
    sum.unseen += (sign * unseen) | 0;
    if (isShown && !(flags & UNPLACED)) sum.rows += sign * (isOpen ? own.rows + 1 : 1);
    if (isOpen && flags & UNLOADED) this.opened.add(node);
    if (!(flags & CHOSEN) && own.taken === 0) return;

    const isTicked = this.isTicked(node);
    const itself = this.isReported(node) ? 1 : 0;
    const speaksForAll = this.speaksForAll(node);
    const inSight = itself + (isOpen && !speaksForAll ? own.reportedInSight : 0);
    const unplaced = flags & UNPLACED ? inSight : inSight > itself ? own.reportedUnplaced : 0;
    const takenUnseen = isTicked ? unseen : hidesContents ? own.taken : own.takenUnseen;
    if (isTicked) sum.tickedChildren += sign;
    sum.ticked += sign * (own.ticked + Number(isTicked));
    sum.taken += sign * (isTicked ? size : own.taken);
    sum.reported += sign * (speaksForAll ? 1 : itself + own.reported);
    // `| 0` turns -0 into 0, which keeps these fields small integers for the engine.
    if (isShown) sum.reportedInSight += (sign * inSight) | 0;
    if (isShown) sum.reportedUnplaced += (sign * unplaced) | 0;
    sum.standIns += (sign * (own.standIns + Number(this.isStandIn(node)))) | 0;
    sum.takenUnseen += (sign * takenUnseen) | 0;
  }
}
