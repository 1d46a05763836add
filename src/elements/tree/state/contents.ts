import type { Listing } from './paging.js';
import type { IdList } from './selection-record.js';

/** A folder's children, and what they add up to. `Tallies` keeps the numbers right. */
export class Contents {
  /** The children, in the data's order. */
  nodes: number[];
  /** The same, in the order of the sort, if there is one. */
  sorted: number[] | undefined = undefined;

  /** Set where a server lists the children page by page. */
  listing: Listing | undefined = undefined;

  /** How many items lie below, at any depth. */
  items = 0;
  /** How many of them the filter matches. */
  matches = 0;
  /** How many rows they take while the folder is open. */
  rows = 0;
  /** How many of them the filter keeps from view. */
  unseen = 0;

  tickedChildren = 0;
  /** How many of them show a tick. */
  ticked = 0;
  /** How many ids they add to the reported selection. */
  reported = 0;
  /** How many of those are rows while the folder is open. */
  reportedInSight = 0;
  /** How many of those in turn have no row yet, because their page is not loaded. */
  reportedUnplaced = 0;
  /** How many of the reported ids are folders that stand in for items which are not loaded. */
  standIns = 0;
  /** How many items a removal of the ticked ones would take. */
  taken = 0;
  /** How many of those the filter keeps from view. */
  takenUnseen = 0;

  /** Whether it shows only the children that lead to a match. With no match below, it shows all. */
  isSifted = false;
  /** Whether the children's row offsets are up to date. */
  isLaidOut = false;
  /** A cache of the reported ids. It is cleared when they change. */
  reportedIds: IdList | undefined = undefined;
  /** During a change, how many children have yet to be counted again. */
  changingChildren = 0;

  constructor(nodes: number[] = []) {
    this.nodes = nodes;
  }
}

/** Stands in for the contents of a node that has no children. It is never changed. */
export const NO_CONTENTS: Readonly<Contents> = new Contents();
