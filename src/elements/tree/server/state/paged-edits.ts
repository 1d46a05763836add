import { copyOf } from '../../state/arguments.js';
import { NO_SORTS } from '../../state/columns.js';
import { FOLDER, MATCH, PARTIAL, REMOVED, UNPLACED } from '../../state/flags.js';
import type { Paging, Places } from '../../state/paging.js';
import type { AimedPlacement } from '../../state/placement.js';
import { NONE, ROOT, type Store } from '../../state/store.js';
import type { TreePageRequest, TreeSort, TreeWhere } from '../../types.js';
import { FolderListing } from './listing.js';

/** What the server is asked to sort and filter by. */
export interface Query {
  sorts: readonly TreeSort[];
  filter: string;
  /** Only a table has one. */
  where?: TreeWhere;
}

export const NO_QUERY: Query = { sorts: NO_SORTS, filter: '' };

/** Whether the server leaves rows out. */
export const isNarrowed = ({ filter, where }: Pick<Query, 'filter' | 'where'>): boolean =>
  filter !== '' || Object.keys(where ?? {}).length > 0;

/** A query as a source is told it, in copies. */
export function asked({
  sorts,
  filter,
  where,
}: Query): Pick<TreePageRequest, keyof Query | 'sort'> {
  const copies = sorts.map(({ key, direction }) => ({ key, direction }));
  return {
    sort: copies[0] ?? null,
    filter,
    ...(where && { sorts: copies, where: copyOf(where) }),
  };
}

/** How many items the server says lie below a node, if it says so. */
export function descendantsOf(store: Store, node: number): number | undefined {
  const { descendants } = store.items[node] ?? {};
  return typeof descendants === 'number' && descendants >= 0 ? descendants : undefined;
}

/** Keeps the gaps and the counts right through edits, or marks a folder to be loaded again. */
export class PagedEdits implements Paging {
  /** The sort and filter that the current rows were loaded with. */
  query = NO_QUERY;
  /**
   * The ids whose `selected` or `expanded` field has been applied. It must not be applied twice.
   */
  readonly started = new Set<string>();
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  get isOrdered(): boolean {
    return this.query.sorts.length === 0 && !isNarrowed(this.query);
  }

  sizeOf(tops: readonly number[]): number {
    const store = this.#store;
    const nodes = tops.slice();
    let size = 0;
    for (const node of nodes) {
      const contents = store.contentsOf(node);
      const listing = contents.listing as FolderListing | undefined;
      const told = store.has(node, FOLDER) ? descendantsOf(store, node) : 0;
      size++;
      if (told !== undefined) size += Math.max(told, contents.items);
      else {
        if (listing && !listing.isWhole) size += Math.max(0, listing.total - contents.nodes.length);
        for (const child of contents.nodes) nodes.push(child);
      }
    }
    return size;
  }

  placesIn(parent: number, without: ReadonlySet<number>): Places {
    const listing = FolderListing.of(this.#store, parent);
    const [nodes, indexes]: number[][] = [[], []];
    let left = 0;
    for (const [node, position] of listing.positions()) {
      if (without.has(node)) left++;
      else {
        nodes.push(node);
        indexes.push(position - left);
      }
    }
    return {
      indexAt: (place) => indexes[place] ?? listing.total - left,
      nextAt: (place) => (this.isOrdered ? (nodes[place] ?? NONE) : NONE),
    };
  }

  willPlace(placements: readonly AimedPlacement[]): () => void {
    const store = this.#store;
    const moved = new Map(placements.map((placement) => [placement.node, placement]));
    const folders = new Set<number>();
    for (const { node, parent } of placements) {
      const from = store.has(node, REMOVED) ? NONE : store.parent[node];
      const size = this.sizeOf([node]);
      this.#countInAncestors(from, -size);
      this.#countInAncestors(parent, size);
      folders.add(from).add(parent);
    }
    folders.delete(NONE);
    const finishers = [...folders].map((folder) => this.#willChange(folder, moved));
    return () => finishers.forEach((finish) => finish());
  }

  #countInAncestors(folder: number, change: number): void {
    const store = this.#store;
    for (const node of store.lineage(folder)) {
      const told = descendantsOf(store, node);
      if (told !== undefined)
        store.items[node] = { ...store.items[node], descendants: told + change };
    }
  }

  #willChange(folder: number, moved: ReadonlyMap<number, AimedPlacement>): () => void {
    const store = this.#store;
    const listing = FolderListing.of(store, folder);
    const isFiltered = folder === ROOT ? isNarrowed(this.query) : store.has(folder, PARTIAL);

    // How many rows that are not held lie before each child that stays.
    const missingBefore = new Map<number, number>();
    for (const [node, position] of listing.positions()) {
      missingBefore.set(node, position - store.index[node]);
    }
    const leavesUnseen = store
      .childrenOf(folder)
      .some((it) => moved.has(it) && store.has(it, UNPLACED));
    const arriving = new Set([...moved.keys()].filter((node) => store.has(node, REMOVED)));
    const isCertain = ({ node, before = NONE, isUncertain }: AimedPlacement): boolean =>
      (store.isHeld(node) && arriving.has(node)) ||
      (this.isOrdered && !isUncertain && (before === NONE || missingBefore.has(before)));

    return () => {
      const children = store.childrenOf(folder);
      const arrivals = children.filter((node) => moved.has(node));
      const isPlaced = (node: number): boolean =>
        moved.has(node) ? isCertain(moved.get(node)!) : missingBefore.has(node);
      const placed = children.filter(isPlaced);
      const positions = new Map<number, number>();
      // An added row goes directly before the next loaded row, which is what the server was told.
      for (let i = placed.length, missing = listing.missing; i--;) {
        if (!moved.has(placed[i])) missing = missingBefore.get(placed[i])!;
        positions.set(placed[i], i + missing);
      }
      listing.arrange(children, positions, placed.length + listing.missing);
      for (const node of arrivals) {
        if (positions.has(node) && listing.isCounted) listing.fresh.add(node);
        store.mark(node, MATCH, isFiltered && !store.has(node, PARTIAL));
      }
      if (leavesUnseen || !arrivals.every(isPlaced)) listing.doubt();
    };
  }
}
