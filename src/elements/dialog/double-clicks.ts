import type { ReactiveElement } from 'lit';
import { onInnerMouse } from '../../core/form/inner-mouse.js';
import { takeRepeatedClicks } from '../../services/dom/repeated-clicks.js';

/** Keeps a double click from passing into a dialog as it opens, or out of it as it closes. */
export class DoubleClicks {
  /** The last click since the dialog opened. */
  #last: MouseEvent | undefined;

  constructor(host: ReactiveElement) {
    const filter = (event: MouseEvent): void => {
      if (event.detail === 1) this.#last = event;
      if (event.detail < 2 || this.#last) return;
      // It began on the opener, and Accept may have appeared under the pointer.
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    onInnerMouse(host, ['mousedown', 'click'], filter, true);
  }

  noteClose(): void {
    if (this.#last) takeRepeatedClicks(this.#last);
    this.#last = undefined;
  }
}
