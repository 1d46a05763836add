import type { ReactiveElement } from 'lit';
import { RangeFragment } from '../../services/dom/range-fragment.js';
import { between } from '../../services/dom/siblings.js';
import { childrenHooks } from '../../core/hooks/children.js';
import type { Pass } from '../../core/markup/pass.js';
import type { CleatChildren } from './children.js';

/** The place that each stamped `<cleat-children>` stands for. */
export const places = new WeakMap<Element, Place>();

const isBlank = (node: Node): boolean =>
  node instanceof Comment || (node instanceof Text && !/[^ \t\n\r\f]/.test(node.data));

const hookSpan = (className: string): HTMLElement =>
  Object.assign(document.createElement('span'), { className });

/** The nodes of one `<cleat-children>`: what it was given, and its fallback. */
export class Place {
  readonly owner: ReactiveElement;
  /** Children go before this. */
  readonly end: Comment;
  readonly #start: Comment;
  readonly #element: CleatChildren;
  readonly #content: RangeFragment;
  readonly #fallback: RangeFragment | undefined;
  /** The elements that carry `data-name`. */
  readonly #hooked: Element[] = [];

  /** `label` marks the edges, so that the children can be told apart in a copy of the page. */
  constructor(element: CleatChildren, owner: ReactiveElement, label: string) {
    places.set(element, this);
    this.owner = owner;
    this.#element = element;
    const edges = [(this.#start = new Comment(label)), (this.end = new Comment(`/${label}`))];
    let fallback: Node[] = [...element.childNodes];
    if (fallback.every(isBlank) && !fallback.some((node) => node.nodeValue === '')) fallback = [];

    if (element.hasAttribute('data-cleat-children')) {
      // A table or a select has no room for a wrapper, so the hooks go on what is there.
      this.#hook(element.parentElement, childrenHooks.content);
      for (const node of fallback) this.#hook(node, childrenHooks.fallback);
      element.replaceWith(...edges, ...fallback);
    } else {
      const content = hookSpan(childrenHooks.content);
      content.append(...edges);
      if (fallback.length > 0) {
        const wrapper = hookSpan(childrenHooks.fallback);
        wrapper.append(...fallback);
        fallback = [wrapper];
      }
      element.replaceChildren(content, ...fallback);
      this.#hooked.push(content, ...(fallback as Element[]));
    }
    this.#content = RangeFragment.around(this.#start, this.end);
    if (fallback.length > 0) this.#fallback = RangeFragment.around(fallback[0], fallback.at(-1));
  }

  get nodes(): ChildNode[] {
    return between(this.#start, this.end);
  }

  /** What it takes, or nothing if it takes the rest. */
  get selector(): string {
    const written = this.#element.includes?.trim() ?? '';
    // A bar separates selectors, except inside brackets, as in `[lang|="en"]`.
    const selector = written.replace(/\[[^\]]*\]|\|/g, (found) => (found === '|' ? ',' : found));
    try {
      if (selector) this.#element.matches(selector);
    } catch (cause) {
      throw new SyntaxError(`includes="${written}" of <cleat-children> is not a selector.`, {
        cause,
      });
    }
    return selector;
  }

  /** Shows the content, the fallback or neither. */
  update(pass: Pass): void {
    const { name, parked } = this.#element;
    for (const element of this.#hooked) {
      if (element.getAttribute('data-name') !== (name ?? ''))
        element.setAttribute('data-name', name ?? '');
    }
    pass.setParked(this.#content, Boolean(parked));
    if (this.#fallback) pass.setParked(this.#fallback, !this.nodes.every(isBlank));
  }

  #hook(node: Node | null, hook: string): void {
    if (!(node instanceof Element) || node.classList.contains(hook)) return;
    node.classList.add(hook);
    this.#hooked.push(node);
  }
}
