import { define } from '../../core/element/define.js';
import type { GuardEvent } from '../../core/element/guard-event.js';
import type { RowDetail, RowMoveDetail } from './actions.js';
import { CleatFormset } from './formset.js';

define('cleat-formset', CleatFormset);

export type { FormsetServer } from './conventions.js';
export { CleatFormset };
export type { RowDetail, RowMoveDetail };

declare global {
  interface HTMLElementTagNameMap {
    'cleat-formset': CleatFormset;
  }
  interface GlobalEventHandlersEventMap {
    'cleat-before-row-add': GuardEvent<RowDetail>;
    'cleat-row-add': CustomEvent<RowDetail>;
    'cleat-before-row-remove': GuardEvent<RowDetail>;
    'cleat-row-remove': CustomEvent<RowDetail>;
    'cleat-before-row-move': GuardEvent<RowMoveDetail>;
    'cleat-row-move': CustomEvent<RowMoveDetail>;
    'cleat-before-row-undo': GuardEvent<RowDetail>;
    'cleat-row-undo': CustomEvent<RowDetail>;
  }
}
