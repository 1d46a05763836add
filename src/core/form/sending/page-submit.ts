import type { ReactiveController } from 'lit';
import type { Content } from '../content.js';
import type { Drafts } from '../draft/drafts.js';
import { digestOfAnswers } from '../field-model.js';
import type { FormHost } from '../host.js';
import type { Phase } from '../phase.js';
import { whileConnected } from '../while-connected.js';
import { watchLeaving, wrapSubmit } from './leaving-by-submit.js';
import { isSignInAddress, TURBO_PREPARES, watchLibraryRequests } from './library-requests.js';
import { actionOf, replacesPage, requestSubmit, type Submitter } from './native-form.js';

const DEFAULT_SUBMIT_TIMEOUT = 10_000;

/** Where the browser is going, after any redirects. Only a page of the same origin is told. */
type PageSwap = Event & {
  activation?: { entry: { url: string | null } } | null;
};

/** Follows a form that the browser or a library sends, and keeps the element busy meanwhile. */
export class PageSubmit implements ReactiveController {
  /** Whether the `submit` event that comes now is of this controller's making. */
  isSubmitting = false;
  /** Whether the page is being left by a submission of the form. */
  isLeaving = false;

  readonly #host: FormHost;
  readonly #phase: Phase;
  readonly #content: Content;
  readonly #drafts: Drafts;
  #waiting: AbortController | undefined;
  #onLeave: (() => void) | undefined;
  #action: URL | undefined;

  constructor(host: FormHost, phase: Phase, content: Content, drafts: Drafts) {
    (this.#host = host).addController(this);
    this.#phase = phase;
    this.#content = content;
    this.#drafts = drafts;
    whileConnected(host, ({ signal }) => {
      watchLeaving(host, (isBySubmit) => (this.isLeaving = isBySubmit), signal);
      addEventListener('pageshow', () => (this.isLeaving = false), { signal });
      addEventListener('pageswap', (event) => this.#noteDestination(event), { signal });
      watchLibraryRequests(
        host,
        (untilEnd) => {
          if (!phase.hasSent) return;
          // The reply may replace the element before the request ends.
          untilEnd((isTaken) => isTaken && drafts.sent.noteAnswered());
          untilEnd(this.settle, this.#wait());
        },
        signal,
      );
    });
  }

  hostUpdated(): void {
    wrapSubmit(this.#host);
  }

  hostDisconnected(): void {
    if (!this.#host.isConnected) this.settle();
  }

  /** Submits a form. `onLeave` is told if the answers then go, by a page load or a library. */
  send(form: HTMLFormElement, submitter?: Submitter, onLeave?: () => void): void {
    const root = this.#host.getRootNode();
    let end: (() => void) | undefined;
    const follow = (event: Event): void => {
      if (event.target === form) end ??= this.#watch(event as SubmitEvent, onLeave);
    };
    root.addEventListener('submit', follow, true);
    this.isSubmitting = true;
    requestSubmit(form, submitter);
    this.isSubmitting = false;
    root.removeEventListener('submit', follow, true);
    end?.();
  }

  /** The same for a submission that has begun. Call it in the capture phase of its event. */
  follow(event: SubmitEvent, onLeave: () => void): void {
    const end = this.#watch(event, onLeave);
    // Added now, it runs after the page's own listeners. One of those may stop the event on its way.
    const top = event.composedPath().at(-1)!;
    const onBubbled = (heard: Event): unknown => heard === event && end();
    top.addEventListener('submit', onBubbled);
    setTimeout(() => {
      top.removeEventListener('submit', onBubbled);
      end();
    });
  }

  /** Goes to the page that a server has named, and stays busy until it is there. */
  goTo(address: string): void {
    const { href, protocol, hash } = new URL(address, document.baseURI);
    if (!/^https?:$/.test(protocol))
      throw new TypeError(`The reply's redirect, "${address}", is no web address.`);
    const isInPage = hash && href.split('#')[0] === location.href.split('#')[0];
    if (!isInPage) this.#waitForPage();
    location.assign(href);
  }

  /** Stops waiting. */
  readonly settle = (): void => {
    this.#waiting?.abort();
  };

  /** Returns a function to call once the event has been dispatched. */
  #watch(event: SubmitEvent, onLeave: (() => void) | undefined): () => void {
    const [form, submitter] = [
      event.target as HTMLFormElement,
      (event.submitter ?? undefined) as Submitter,
    ];
    const root = this.#host.getRootNode();
    const listening = new AbortController();
    let isTurbo = false;
    root.addEventListener(TURBO_PREPARES, () => (isTurbo = true), {
      capture: true,
      signal: listening.signal,
    });
    this.#onLeave = onLeave;
    this.#action = actionOf(form, submitter);
    return () => {
      if (listening.signal.aborted) return;
      listening.abort();
      const isLeaving =
        !event.defaultPrevented && form.isConnected && replacesPage(form, submitter);
      if (isLeaving || (isTurbo && !this.#waiting)) this.#waitForPage();
    };
  }

  /** A server that sends the browser on to another page has taken the answers. */
  #noteDestination({ activation }: PageSwap): void {
    const url = activation?.entry.url;
    if (!url || !this.isLeaving || !this.#action || isSignInAddress(url)) return;
    if (new URL(url).pathname !== this.#action.pathname) this.#drafts.sent.noteAnswered();
  }

  /** Waits for the next page. It needs a timer, because a download or a 204 reply fires no event. */
  #waitForPage(): void {
    const host = this.#host;
    const answers = digestOfAnswers(this.#content.fields);
    const signal = this.#wait();
    const timer = setTimeout(() => {
      this.settle();
      // An author who sets the timeout expects the page to stay. Otherwise the server may just be slow.
      const isDefault =
        !host.hasAttribute('submit-timeout') && host.submitTimeout === DEFAULT_SUBMIT_TIMEOUT;
      if (isDefault) this.#phase.noteSent(answers);
    }, host.submitTimeout);
    signal.addEventListener('abort', () => clearTimeout(timer));
    addEventListener('pageshow', ({ persisted }) => persisted && this.settle(), {
      signal,
      capture: true,
    });
  }

  /** Keeps the element busy until the signal that it returns aborts. */
  #wait(): AbortSignal {
    const host = this.#host;
    const release = host.holdReady();
    this.settle();
    const { signal } = (this.#waiting = new AbortController());
    this.#phase.send();
    this.#onLeave?.();
    this.#onLeave = undefined;
    host.requestUpdate();
    signal.addEventListener('abort', () => {
      this.#waiting = undefined;
      if (this.#phase.state === 'sending') this.#phase.noteSent();
      host.requestUpdate();
      release();
    });
    return signal;
  }
}
