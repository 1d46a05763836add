import type { ReactiveController, ReactiveElement } from 'lit';
import { isRendered, sizeObserver, withDialogMethods } from '../../services/dom/platform.js';
import { focusedElement } from '../../services/dom/live-state.js';
import { trackFocus } from '../../core/form/focus.js';
import { dropModal, pushModal, stackFrom, topmost } from './modal-stack.js';

/** The state of one opening of the dialog. */
interface Showing {
  closed: Promise<string>;
  resolve(action: string): void;
  /** Where focus may return to: its opener, and then those of the dialogs that were under it. */
  openers: (HTMLElement | undefined)[];
  /** The page's own modal dialogs that lie under it. */
  covered: HTMLDialogElement[];
}

const pageModals = (): HTMLDialogElement[] => [
  ...document.querySelectorAll<HTMLDialogElement>('dialog:modal'),
];

/** Puts one of the page's own dialogs on top again, without the page hearing that it closed. */
function raiseAgain(dialog: HTMLDialogElement): void {
  const once = { capture: true, once: true };
  dialog.addEventListener('close', (event) => event.stopImmediatePropagation(), once);
  dialog.close();
  dialog.showModal();
}

/** Opens and closes the native `<dialog>`, and keeps it modal wherever its host is moved. */
export class Modal implements ReactiveController {
  /** Whether the last Escape was meant for something above the dialog, such as a popover. */
  isEscapeTaken = false;
  /** Whether the browser is opening the native dialog at this moment. */
  isRising = false;
  readonly host: ReactiveElement;
  readonly #onLost: () => void;
  readonly #lastFocused: () => HTMLElement | undefined;
  #showing: Showing | undefined;
  #observer: ResizeObserver | undefined;

  /** @param onLost - Called when an open dialog has been removed or hidden, and must be closed. */
  constructor(host: ReactiveElement, onLost: () => void) {
    (this.host = host).addController(this);
    this.#onLost = onLost;
    this.#lastFocused = trackFocus(host);
  }

  get native(): HTMLDialogElement {
    return withDialogMethods(this.host.renderRoot.querySelector('dialog')!);
  }

  /** While it is open, a promise of the action that closes it. */
  get closed(): Promise<string> | undefined {
    return this.#showing?.closed;
  }

  hostConnected(): void {
    this.restore();
  }

  hostUpdated(): void {
    this.#display(!!this.#showing);
  }

  hostDisconnected(): void {
    // One that is only being moved is back by then.
    queueMicrotask(() => this.#showing && !this.host.isConnected && this.#onLost());
  }

  /** Opens the dialog. If it would not be visible, this throws and leaves the page unblocked. */
  show(): void {
    const under = topmost();
    const openers = [focusedElement(), ...((under && under.#showing?.openers) ?? [])];
    if (!this.host.isConnected || !this.#raise()) {
      const fault = this.host.isConnected ? 'it is hidden' : 'it is not in the document';
      const label = this.host.getAttribute('label') ?? this.host.id;
      throw new TypeError(`The dialog${label && ` "${label}"`} cannot open: ${fault}.`);
    }
    let resolve!: Showing['resolve'];
    const closed = new Promise<string>((done) => (resolve = done));
    this.#showing = { closed, resolve, openers, covered: pageModals() };
    this.native.scrollTop = 0;
    // Under an ancestor that is hidden later, it would block the page unseen.
    this.#observer ??= sizeObserver(() => this.#isVisible() || this.#onLost());
    this.#observer?.observe(this.native);
  }

  hide(action: string): void {
    const showing = this.#showing;
    if (!showing) return;
    this.#showing = undefined;
    this.#observer?.disconnect();
    this.native.close();
    this.#display(false);
    dropModal(this);
    for (const opener of showing.openers) {
      // WebKit would let a field of a dialog that has closed keep the focus.
      if (!opener || !isRendered(opener)) continue;
      opener.focus({ preventScroll: true });
      if (opener === focusedElement()) break;
    }
    showing.resolve(action);
  }

  /** Makes it modal again, after a move or after the browser has closed it unasked. */
  restore(): void {
    if (!this.#showing || !this.host.isConnected || this.native.matches(':modal')) return;
    // The browser puts it on top, so those that lay over it must rise again after it.
    const layers = stackFrom(this)
      .filter(({ host }) => host.isConnected)
      .map((modal) => ({ modal, focused: modal.#lastFocused(), top: modal.native.scrollTop }));
    const { covered } = layers.at(-1)!.modal.#showing!;
    const above = pageModals().filter((dialog) => !covered.includes(dialog));
    const focusedAbove = above.length > 0 ? focusedElement() : undefined;
    for (const { modal, focused, top } of layers) {
      if (modal.#raise()) {
        focused?.focus({ preventScroll: true });
        modal.native.scrollTop = top;
      } else modal.#onLost();
    }
    above.forEach(raiseAgain);
    focusedAbove?.focus({ preventScroll: true });
  }

  /**
   * Takes a closed dialog's content out of its slot. Chromium otherwise tells a screen reader that
   * the fields are where they stood before the upgrade, and Orca misses the title as the dialog opens.
   */
  #display(isOpen: boolean): void {
    const slot = this.native.querySelector<HTMLSlotElement>('[name=title] + slot')!;
    if (isOpen) slot.removeAttribute('name');
    else slot.name = 'closed';
  }

  #isVisible(): boolean {
    return isRendered(this.native);
  }

  #raise(): boolean {
    const { native } = this;
    dropModal(this);
    native.close();
    this.#display(true);
    this.isRising = true;
    native.showModal();
    this.isRising = false;
    const isVisible = this.#isVisible();
    if (isVisible) pushModal(this);
    else native.close();
    return isVisible;
  }
}
