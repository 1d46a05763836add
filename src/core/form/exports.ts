// What the entries of the form, the wizard and the dialog all export.
export { forgetDraft, forgetDrafts } from './draft/storage.js';
export type { ServerErrors } from './errors/checks.js';
export type { Validate } from './host.js';
export type { SavedDetail } from './sending/fetch-submit.js';
export type { FieldValue, FieldValues } from './values.js';
