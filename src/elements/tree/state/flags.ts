// The bits of `Store.flags`. Two bytes hold all that is true or false of a node.

export const FOLDER = 1;
/** A lazy folder whose children have not arrived. */
export const UNLOADED = 2;
export const DISABLED = 4;
/** Out of the tree. Undo may bring it back, unless it is also `DISCARDED`. */
export const REMOVED = 8;
/** Its item is gone. The node is used again if an item with its id arrives. */
export const DISCARDED = 16;

export const OPEN = 32;
/** What `OPEN` goes back to when the filter is cleared. */
export const OPEN_UNFILTERED = 64;

/** It was chosen itself. A tick that only follows from a folder's children is never stored. */
export const CHOSEN = 128;
/** Its item has `selected`, which has not been applied to the selection yet. */
export const PRESELECTED = 256;

/** There is a filter, and it matches this node. */
export const MATCH = 512;

/** It was put in an unloaded folder at a known index, so the folder's own children go after it. */
export const LEADING = 1024;

// These are set only during one operation.

/** It is left out of its parent's tallies while it changes. */
export const CHANGING = 2048;
/** It is one of the nodes that the operation is about. */
export const PICKED = 4096;
/** A picked node lies below it. */
export const ABOVE_PICKED = 8192;

// These are set only where a server lists the rows.

/**
 * It is in memory, but its row is unknown: it was chosen before a sort, or only `locate` has named
 * it.
 */
export const UNPLACED = 16384;
/** The server lists only those of its children that lead to a match. */
export const PARTIAL = 32768;
