/** The English texts about a request that has failed, for every element that saves. */
export const savingMessages = {
  'save.conflict': 'Someone else has changed this.',
  'save.signed-out': 'You are signed out.',
  'save.sign-in': 'Sign in',
  'save.try-again': 'Try again',
  'save.discard': 'Discard',
} as const;
