import { CleatDialog } from '../elements/dialog/index.js';
import { CleatForm } from '../elements/form/index.js';
import { CleatMessage } from '../elements/message/index.js';
import { CleatWizard, CleatWizardPage, CleatWizardReview } from '../elements/wizard/index.js';
import { guarded, SHARED_EVENTS, wrap } from './wrap.js';

const FORM_EVENTS = [...SHARED_EVENTS, 'saved', 'request-error'] as const;

/** `<cleat-form>`. Put it inside a `<form>`. */
export const Form = wrap('cleat-form', CleatForm, [...FORM_EVENTS, ...guarded('submit')]);

/** `<cleat-wizard>`. Control it with `page` and `onPageChange`. */
export const Wizard = wrap('cleat-wizard', CleatWizard, [
  ...FORM_EVENTS,
  ...guarded('page-change', 'finish', 'cancel'),
  'check',
]);

/** `<cleat-wizard-page>`. */
export const WizardPage = wrap('cleat-wizard-page', CleatWizardPage);

/** `<cleat-wizard-review>`. */
export const WizardReview = wrap('cleat-wizard-review', CleatWizardReview, SHARED_EVENTS);

/** `<cleat-dialog>`. Control it with `open` and `onClose`. */
export const Dialog = wrap('cleat-dialog', CleatDialog, [
  ...FORM_EVENTS,
  ...guarded('close'),
  'open',
]);

/** `<cleat-message>`. */
export const Message = wrap('cleat-message', CleatMessage, SHARED_EVENTS);
