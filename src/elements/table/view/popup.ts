import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { createRef, ref } from 'lit/directives/ref.js';
import { placePopover } from '../../../core/element/place-popover.js';
import { isPopoverOpen, setPopoverOpen } from '../../../services/dom/platform.js';
import type { TreeFeature } from '../../tree/runtime/feature.js';
import { keepInside } from '../../tree/view/keep-inside.js';
import type { TableHost } from '../host.js';

export interface PopupContent {
  classes: string;
  role: 'dialog' | 'menu';
  label: string;
  /** Finds the button that it belongs to, which a render may have replaced. */
  anchor(): HTMLElement | null | undefined;
  render(): unknown;
}

const CONTROLS = 'input:enabled, select, button:enabled';

/** The one menu or small dialog that a table has open. */
export class Popup implements TreeFeature {
  readonly #host: TableHost;
  readonly #box = createRef<HTMLElement>();
  #open: (PopupContent & { listeners: AbortController; isShown?: boolean }) | undefined;
  /** Finds what is to have the focus after the next render. */
  #returnTo: PopupContent['anchor'] | undefined;

  constructor(host: TableHost) {
    this.#host = host;
  }

  isOpenFor(label: string): boolean {
    return this.#open?.label === label;
  }

  /** Opens it, or closes it if this one is open. */
  toggle(content: PopupContent): void {
    const wasOpen = this.isOpenFor(content.label);
    this.close();
    if (wasOpen) return;
    const listeners = new AbortController();
    this.#open = { ...content, listeners };
    this.#returnTo = undefined;
    const onPress = (event: Event): void => {
      if (![this.#box.value, content.anchor()].some((it) => event.composedPath().includes(it!)))
        this.close(false);
    };
    addEventListener('pointerdown', onPress, { capture: true, signal: listeners.signal });
    this.#host.tree.requestRender();
  }

  close(returnsFocus = true): void {
    const open = this.#open;
    if (!open) return;
    this.#open = undefined;
    open.listeners.abort();
    // A field that is left says what it holds.
    if (returnsFocus) (this.#returnTo = open.anchor)()?.focus({ preventScroll: true });
    else this.#box.value?.querySelector<HTMLElement>(':focus')?.blur();
    this.#host.tree.requestRender();
  }

  readonly disconnected = (): void => this.close(false);

  afterRender(): void {
    const [open, box] = [this.#open, this.#box.value];
    if (this.#returnTo) (this.#returnTo() ?? this.#host.settings).focus({ preventScroll: true });
    this.#returnTo = undefined;
    if (!open || !box || (open.isShown && isPopoverOpen(box))) return;
    open.isShown = true;
    setPopoverOpen(box, true);
    let place = new DOMRect();
    const anchor = {
      getBoundingClientRect: () => (place = open.anchor()?.getBoundingClientRect() ?? place),
      contextElement: this.#host.settings,
    };
    open.listeners.signal.addEventListener('abort', placePopover(box, anchor));
    box.querySelector<HTMLElement>(CONTROLS)?.focus({ preventScroll: true });
  }

  footer(): unknown {
    const open = this.#open;
    if (!open) return nothing;
    // prettier-ignore
    return keyed(open, html`<div class=${open.classes} popover="manual" role=${open.role} tabindex="-1" aria-label=${open.label} ${ref(this.#box)}
      @keydown=${this.#onKeyDown} @focusout=${this.#onFocusOut} @input=${keepInside} @change=${keepInside}>${open.render()}</div>`);
  }

  readonly #onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    const isAway =
      relatedTarget &&
      relatedTarget !== this.#open?.anchor() &&
      !this.#box.value?.contains(relatedTarget as Node);
    if (isAway) this.close(false);
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey } = event;
    const isMenu = this.#open?.role === 'menu';
    const all = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>(CONTROLS)];
    const at = all.indexOf(event.target as HTMLElement);
    const places: Record<string, number> = isMenu
      ? { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }
      : { Tab: at + (shiftKey ? -1 : 1) };
    // A date field has several stops of its own.
    const isInDate = (event.target as HTMLInputElement).type === 'date';
    // A wizard or a dialog around the table must not act on any key here.
    event.stopPropagation();
    if (key === 'Escape' || (isMenu && key === 'Tab')) this.close();
    else if (key in places && !isInDate) all.at(places[key] % all.length)?.focus();
    else return;
    event.preventDefault();
  };
}
