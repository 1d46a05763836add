import { render, type ReactiveController, type ReactiveElement, type RootPart } from 'lit';

/** Marks the containers that an element appends to itself. */
export const PARTS_ATTRIBUTE = 'data-cleat-parts';

/** The containers of an element's own controls. In the slot `content` it puts the author's markup. */
export const OWN_PARTS = `[${PARTS_ATTRIBUTE}]:not([slot=content])`;

/** What to render into each container, by the name of the slot that shows it. */
export type PartsBySlot = Record<string, unknown>;

/** Whether a node is a container of parts, as opposed to one of the author's nodes. */
export function isPartsContainer(node: Node): boolean {
  return (node as Partial<Element>).hasAttribute?.(PARTS_ATTRIBUTE) ?? false;
}

/** Renders an element's parts into containers in its light DOM, and keeps those in place. */
export class LightParts implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #containers = new Map<string, HTMLElement>();
  readonly #roots = new Map<string, RootPart>();
  #observer: MutationObserver | undefined;
  #focused: HTMLElement | undefined;
  #scrolled: { element: Element; top: number; left: number } | undefined;

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(() => this.#heal());
    this.#observer.observe(this.#host, { childList: true });
    this.#heal();
    for (const root of this.#roots.values()) root.setConnected(true);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    for (const root of this.#roots.values()) root.setConnected(false);
  }

  render(parts: PartsBySlot): void {
    const options = { host: this.#host, isConnected: this.#host.isConnected };
    for (const [slot, content] of Object.entries(parts)) {
      const container = this.#containers.get(slot) ?? this.#createContainer(slot);
      this.#roots.set(slot, render(content, container, options));
    }
  }

  #createContainer(slot: string): HTMLElement {
    // A span, because a div would not survive being serialised inside a paragraph.
    const container = document.createElement('span');
    container.setAttribute(PARTS_ATTRIBUTE, '');
    container.slot = slot;
    container.addEventListener('focusin', ({ target }) => (this.#focused = target as HTMLElement));
    container.addEventListener('focusout', () => {
      // Only later does it show whether focus left, or the container was taken from under it.
      queueMicrotask(() => {
        if (container.isConnected && !this.#focused?.matches(':focus')) this.#focused = undefined;
      });
    });
    container.addEventListener('scroll', this.#noteScroll, { capture: true, passive: true });
    this.#containers.set(slot, container);
    return this.#host.appendChild(container);
  }

  readonly #noteScroll = ({ target }: Event): void => {
    const element = target as Element;
    if (!element.isConnected) return;
    this.#scrolled = { element, top: element.scrollTop, left: element.scrollLeft };
  };

  /** Frameworks wipe children that they did not make, and clones bring dead copies of ours. */
  #heal(): void {
    const host = this.#host;
    const own = [...this.#containers.values()];
    for (const found of host.querySelectorAll<HTMLElement>(`:scope > [${PARTS_ATTRIBUTE}]`)) {
      if (!own.includes(found)) found.remove();
    }
    const lost = own.filter((container) => container.parentNode !== host);
    if (lost.length === 0) return;
    host.append(...lost);
    this.#scrolled?.element.scrollTo(this.#scrolled.left, this.#scrolled.top);
    if (document.activeElement === document.body) this.#focused?.focus({ preventScroll: true });
    host.requestUpdate();
  }
}
