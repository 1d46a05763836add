import { define } from '../../core/element/define.js';
import { CleatTree } from './tree.js';

define('cleat-tree', CleatTree);

export { ConflictError } from '../../services/errors/conflict-error.js';
export type * from './events.js';
export { itemsFromPaths, type PathItem } from './items-from-paths.js';
export { itemsFromRows, type RowKeys } from './items-from-rows.js';
export { httpSource, type HttpSourceOptions } from './loading/http-source.js';
export type * from './types.js';
export { CleatTree };

declare global {
  interface HTMLElementTagNameMap {
    'cleat-tree': CleatTree;
  }
}
