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
  /** The list of messages, with `error-summary`. Present only while there are some. */
  summary: 'cleat-dialog-summary',
  /** One message in that list, by `data-field`. It leads to its field. */
  summaryLink: 'cleat-dialog-summary-link',
  /** A live region that says whether the answers are being saved, or were saved. */
  status: 'cleat-dialog-status',
  /** Try again, present after a save whose outcome is `signed-out` or `unknown`. */
  retry: 'cleat-dialog-retry',
  /** The link to the sign-in page, present after a `signed-out` save if its address is known. */
  signIn: 'cleat-dialog-sign-in',
  /** Says that a draft was restored, and names the files to choose again. */
  restored: 'cleat-dialog-restored',
  /** What else there is to say about a draft or a conflict: a polite live region, present only while there is something. */
  notice: 'cleat-dialog-notice',
  /** The notice's button that brings back the answers that it offers. */
  restore: 'cleat-dialog-restore',
  /** The notice's button that gives up the answers that it offers, and nothing else. */
  dismiss: 'cleat-dialog-dismiss',
  /** The button that deletes the draft, and returns to the server's values. */
  discard: 'cleat-dialog-discard',
} as const;
