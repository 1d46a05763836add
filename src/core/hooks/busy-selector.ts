/** The elements that say when they are ready. Pages and places belong to the element around them. */
const READY_TAGS = [
  'cleat-wizard',
  'cleat-wizard-review',
  'cleat-dialog',
  'cleat-tree',
  'cleat-repeat',
  'cleat-template',
  'cleat-formset',
  'cleat-message',
] as const;

/** Matches any Cleat element that is neither ready nor waiting behind a modal dialog. */
export const BUSY_SELECTOR = `:is(${READY_TAGS.join(',')}):not([data-ready],[data-blocked])`;
