/** The hooks of `<cleat-repeat>`. */
export const repeatHooks = {
  /** Each top-level element of an item, by `data-id`. */
  item: 'cleat-repeat-item',
  /** Each top-level element of the template for no items. */
  empty: 'cleat-repeat-empty',
  /** The error, present only while there is one. `data-kind` is `user`, `data` or `unexpected`. */
  error: 'cleat-repeat-error',
} as const;
