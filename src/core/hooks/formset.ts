/** The hooks of `<cleat-formset>`. */
export const formsetHooks = {
  /** One row, by `data-index`. Has `data-removed` while it is hidden in place. */
  row: 'cleat-formset-row',
  /** The Add button. */
  add: 'cleat-formset-add',
  /** A row's Remove button. */
  remove: 'cleat-formset-remove',
  /** The Undo button. */
  undo: 'cleat-formset-undo',
  /** The status line, a live region. */
  status: 'cleat-formset-status',
  /** The error, present only while there is one. `data-kind` is `user`, `data` or `unexpected`. */
  error: 'cleat-formset-error',
  /** The Stop button, present once a guard has kept an action waiting for 5 seconds. */
  stop: 'cleat-formset-stop',
} as const;
