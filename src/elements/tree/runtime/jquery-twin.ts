import type { ReactiveController, ReactiveElement } from 'lit';

/** A script has arrived, or a handler that may serialize the form is about to run. */
const OCCASIONS = ['load', 'click', 'change', 'submit'];

/** A jQuery in a bundle is no global, but leaves a property on whatever it listens to. */
const hasJQuery = (target: object): boolean =>
  Object.keys(target).some((key) => /^jQuery\d/.test(key));

/**
 * jQuery 3 serializes only native fields, and reads their `name` and `value` as properties. This
 * input has no `name` attribute, so the browser does not submit it. It joins the form only on a page
 * with jQuery, as any other loop over the form's elements would count it too.
 */
export class JQueryTwin implements ReactiveController {
  readonly input = Object.assign(document.createElement('input'), { type: 'hidden' });
  readonly #host: ReactiveElement;
  #isNeeded = false;

  constructor(host: ReactiveElement, name: () => string, values: () => string[]) {
    this.#host = host;
    const readOnly = (get: () => unknown): PropertyDescriptor => ({ get, set() {} });
    Object.defineProperties(this.input, {
      name: readOnly(() => (this.#isNeeded && !host.matches(':disabled') ? name() : '')),
      // Other scripts expect a text.
      value: readOnly(() => (this.#isNeeded ? values() : '')),
    });
    this.#sync();
    host.addController(this);
  }

  hostConnected(): void {
    for (const type of OCCASIONS) document.addEventListener(type, this.#sync, true);
  }

  hostUpdated(): void {
    this.#sync();
  }

  hostDisconnected(): void {
    for (const type of OCCASIONS) document.removeEventListener(type, this.#sync, true);
  }

  readonly #sync = (event?: Event): void => {
    this.#isNeeded ||=
      'jQuery' in window ||
      (event?.composedPath().filter((it) => it !== window) ?? [document]).some(hasJQuery);
    const form = this.#isNeeded ? this.#host.getAttribute('form') : '';
    if (form === null) this.input.removeAttribute('form');
    else if (form !== this.input.getAttribute('form')) this.input.setAttribute('form', form);
  };
}
