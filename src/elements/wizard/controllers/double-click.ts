import type { ReactiveElement } from 'lit';
import { onInnerMouse } from '../../../core/form/inner-mouse.js';

const CONTROL = ':is(cleat-wizard, cleat-wizard-review) > [data-cleat-parts] button';

/**
 * Drops the second click of a double click on a wizard's button, whatever lies under the pointer
 * by then. The browser counts the clicks, so separate ones always work, however quick.
 */
export function dropDoubleClicks(host: ReactiveElement): void {
  let beganOnControl = false;
  const filter = (event: MouseEvent): void => {
    const isOnControl = !!(event.target as Element).closest(CONTROL);
    if (event.detail < 2) {
      beganOnControl = isOnControl;
    } else if (beganOnControl || isOnControl) {
      event.preventDefault();
      event.stopPropagation();
    }
  };
  // Pressing would take focus from the new page.
  onInnerMouse(host, ['mousedown', 'click'], filter, true);
}
