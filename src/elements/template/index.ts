import '../../core/element/with-templates.js';
import { define } from '../../core/element/define.js';
import { enableWarnings } from '../../text/format/warnings.js';
import { CleatChildren } from './children.js';
import { CleatTemplate } from './template.js';

enableWarnings();
define('cleat-children', CleatChildren);
define('cleat-template', CleatTemplate);

export { CleatChildren, CleatTemplate };

declare global {
  interface HTMLElementTagNameMap {
    'cleat-children': CleatChildren;
    'cleat-template': CleatTemplate;
  }
}
