package cleat.ui;

/** Where a dragged row lands, as seen from the target row. */
public enum DropPosition {
  /** Just above the target. */
  BEFORE,
  /** Just below the target. */
  AFTER,
  /** Among the target's children. */
  INTO
}
