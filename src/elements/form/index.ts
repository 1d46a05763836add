import { define } from '../../core/element/define.js';
import type { GuardEvent } from '../../core/element/guard-event.js';
import type { SubmitDetail } from '../../core/form/sending/sending.js';
import { CleatForm } from './form.js';

define('cleat-form', CleatForm);

export * from '../../core/form/exports.js';
export { CleatForm, type SubmitDetail };

declare global {
  interface HTMLElementTagNameMap {
    'cleat-form': CleatForm;
  }
  interface GlobalEventHandlersEventMap {
    'cleat-before-submit': GuardEvent<SubmitDetail>;
    'cleat-submit': CustomEvent<SubmitDetail>;
  }
}
