/** The hooks of `<cleat-form>`. */
export const formHooks = {
  /** The error, present only while there is one. `data-kind` is `user`, `data` or `unexpected`. */
  error: 'cleat-form-error',
  /** The Stop button, present once a guard or a save has kept an action waiting for 5 seconds. */
  stop: 'cleat-form-stop',
  /** The message beside a bad field, by `data-field`. */
  fieldError: 'cleat-form-field-error',
  /** The list of messages, with `error-summary`. Present only while there are some. */
  summary: 'cleat-form-summary',
  /** One message in that list, by `data-field`. It leads to its field. */
  summaryLink: 'cleat-form-summary-link',
  /** A live region that says whether the answers are being saved, or were saved. */
  status: 'cleat-form-status',
  /** Try again, present after a save whose outcome is `signed-out` or `unknown`. */
  retry: 'cleat-form-retry',
  /** The link to the sign-in page, present after a `signed-out` save if its address is known. */
  signIn: 'cleat-form-sign-in',
  /** Says that a draft was restored, and names the files to choose again. */
  restored: 'cleat-form-restored',
  /** What else there is to say about a draft or a conflict: a polite live region, present only while there is something. */
  notice: 'cleat-form-notice',
  /** The notice's button that brings back the answers that it offers. */
  restore: 'cleat-form-restore',
  /** The notice's button that gives up the answers that it offers, and nothing else. */
  dismiss: 'cleat-form-dismiss',
  /** The button that deletes the draft, and returns to the server's values. */
  discard: 'cleat-form-discard',
} as const;
