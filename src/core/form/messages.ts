import { builtInText, type MessageValues } from '../element/messages.js';
import { savingMessages } from '../saving/messages.js';

/** The English texts that the form, the wizard and the dialog share, whatever their keys begin with. */
export const formMessages = {
  ...savingMessages,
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
  'wizard.problem': 'There is a problem',
  'wizard.rowField': 'Row {number}: {label}',
  'wizard.yes': 'Yes',
  'wizard.no': 'No',
  'wizard.unanswered': 'Not answered',
  'wizard.conflict':
    '{label} was changed to “{theirs}” while you were away. Your answer, “{yours}”, is kept.',
  'wizard.unplaced': 'These changes could not be brought back:',
  'wizard.removal': 'Remove this row',
  'wizard.offerSent': 'You sent answers from this form a short while ago.',
  'wizard.offerOther': 'There are unsaved answers from another form.',
  'wizard.offerOlder': 'Your latest answers could not be saved, but earlier ones were.',
  'wizard.restore': 'Bring them back',
  'wizard.discard': 'Discard my changes',
  'wizard.alreadySent':
    'These answers were already sent. Press the button again to send them once more.',
} as const;

export const formText = (
  element: Element,
  key: keyof typeof formMessages,
  values?: MessageValues,
): string => builtInText(element, formMessages, key, values);

/** "Row 2: Quantity", or the label alone if it is in no row. */
export const labelInRow = (element: Element, label: string, number: string): string =>
  number ? formText(element, 'wizard.rowField', { number, label }) : label;
