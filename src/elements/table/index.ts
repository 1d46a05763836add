import { define } from '../../core/element/define.js';
import type { GuardEvent } from '../../core/element/guard-event.js';
import '../tree/index.js';
import { CleatTable } from './table.js';
import type { TableSelected, TableView } from './types.js';

define('cleat-table', CleatTable);

export { ConflictError } from '../../services/errors/conflict-error.js';
export { httpSource } from '../tree/loading/http-source.js';
export type * from './types.js';
export { CleatTable };

/** What `cleat-before-action` and `cleat-action` carry. */
export interface TableActionDetail {
  name: string;
  selected: TableSelected;
}

declare global {
  interface HTMLElementTagNameMap {
    'cleat-table': CleatTable;
  }
  interface GlobalEventHandlersEventMap {
    'cleat-view-change': CustomEvent<TableView>;
    'cleat-before-action': GuardEvent<TableActionDetail>;
    'cleat-action': CustomEvent<TableActionDetail>;
  }
}
