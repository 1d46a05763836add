import type { ReactiveController, ReactiveElement } from 'lit';
import { scrollNear } from '../../../services/dom/platform.js';
import { focusedElement } from '../../../services/dom/live-state.js';
import { trackFocus } from '../../../core/form/focus.js';
import type { Pages } from './pages.js';

const isUsable = (element: Element): boolean =>
  element.getClientRects().length > 0 && !element.matches(':disabled');

function leaveTabOrder(this: HTMLElement): void {
  // If the window itself lost focus, keep the `tabindex`, so that focus returns to the page.
  if (focusedElement() !== this) this.removeAttribute('tabindex');
}

/** Puts focus at the start of the current page: after a move, and whenever it would be lost. */
export class PageFocus implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #pages: Pages;
  readonly #lastFocused: () => HTMLElement | undefined;
  /** The element that the user moved focus away from. Focus is not restored after that. */
  #left: EventTarget | undefined;

  constructor(host: ReactiveElement, pages: Pages) {
    (this.#host = host).addController(this);
    this.#pages = pages;
    this.#lastFocused = trackFocus(host);
    host.addEventListener('focusin', () => (this.#left = undefined));
    host.addEventListener('focusout', (event) => {
      const target = event.composedPath()[0] as Element;
      // A node that is being removed is still in place while it loses focus.
      queueMicrotask(() => {
        if (isUsable(target) && focusedElement() !== target) this.#left = target;
      });
    });
  }

  hostUpdated(): void {
    const last = this.#lastFocused();
    const focused = focusedElement();
    if (!last || last === this.#left || (focused && focused !== last)) return;
    if (!isUsable(last)) this.#focusPage();
  }

  /** Focuses the page, whose name is then read out, and scrolls back up to the steps. */
  enterPage(): void {
    this.#focusPage();
    scrollNear(this.#host.querySelector(':scope > [slot=steps] > *'));
  }

  #focusPage(): void {
    const page = this.#pages.get(this.#pages.current)?.element;
    if (!page) return;
    // A lasting tabindex="-1" on a shadow host would take its fields out of the tab order too.
    page.tabIndex = 0;
    page.focus({ preventScroll: true });
    page.addEventListener('blur', leaveTabOrder);
  }
}
