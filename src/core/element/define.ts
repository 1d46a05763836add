import { pageWide } from '../../services/dom/page-wide.js';

const copies = pageWide('copies', { hasWarned: false });

/**
 * Decorates an element's class. If another copy of Cleat has defined the tag, that copy's class
 * takes its place, so that `new` and `instanceof` still work.
 */
export const firstCopy =
  (tag: string) =>
  <Class extends CustomElementConstructor>(own: Class): Class => {
    const first = customElements.get(tag) as Class | undefined;
    if (first && !copies.hasWarned) {
      copies.hasWarned = true;
      console.warn('Cleat: This page loads two copies of Cleat. The first one is used.');
    }
    return first ?? own;
  };

/** Registers an element, unless another copy of Cleat already has. */
export function define(tag: string, constructor: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, constructor);
}
