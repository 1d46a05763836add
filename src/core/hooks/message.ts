/** The hooks of `<cleat-message>`. */
export const messageHooks = {
  /** The formatted text. */
  text: 'cleat-message-text',
  /** The error, present only while there is one. `data-kind` is `user`, `data` or `unexpected`. */
  error: 'cleat-message-error',
} as const;
