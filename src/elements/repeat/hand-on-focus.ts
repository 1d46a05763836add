import { focusedElement } from '../../services/dom/live-state.js';
import type { Row } from './rows.js';

const FOCUSABLE =
  'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]';

function focusableIn({ stamp }: Row): HTMLElement[] {
  return stamp.nodes
    .filter((node) => node instanceof HTMLElement)
    .flatMap((top) => [top, ...top.querySelectorAll<HTMLElement>('*')])
    .filter((element) => element.matches(FOCUSABLE));
}

/**
 * After the focused row is removed, focuses the same kind of control in the nearest row that has
 * any, or else the container.
 */
export function handOnFocus(
  lost: HTMLElement,
  neighbours: readonly Row[],
  container: HTMLElement,
): void {
  const isLike = (element: Element): boolean =>
    element.localName === lost.localName && element.className === lost.className;
  for (const row of neighbours) {
    const controls = focusableIn(row);
    for (const control of [...controls.filter(isLike), ...controls]) {
      control.focus({ preventScroll: true });
      if (focusedElement()) return;
    }
  }
  if (container.tabIndex < 0) container.tabIndex = -1;
  container.focus({ preventScroll: true });
}
