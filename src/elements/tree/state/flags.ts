// The bits of `Store.flags`. Two bytes hold all that is true or false of a node.

export const FOLDER = 1;
/** A lazy folder whose children have not arrived. */
export const UNLOADED = 2;
export const DISABLED = 4;
/** Out of the tree, and kept only for undo. */
export const REMOVED = 8;

export const OPEN = 16;
/** What `OPEN` goes back to when the filter is cleared. */
export const OPEN_UNFILTERED = 32;

export const SELECTED = 64;
/** Its box is neither checked nor clear. */
export const MIXED = 128;
/** Its item says `selected`, and the selection has yet to take that up. */
export const PRESELECTED = 256;

/** The filter does not match it. */
export const UNMATCHED = 512;
/** The filter matches something below it. */
export const ABOVE_MATCH = 1024;
/** The filter matches neither it nor anything below it. */
export const FILTERED_OUT = 2048;

/** Its children's row offsets are up to date. */
export const LAID_OUT = 4096;
/** Set only during an edit, on the nodes that leave their parent. */
export const LEAVING = 8192;
