import { css } from 'lit';
import { adoptStyles } from '../../core/element/adopt-styles.js';
import { noteModal } from '../../core/element/modal-blocking.js';
import type { Modal } from './modal.js';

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
const stack = new Set<Modal>();

export const topmost = (): Modal | undefined => [...stack].at(-1);

/** An open dialog and those that lie over it, the topmost last. */
export const stackFrom = (modal: Modal): Modal[] => [...stack].slice([...stack].indexOf(modal));

/** Records a dialog as the topmost. The page does not scroll while there is one. */
export function pushModal(modal: Modal): void {
  const page = document.documentElement;
  if (stack.size === 0) {
    adoptStyles(page, [lockStyles]);
    // The room that a scrollbar took is kept, or the page would shift.
    page.setAttribute(LOCKED, innerWidth > page.clientWidth ? 'gutter' : '');
  }
  stack.add(modal);
  noteModal(modal.host, true);
}

export function dropModal(modal: Modal): void {
  if (!stack.delete(modal)) return;
  noteModal(modal.host, false);
  if (stack.size === 0) document.documentElement.removeAttribute(LOCKED);
}
