// What the state needs to know of a server's pages. The code is in `server/`.
import type { AimedPlacement } from './placement.js';

/** A row that must be loaded, and so the page or the whole folder that it is in. */
export interface Need {
  folder: number;
  position: number;
  /** Whether a placeholder stands for it. */
  isVacant?: boolean;
}

/** Where a folder's children stand among all that the server has in it. */
export interface Listing {
  /**
   * How many unloaded rows lie just before each child. The key `NONE` counts those after the last.
   */
  readonly gaps: ReadonlyMap<number, number>;
  /** The sum of the gaps. */
  readonly missing: number;
  /** Whether the number of rows came from the server and is still thought to be right. */
  readonly isCounted: boolean;
  /** Whether every child is held, with a row or without. */
  readonly isWhole: boolean;
}

/** The places in a list of siblings, from before the first to after the last. */
export interface Places {
  /** The index that the public API gives a place. */
  indexAt(place: number): number;
  /** The sibling that follows a place, or `NONE`. */
  nextAt(place: number): number;
}

/** What differs in a store whose folders are held only in part. */
export interface Paging {
  /** Whether the rows are in the server's stored order: it neither sorts nor filters. */
  readonly isOrdered: boolean;
  /** How many items the server has in these subtrees, the nodes themselves included. */
  sizeOf(tops: readonly number[]): number;
  placesIn(parent: number, without: ReadonlySet<number>): Places;
  /** Call before nodes come, go or move, and call what it returns afterwards. */
  willPlace(placements: readonly AimedPlacement[]): () => void;
}
