import { define } from '../../core/element/define.js';
import { CleatRepeat } from './repeat.js';

define('cleat-repeat', CleatRepeat);

export { CleatRepeat };
export type { IdKey, ItemFilter } from './entries.js';

declare global {
  interface HTMLElementTagNameMap {
    'cleat-repeat': CleatRepeat;
  }
}
