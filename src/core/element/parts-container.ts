import { render, type RenderOptions, type RootPart } from 'lit';

/** Marks the containers that an element appends to itself. */
export const PARTS_ATTRIBUTE = 'data-cleat-parts';

/** The `<span>` that holds the parts of one slot. */
export class PartsContainer {
  // A span, because a div would not survive being serialised inside a paragraph.
  readonly element = document.createElement('span');
  readonly #attributes: Record<string, string>;
  #root: RootPart | undefined;

  constructor(slot: string) {
    this.#attributes = { [PARTS_ATTRIBUTE]: '', slot };
    this.restoreAttributes();
  }

  /** Whether a morph has reused this span for one in the server's markup. */
  get isTakenOver(): boolean {
    const { element } = this;
    return !element.hasAttribute(PARTS_ATTRIBUTE) && this.#root?.startNode?.parentNode !== element;
  }

  render(content: unknown, options: RenderOptions): void {
    this.#root = render(content, this.element, options);
  }

  setConnected(isConnected: boolean): void {
    this.#root?.setConnected(isConnected);
  }

  restoreAttributes(): void {
    for (const [name, value] of Object.entries(this.#attributes)) {
      if (!this.element.hasAttribute(name)) this.element.setAttribute(name, value);
    }
  }

  /** Puts back the nodes that `records` say were taken from it, and returns whether there were any. */
  restoreParts(records: readonly MutationRecord[], isPart: (node: Node) => boolean): boolean {
    const { element } = this;
    let isChanged = false;
    for (const { target, removedNodes, previousSibling, nextSibling } of records.toReversed()) {
      // A nested Cleat element restores its own parts.
      if ((target as Element).closest(`[${PARTS_ATTRIBUTE}]`) !== element) continue;
      // A page that has moved a part elsewhere wants it there.
      const lost = [...removedNodes].filter((node) => !node.parentNode);
      if (target !== element && !lost.some(isPart)) continue;
      if (nextSibling?.parentNode === target) (nextSibling as ChildNode).before(...lost);
      else if (previousSibling?.parentNode === target)
        (previousSibling as ChildNode).after(...lost);
      else (target as Element).append(...lost);
      isChanged ||= lost.length > 0;
    }
    return isChanged;
  }
}
