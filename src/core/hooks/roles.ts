// Selectors for the elements that play a part in a form. A style sheet cannot ask an element what it
// is, and nor can anything else before the element's code has arrived.

/** Has a `FormController`. */
export const FORM_HOST = ':is(cleat-form, cleat-wizard, cleat-dialog)';
/** Keeps its fields apart from the form around it. */
export const MODAL_HOST = 'cleat-dialog';
/** Leads through pages. */
export const PAGED_HOST = 'cleat-wizard';
export const PAGE = 'cleat-wizard-page';
export const ROW_GROUP = 'cleat-formset';
/** Makes its content from a template, a moment after it is defined. */
export const STAMPER = ':is(cleat-repeat, cleat-template)';
/** Shows a text in place of its own content. */
export const MESSAGE_HOST = 'cleat-message';
