import { define } from '../../core/element/define.js';
import type { GuardEvent } from '../../core/element/guard-event.js';
import type { CloseDetail } from './close-requests.js';
import { CleatDialog } from './dialog.js';

define('cleat-dialog', CleatDialog);

export * from '../../core/form/exports.js';
export { confirmDialog, type ConfirmOptions } from './confirm-dialog.js';
export { CleatDialog, type CloseDetail };

declare global {
  interface HTMLElementTagNameMap {
    'cleat-dialog': CleatDialog;
  }
  interface GlobalEventHandlersEventMap {
    'cleat-open': CustomEvent<null>;
    'cleat-before-close': GuardEvent<CloseDetail>;
    'cleat-close': CustomEvent<CloseDetail>;
  }
}
