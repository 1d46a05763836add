import type { ReactiveController, ReactiveElement } from 'lit';
import { focusedElement } from '../../services/dom/live-state.js';
import { trackFocus } from '../../core/form/focus.js';
import { dropModal, pushModal, topmost } from './modal-stack.js';

/** One spell of being open. */
interface Showing {
  closed: Promise<string>;
  resolve(action: string): void;
}

/** Where focus may return to: a dialog's opener, and then those of the dialogs that were under it. */
const openersOf = new WeakMap<Element, (HTMLElement | undefined)[]>();

/** Opens and closes the native `<dialog>`, and keeps it modal wherever its host is moved. */
export class Modal implements ReactiveController {
  /** Whether the last Escape was meant for something above the dialog, such as a popover. */
  isEscapeTaken = false;
  readonly #host: ReactiveElement;
  readonly #onLost: () => void;
  readonly #lastFocused: () => HTMLElement | undefined;
  #showing: Showing | undefined;
  #observer: ResizeObserver | undefined;

  /** @param onLost - Called when an open dialog has been removed or hidden, and must be closed. */
  constructor(host: ReactiveElement, onLost: () => void) {
    (this.#host = host).addController(this);
    this.#onLost = onLost;
    this.#lastFocused = trackFocus(host);
  }

  get native(): HTMLDialogElement {
    return this.#host.renderRoot.querySelector('dialog')!;
  }

  /** While it is open, a promise of the action that closes it. */
  get closed(): Promise<string> | undefined {
    return this.#showing?.closed;
  }

  hostConnected(): void {
    this.restore();
  }

  hostDisconnected(): void {
    // One that is only being moved is back by then.
    queueMicrotask(() => this.#showing && !this.#host.isConnected && this.#onLost());
  }

  /** Throws, and blocks nothing, where the dialog could not be seen. */
  show(): void {
    const openers = [focusedElement(), ...(openersOf.get(topmost()!) ?? [])];
    if (!this.#host.isConnected || !this.#raise()) {
      const fault = this.#host.isConnected ? 'it is hidden' : 'it is not in the document';
      const label = this.#host.getAttribute('label') ?? this.#host.id;
      throw new TypeError(`The dialog${label && ` "${label}"`} cannot open: ${fault}.`);
    }
    let resolve!: Showing['resolve'];
    const closed = new Promise<string>((done) => (resolve = done));
    this.#showing = { closed, resolve };
    openersOf.set(this.#host, openers);
    // Under an ancestor that is hidden later, it would block the page unseen.
    this.#observer ??= new ResizeObserver(() => this.#isVisible() || this.#onLost());
    this.#observer.observe(this.native);
  }

  hide(action: string): void {
    const showing = this.#showing;
    if (!showing) return;
    this.#showing = undefined;
    this.#observer?.disconnect();
    this.native.close();
    dropModal(this.#host);
    for (const opener of openersOf.get(this.#host)!) {
      opener?.focus({ preventScroll: true });
      if (opener && opener === focusedElement()) break;
    }
    openersOf.delete(this.#host);
    showing.resolve(action);
  }

  /** Makes it modal again, after a move or after the browser has closed it unasked. */
  restore(): void {
    if (!this.#showing || !this.#host.isConnected || this.native.matches(':modal')) return;
    const focused = this.#lastFocused();
    if (this.#raise()) focused?.focus({ preventScroll: true });
    else this.#onLost();
  }

  #isVisible(): boolean {
    return this.native.checkVisibility();
  }

  #raise(): boolean {
    const { native } = this;
    dropModal(this.#host);
    native.close();
    native.showModal();
    const isVisible = this.#isVisible();
    if (isVisible) pushModal(this.#host);
    else native.close();
    return isVisible;
  }
}
