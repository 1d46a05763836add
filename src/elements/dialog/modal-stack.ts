import { css } from 'lit';
import { adoptStyles } from '../../core/element/adopt-styles.js';
import { noteModal } from '../../core/element/modal-blocking.js';

const LOCKED = 'data-cleat-scroll-lock';

const lockStyles = css`
  [data-cleat-scroll-lock] {
    overflow: hidden !important;
  }
  [data-cleat-scroll-lock='gutter'] {
    scrollbar-gutter: stable;
  }
`;

/** The open dialogs, the topmost last. */
const stack = new Set<Element>();

export const topmost = (): Element | undefined => [...stack].at(-1);

/** Records a dialog as the topmost. The page does not scroll while there is one. */
export function pushModal(host: Element): void {
  const page = document.documentElement;
  if (stack.size === 0) {
    adoptStyles(page, [lockStyles]);
    // The room that a scrollbar took is kept, or the page would shift.
    page.setAttribute(LOCKED, innerWidth > page.clientWidth ? 'gutter' : '');
  }
  stack.add(host);
  noteModal(host, true);
}

export function dropModal(host: Element): void {
  if (!stack.delete(host)) return;
  noteModal(host, false);
  if (stack.size === 0) document.documentElement.removeAttribute(LOCKED);
}
