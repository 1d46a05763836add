import '../../core/element/with-templates.js';
import { define } from '../../core/element/define.js';
import { enableWarnings } from '../../text/format/warnings.js';
import { CleatMessage } from './message.js';

enableWarnings();
define('cleat-message', CleatMessage);

export { CleatMessage };

declare global {
  interface HTMLElementTagNameMap {
    'cleat-message': CleatMessage;
  }
}
