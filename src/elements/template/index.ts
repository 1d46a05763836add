import { define } from '../../core/element/define.js';
import { CleatChildren } from './children.js';
import { CleatTemplate } from './template.js';

define('cleat-children', CleatChildren);
define('cleat-template', CleatTemplate);

export { CleatChildren, CleatTemplate };

declare global {
  interface HTMLElementTagNameMap {
    'cleat-children': CleatChildren;
    'cleat-template': CleatTemplate;
  }
}
