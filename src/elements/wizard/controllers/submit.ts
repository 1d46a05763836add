import type { ReactiveController } from 'lit';
import { ancestor } from '../../../services/dom/ancestor.js';
import { digestOfAnswers } from '../../../core/form/field-model.js';
import { whileConnected } from '../../../core/form/while-connected.js';
import type { Progress } from '../progress.js';
import type { WizardHost } from '../host.js';
import { TURBO_PREPARES, watchLibraryRequests } from './library-requests.js';
import type { Pages } from './pages.js';

/** The default of `submitTimeout`. */
const DEFAULT_SUBMIT_TIMEOUT = 10_000;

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

/** Submits the form around a wizard, and keeps the wizard busy while the answers are on their way. */
export class Submit implements ReactiveController {
  readonly #host: WizardHost;
  readonly #progress: Progress;
  readonly #pages: Pages;
  #waiting: AbortController | undefined;
  #isFinishing = false;

  /** @param onOwnSubmit - Told when the form is submitted by something other than Finish. */
  constructor(host: WizardHost, progress: Progress, pages: Pages, onOwnSubmit: () => void) {
    (this.#host = host).addController(this);
    this.#progress = progress;
    this.#pages = pages;
    const onSubmit = ({ target }: Event): void => {
      if (this.#isFinishing || progress.isBusy || target !== host.closest('form')) return;
      progress.noteSent();
      onOwnSubmit();
    };
    whileConnected(host, ({ signal }) => {
      host.getRootNode().addEventListener('submit', onSubmit, { signal, capture: true });
      watchLibraryRequests(
        host,
        (untilEnd) => progress.hasSent && untilEnd(this.settle, this.#wait()),
        signal,
      );
    });
  }

  hostDisconnected(): void {
    if (!this.#host.isConnected) this.settle();
  }

  send(): void {
    const host = this.#host;
    const form = host.closest('form');
    // A nested wizard leaves the submission of a shared form to the outer one.
    const outer = ancestor(host.parentNode, 'cleat-wizard');
    if (!form || !host.isConnected || outer?.closest('form') === form) return;
    const root = host.getRootNode();
    let submitted: Event | undefined;
    const note = (event: Event): void => void (submitted ??= event);
    let isTurbo = false;
    const noteTurbo = (): void => void (isTurbo = true);
    root.addEventListener('submit', note, true);
    root.addEventListener(TURBO_PREPARES, noteTurbo, true);
    this.#isFinishing = true;
    requestSubmit(form);
    this.#isFinishing = false;
    root.removeEventListener('submit', note, true);
    root.removeEventListener(TURBO_PREPARES, noteTurbo, true);
    const isLeaving =
      submitted?.defaultPrevented === false && form.isConnected && replacesPage(form);
    if (isLeaving || (isTurbo && !this.#waiting)) this.#waitForPage();
  }

  /** Stops waiting. */
  readonly settle = (): void => {
    this.#waiting?.abort();
  };

  /** Makes the next Finish warn that the current answers were already sent. */
  warnOfRepeat(): void {
    this.#progress.noteSent(digestOfAnswers(this.#pages.fields));
  }

  /**
   * Waits for the next page. It needs a timer, because a download or a 204 reply fires no event.
   */
  #waitForPage(): void {
    const host = this.#host;
    const answers = digestOfAnswers(this.#pages.fields);
    const signal = this.#wait();
    const timer = setTimeout(() => {
      this.settle();
      // An author who sets the timeout expects the page to stay. Otherwise the server may just be
      // slow.
      const isDefault =
        !host.hasAttribute('submit-timeout') && host.submitTimeout === DEFAULT_SUBMIT_TIMEOUT;
      if (isDefault) this.#progress.noteSent(answers);
    }, host.submitTimeout);
    signal.addEventListener('abort', () => clearTimeout(timer));
    addEventListener('pageshow', ({ persisted }) => persisted && this.settle(), {
      signal,
      capture: true,
    });
  }

  /** Keeps the wizard busy until the signal that it returns aborts. */
  #wait(): AbortSignal {
    const host = this.#host;
    const release = host.holdReady();
    this.settle();
    const { signal } = (this.#waiting = new AbortController());
    this.#progress.send();
    host.requestUpdate();
    signal.addEventListener('abort', () => {
      this.#waiting = undefined;
      if (this.#progress.phase === 'sending') this.#progress.noteSent();
      host.requestUpdate();
      release();
    });
    return signal;
  }
}
