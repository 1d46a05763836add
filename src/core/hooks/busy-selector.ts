/** The elements that say when they are ready. Pages and places belong to the element around them. */
const READY_TAGS = [
  'cleat-form',
  'cleat-wizard',
  'cleat-wizard-review',
  'cleat-dialog',
  'cleat-tree',
  'cleat-table',
  'cleat-tree-select',
  'cleat-repeat',
  'cleat-template',
  'cleat-formset',
  'cleat-message',
] as const;

/** Matches any Cleat element that is neither ready nor waiting behind a modal dialog. */
export const BUSY_ELEMENTS = `:is(${READY_TAGS.join(',')}):not([data-ready],[data-blocked])`;

/** The application puts this on any element while its own work is under way. */
export const BUSY_ATTRIBUTE = 'data-cleat-busy';

/** That attribute's value during tracked requests. A modal dialog does not block those. */
export const REQUESTS = 'requests';

const MODAL = ':is(dialog:modal,cleat-dialog[open])';
const BEHIND_MODAL = `:root:has(${MODAL}),:root:has(${MODAL}) :not(${MODAL},${MODAL} *)`;

/**
 * Matches any Cleat element that is not ready, and any element with `data-cleat-busy`, unless it
 * waits behind a modal dialog.
 */
export const BUSY_SELECTOR = `:is(${BUSY_ELEMENTS},[${BUSY_ATTRIBUTE}=${REQUESTS}],[${BUSY_ATTRIBUTE}]:not(${BEHIND_MODAL}))`;
