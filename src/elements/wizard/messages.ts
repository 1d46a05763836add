/** The English texts of the wizard and its review. */
export const wizardMessages = {
  'wizard.back': 'Back',
  'wizard.next': 'Next',
  'wizard.finish': 'Finish',
  'wizard.cancel': 'Cancel',
  'wizard.steps': 'Steps',
  'wizard.progress': 'Step {number} of {total}',
  'wizard.untitled': 'Step {number}',
  'wizard.stepDone': '{label}, completed',
  'wizard.stepInvalid': '{label}, has errors',
  'wizard.change': 'Change',
  'wizard.changePage': 'Change {label}',
  'wizard.return': 'Back to review',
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

export type WizardMessageKey = keyof typeof wizardMessages;
