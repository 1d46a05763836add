import type { ReactiveController } from 'lit';
import { ancestor } from '../../../services/dom/ancestor.js';
import type { CleatWizard } from '../wizard.js';

const OWN_WINDOW = /^(|_self|_parent|_top)$/i;

/** Reads attributes, because a field named "target" or "method" hides the form's property. */
function replacesPage(form: HTMLFormElement): boolean {
  const base = document.querySelector<HTMLBaseElement>('base[target]');
  const target = form.getAttribute('target') ?? base?.target ?? '';
  const staysPut = form.getAttribute('method')?.toLowerCase() === 'dialog';
  return !staysPut && (OWN_WINDOW.test(target) || target === window.name);
}

/** An unused dialog's required field must not stop the form, as nobody could see why. */
function requestSubmit(form: HTMLFormElement): void {
  const bad = Element.prototype.querySelectorAll.call(form, ':invalid:not(fieldset)');
  const skipsCheck =
    bad.length > 0 &&
    form.getAttribute('novalidate') === null &&
    [...bad].every((field) => field.closest('cleat-dialog:not([open])'));
  if (skipsCheck) form.setAttribute('novalidate', '');
  HTMLFormElement.prototype.requestSubmit.call(form);
  if (skipsCheck) form.removeAttribute('novalidate');
}

/** Submits the form around a wizard, and keeps the wizard busy while the page is leaving. */
export class Submit implements ReactiveController {
  readonly #host: CleatWizard;
  #stopWaiting: (() => void) | undefined;

  constructor(host: CleatWizard) {
    (this.#host = host).addController(this);
  }

  get isLeaving(): boolean {
    return !!this.#stopWaiting;
  }

  hostDisconnected(): void {
    if (!this.#host.isConnected) this.settle();
  }

  send(): void {
    const host = this.#host;
    const form = host.closest('form');
    // A wizard on another's page leaves the form that they share to that one.
    const outer = ancestor(host.parentNode, 'cleat-wizard');
    if (!form || !host.isConnected || outer?.closest('form') === form) return;
    const root = host.getRootNode();
    let submitted: Event | undefined;
    const note = (event: Event): void => void (submitted ??= event);
    root.addEventListener('submit', note, true);
    requestSubmit(form);
    root.removeEventListener('submit', note, true);
    if (submitted?.defaultPrevented === false && form.isConnected && replacesPage(form))
      this.#wait();
  }

  readonly settle = (): void => {
    this.#stopWaiting?.();
  };

  /** Nothing tells a page that the answer was a download or a 204, hence the timer. */
  #wait(): void {
    const host = this.#host;
    const release = host.holdReady();
    const timer = setTimeout(this.settle, host.submitTimeout);
    const onPageShow = ({ persisted }: PageTransitionEvent): void =>
      void (persisted && this.settle());
    addEventListener('pageshow', onPageShow);
    host.requestUpdate();
    this.#stopWaiting = () => {
      this.#stopWaiting = undefined;
      clearTimeout(timer);
      removeEventListener('pageshow', onPageShow);
      host.requestUpdate();
      release();
    };
  }
}
