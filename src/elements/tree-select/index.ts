import { define } from '../../core/element/define.js';
import { CleatTreeSelect } from './tree-select.js';

define('cleat-tree-select', CleatTreeSelect);

export { CleatTreeSelect };

declare global {
  interface HTMLElementTagNameMap {
    'cleat-tree-select': CleatTreeSelect;
  }
}
