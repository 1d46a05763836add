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
} as const;

export type WizardMessageKey = keyof typeof wizardMessages;
