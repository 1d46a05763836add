import { Contents } from '../../state/contents.js';
import { UNLOADED, UNPLACED } from '../../state/flags.js';
import type { Listing } from '../../state/paging.js';
import { NONE, type Store } from '../../state/store.js';

/**
 * What is known of one folder on the server. Its children that have rows come first, in the server's
 * order, and those that are `UNPLACED` follow. A gap stands for any number of rows that are not
 * held, so a million rows take no more memory than a hundred.
 */
export class FolderListing implements Listing {
  readonly gaps = new Map<number, number>();
  missing = 0;
  /** How many rows the folder has, held or not. */
  total = 0;
  /** Set once the rows have shown the server's `total` to be wrong: what it says, and the truth. */
  miscount: { told: number; total: number } | undefined;
  isWhole = true;
  isCounted = true;
  /** Whether the children came in one piece, so that the server cannot be asked for a part. */
  isPlain = true;
  /** The children whose rows are up to date. The others stay on show until their page comes. */
  readonly fresh = new Set<number>();

  readonly #store: Store;
  readonly #folder: number;

  private constructor(store: Store, folder: number) {
    [this.#store, this.#folder] = [store, folder];
  }

  /** A folder's listing, which is made when it is first needed. */
  static of(store: Store, folder: number): FolderListing {
    const contents = (store.contents[folder] ??= new Contents());
    if (contents.listing) return contents.listing as FolderListing;
    const listing = (contents.listing = new FolderListing(store, folder));
    listing.total = contents.nodes.length;
    contents.isLaidOut = false;
    if (store.has(folder, UNLOADED)) listing.isWhole = listing.isCounted = false;
    else for (const node of contents.nodes) listing.fresh.add(node);
    return listing;
  }

  /** Whether every row is held and up to date. */
  get isComplete(): boolean {
    return this.isCounted && this.fresh.size === this.total;
  }

  /** The position of each child that has a row, in order. */
  positions(): Map<number, number> {
    const positions = new Map<number, number>();
    let position = 0;
    for (const node of this.#store.childrenOf(this.#folder)) {
      if (this.#store.has(node, UNPLACED)) continue;
      position += this.gaps.get(node) ?? 0;
      positions.set(node, position++);
    }
    return positions;
  }

  /** Gives the folder these children. Those that `positions` leaves out have no row. */
  arrange(children: Iterable<number>, positions: ReadonlyMap<number, number>, total: number): void {
    const store = this.#store;
    const placed = [...positions.keys()].sort((a, b) => positions.get(a)! - positions.get(b)!);
    const unplaced = [...children].filter((node) => !positions.has(node));
    this.gaps.clear();
    let next = 0;
    for (const node of placed) {
      const position = positions.get(node)!;
      if (position > next) this.gaps.set(node, position - next);
      next = position + 1;
      store.mark(node, UNPLACED, false);
    }
    this.total = Math.max(total, next);
    if (this.total > next) this.gaps.set(NONE, this.total - next);
    this.missing = this.total - placed.length;
    for (const node of unplaced) store.mark(node, UNPLACED, true);
    for (const node of this.fresh) if (!positions.has(node)) this.fresh.delete(node);
    store.setChildren(this.#folder, placed.concat(unplaced));
  }

  /** Takes children out, and leaves gaps where their rows were. */
  release(leaving: ReadonlySet<number>): void {
    const positions = this.positions();
    for (const node of leaving) positions.delete(node);
    const staying = this.#store.childrenOf(this.#folder).filter((node) => !leaving.has(node));
    this.arrange(staying, positions, this.total);
  }

  /** Marks every row as possibly out of date. */
  doubt(): void {
    this.fresh.clear();
    this.isCounted = false;
  }
}

/** Every listing in the store, those of removed folders included. */
export function listingsIn(store: Store): Map<number, FolderListing> {
  const listings = new Map<number, FolderListing>();
  store.contents.forEach((it, node) => it && listings.set(node, FolderListing.of(store, node)));
  return listings;
}

/** Whether a node has a row that is up to date. */
export const isFresh = (store: Store, node: number): boolean =>
  FolderListing.of(store, store.parent[node]).fresh.has(node);
