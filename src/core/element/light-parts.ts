import type { ReactiveController, ReactiveElement } from 'lit';
import { PARTS_ATTRIBUTE, PartsContainer } from './parts-container.js';

export { PARTS_ATTRIBUTE };

/** The slot in which an element puts the author's markup, which is the author's to change. */
const CONTENT = 'content';

/** The containers of an element's own controls. */
export const OWN_PARTS = `[${PARTS_ATTRIBUTE}]:not([slot=${CONTENT}])`;

/** What to render into each container, by the name of the slot that shows it. */
export type PartsBySlot = Record<string, unknown>;

/** Whether a node is a container of parts, as opposed to one of the author's nodes. */
export function isPartsContainer(node: Node): boolean {
  return (node as Partial<Element>).hasAttribute?.(PARTS_ATTRIBUTE) ?? false;
}

type Host = ReactiveElement & { readonly partClasses: Readonly<Record<string, string>> };

/** Renders an element's parts into containers in its light DOM, and keeps those in place. */
export class LightParts implements ReactiveController {
  readonly #host: Host;
  readonly #onLoss: () => void;
  readonly #containers = new Map<string, PartsContainer>();
  #observer: MutationObserver | undefined;
  #focused: HTMLElement | undefined;
  #scrolled: { element: Element; top: number; left: number } | undefined;

  /** @param onLoss - Called when something else has taken parts away, once they are back. */
  constructor(host: Host, onLoss: () => void) {
    (this.#host = host).addController(this);
    this.#onLoss = onLoss;
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver((records) => this.#repair(records));
    this.#observer.observe(this.#host, { childList: true });
    this.#repair([]);
    for (const [slot, container] of this.#containers) {
      this.#watch(slot, container);
      container.setConnected(true);
    }
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    for (const container of this.#containers.values()) container.setConnected(false);
  }

  /** Repairs now the changes that the observer has not reported yet. */
  catchUp(): void {
    const records = this.#observer?.takeRecords() ?? [];
    if (records.length > 0) this.#repair(records);
  }

  /** Call after an update, so that the parts which it removed are not restored. */
  acceptChanges(): void {
    const records = this.#observer?.takeRecords().filter(({ target }) => target === this.#host);
    if (records?.length) this.#repair(records);
  }

  render(parts: PartsBySlot): void {
    const options = { host: this.#host, isConnected: this.#host.isConnected };
    for (const [slot, content] of Object.entries(parts)) {
      (this.#containers.get(slot) ?? this.#createContainer(slot)).render(content, options);
    }
  }

  #createContainer(slot: string): PartsContainer {
    const container = new PartsContainer(slot);
    const { element } = container;
    element.addEventListener('focusin', ({ target }) => (this.#focused = target as HTMLElement));
    element.addEventListener('focusout', () => {
      // Wait, to tell whether focus moved away or the focused part was removed.
      queueMicrotask(() => {
        const focused = this.#focused;
        if (focused?.isConnected && !focused.matches(':focus')) this.#focused = undefined;
      });
    });
    element.addEventListener('scroll', this.#noteScroll, { capture: true, passive: true });
    this.#containers.set(slot, container);
    this.#host.append(element);
    if (this.#host.isConnected) this.#watch(slot, container);
    return container;
  }

  #watch(slot: string, { element }: PartsContainer): void {
    const inside = slot === CONTENT ? {} : { childList: true, subtree: true };
    this.#observer?.observe(element, { ...inside, attributeFilter: [PARTS_ATTRIBUTE, 'slot'] });
  }

  readonly #noteScroll = ({ target }: Event): void => {
    const element = target as Element;
    if (!element.isConnected) return;
    this.#scrolled = { element, top: element.scrollTop, left: element.scrollLeft };
  };

  /** What the hooks of its error part, and of most others, begin with. */
  #family(): string {
    return this.#host.partClasses.error.replace(/error.*/, '');
  }

  readonly #isPart = (node: Node): boolean => {
    // A table's parts have the tree's hooks too.
    const hooked = `[class*="${this.#host.localName}-"], [class*="${this.#family()}"]`;
    return node instanceof Element && (node.matches(hooked) || !!node.querySelector(hooked));
  };

  /**
   * Restores parts that a framework or a morph removed, and removes the dead copies that a clone
   * brings.
   */
  #repair(records: readonly MutationRecord[]): void {
    const host = this.#host;
    let isChanged = false;
    for (const [slot, container] of this.#containers) {
      if (container.isTakenOver) {
        isChanged = this.#containers.delete(slot);
        continue;
      }
      container.restoreAttributes();
      if (container.restoreParts(records, this.#isPart)) isChanged = true;
    }
    const own = [...this.#containers.values()].map(({ element }) => element);
    for (const found of host.querySelectorAll<HTMLElement>(`:scope > [${PARTS_ATTRIBUTE}]`)) {
      if (!own.includes(found)) found.remove();
    }
    const lost = own.filter((element) => element.parentNode !== host);
    if (lost.length === 0 && !isChanged) return;
    host.append(...lost);
    this.#scrolled?.element.scrollTo(this.#scrolled.left, this.#scrolled.top);
    if (document.activeElement === document.body) this.#focused?.focus({ preventScroll: true });
    this.#onLoss();
  }
}
