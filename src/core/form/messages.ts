/** The English texts that the wizard and the dialog share. */
export const formMessages = {
  'form.invalid': 'Check this field.',
  'form.named': '{label}: {message}',
  'form.tooShort': 'This is too short. The minimum length is {limit:number}.',
  'form.tooLong': 'This is too long. The maximum length is {limit:number}.',
  'form.changed': 'An answer changed while it was being checked. Please try again.',
} as const;
