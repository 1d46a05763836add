import { define } from '../../core/element/define.js';
import { CleatMessage } from './message.js';

define('cleat-message', CleatMessage);

export { CleatMessage };

declare global {
  interface HTMLElementTagNameMap {
    'cleat-message': CleatMessage;
  }
}
