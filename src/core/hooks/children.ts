/** The hooks of `<cleat-children>`. */
export const childrenHooks = {
  /** The children that a place received, by `data-name`. */
  content: 'cleat-children-content',
  /** What a place shows while it has no children. */
  fallback: 'cleat-children-fallback',
} as const;
