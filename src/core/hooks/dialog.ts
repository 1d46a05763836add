/** The hooks of `<cleat-dialog>`. */
export const dialogHooks = {
  /** The heading. */
  title: 'cleat-dialog-title',
  /** The text of a dialog that `confirmDialog` made. */
  message: 'cleat-dialog-message',
  /** The Accept button. */
  accept: 'cleat-dialog-accept',
  /** The Cancel button. */
  cancel: 'cleat-dialog-cancel',
  /** The error, present only while there is one. `data-kind` is `user`, `data` or `unexpected`. */
  error: 'cleat-dialog-error',
  /** The Stop button, present once a guard has kept an action waiting for 5 seconds. */
  stop: 'cleat-dialog-stop',
  /** The message beside a bad field, by `data-field`. */
  fieldError: 'cleat-dialog-field-error',
} as const;
