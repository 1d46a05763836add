/** The English texts that the wizard and the dialog share. */
export const formMessages = {
  'form.invalid': 'Check this field.',
} as const;
