/** Where a node ends up. With the parent `NONE` it leaves the tree. */
export interface Placement {
  node: number;
  parent: number;
  /** Its position once all are placed. */
  index: number;
  /** In an unloaded folder, whether it keeps that position when the folder's own children come. */
  isLeading?: boolean;
}

/** A placement that knows its neighbours, in case others come or go before it is made. */
export interface AimedPlacement extends Placement {
  previous?: number;
  next?: number;
  /**
   * With a source, this is used instead: the next sibling that is not moved, or `NONE` for the end.
   */
  before?: number;
  /** The server sorted or filtered when the node left this place, so only the server knows it. */
  isUncertain?: boolean;
}
