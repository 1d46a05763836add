import '../../core/element/with-templates.js';
import { define } from '../../core/element/define.js';
import { enableWarnings } from '../../text/format/warnings.js';
import { CleatRepeat } from './repeat.js';

enableWarnings();
define('cleat-repeat', CleatRepeat);

export { CleatRepeat };
export type { IdKey, ItemFilter } from './entries.js';

declare global {
  interface HTMLElementTagNameMap {
    'cleat-repeat': CleatRepeat;
  }
}
