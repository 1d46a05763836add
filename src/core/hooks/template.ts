/** The hooks of `<cleat-template>`. */
export const templateHooks = {
  /** The error, present only while there is one. `data-kind` is `user`, `data` or `unexpected`. */
  error: 'cleat-template-error',
} as const;
