/** The hooks of `<cleat-wizard>`. */
export const wizardHooks = {
  /** The list of steps. */
  steps: 'cleat-wizard-steps',
  /** One step, by `data-page`. Has `aria-current="step"` when current, and `data-invalid` after a failed check. */
  step: 'cleat-wizard-step',
  /** "Step 2 of 4" and the page's label: a live region, which shows in place of the labels where the wizard is narrow. */
  progress: 'cleat-wizard-progress',
  /** The Back button. */
  back: 'cleat-wizard-back',
  /** The forward button, on every page but the last. */
  next: 'cleat-wizard-next',
  /** The forward button, on the last page. */
  finish: 'cleat-wizard-finish',
  /** The Cancel button, with `cancelable`. */
  cancel: 'cleat-wizard-cancel',
  /** The error, present only while there is one. `data-kind` is `user`, `data` or `unexpected`. */
  error: 'cleat-wizard-error',
  /** The Stop button, present once a guard has kept an action waiting for 5 seconds. */
  stop: 'cleat-wizard-stop',
  /** What there is to say about a draft: a polite live region, present only while there is something. */
  notice: 'cleat-wizard-notice',
  /** The notice's button that brings back the answers that it offers. */
  restore: 'cleat-wizard-restore',
  /** The notice's button that returns to the server's values. */
  discard: 'cleat-wizard-discard',
  /** The message beside a bad field, by `data-field`. */
  fieldError: 'cleat-wizard-field-error',
  /** The list of a page's messages, with `error-summary`. Present only while there are some. */
  summary: 'cleat-wizard-summary',
  /** One message in that list, by `data-field`. It leads to its field. */
  summaryLink: 'cleat-wizard-summary-link',
  /** The "Back to review" button, present after Change. */
  return: 'cleat-wizard-return',
  /** One answer in the review, by `data-field`. */
  reviewRow: 'cleat-wizard-review-row',
  /** The Change button of a page in the review, by `data-page`. */
  reviewChange: 'cleat-wizard-review-change',
  /** A live region that says whether the answers are being saved, or were saved. */
  status: 'cleat-wizard-status',
  /** Try again, present after a save whose outcome is `signed-out` or `unknown`. */
  retry: 'cleat-wizard-retry',
  /** The link to the sign-in page, present after a `signed-out` save if its address is known. */
  signIn: 'cleat-wizard-sign-in',
  /** Says that a draft was restored, and names the files to choose again. */
  restored: 'cleat-wizard-restored',
  /** The notice's button that gives up the answers that it offers, and nothing else. */
  dismiss: 'cleat-wizard-dismiss',
} as const;
