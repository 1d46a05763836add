/** The English texts that the wizard and the dialog share. */
export const formMessages = {
  'form.invalid': 'Check this field.',
  'form.named': '{label}: {message}',
  'form.tooShort': 'This is too short. The minimum length is {limit:number}.',
  'form.tooLong': 'This is too long. The maximum length is {limit:number}.',
  'form.changed': 'An answer changed while it was being checked. Please try again.',
  'form.saving': 'Saving…',
  'form.saved': 'Saved.',
  'form.notSaved': 'Your changes were not saved.',
  'form.unknown': 'It is unknown whether your changes were saved. Check before you try again.',
  'form.merged': 'Someone else’s changes have been merged with yours. Check them, and save again.',
  'form.restored': 'Your unsaved draft was restored.',
  'form.files': 'Choose these files again: {files}',
  'form.dismiss': 'Dismiss',
  'form.rowsSent':
    'The new rows may have been saved already. Reload the page to see, or press the button again to send them.',
  'form.badNumber': 'Enter one number, such as {example}.',
} as const;
