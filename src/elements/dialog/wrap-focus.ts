import { html, type TemplateResult } from 'lit';
import { focusedElement } from '../../services/dom/live-state.js';
import { isSkippedByTab } from './initial-focus.js';

/** `tabIndex` is negative for some things that Tab stops at, such as a closed shadow root's host. */
function mayBeTabStop(element: HTMLElement): boolean {
  // The first two pass focus on. A form's fields can hide its methods.
  const kinds = [HTMLLabelElement, HTMLLegendElement, HTMLFormElement];
  if (kinds.some((kind) => element instanceof kind) || isSkippedByTab(element)) return false;
  return element.tabIndex >= 0 || !element.hasAttribute('tabindex');
}

/** What Tab may stop at below an element, in the order in which it is shown. */
function tabStopsBelow(parent: Element): HTMLElement[] {
  const root: ShadowRoot | null = Reflect.get(Element.prototype, 'shadowRoot', parent);
  const children =
    parent instanceof HTMLSlotElement
      ? parent.assignedElements({ flatten: true })
      : [...(root?.children ?? Reflect.get(Element.prototype, 'children', parent))];
  return (children as HTMLElement[]).flatMap((child) => {
    const inner = tabStopsBelow(child);
    // Tab stops at a box that scrolls only if it holds no control.
    const isStop =
      mayBeTabStop(child) && (child.tabIndex >= 0 || !inner.some((it) => it.tabIndex >= 0));
    return isStop ? [child, ...inner] : inner;
  });
}

function wrapAround({ target, relatedTarget }: FocusEvent): void {
  const stop = target as HTMLElement;
  const native = stop.parentElement!;
  const inside = tabStopsBelow(native.querySelector('div')!);
  // Focus that comes out of a frame has no `relatedTarget`.
  const isFromInside = relatedTarget !== native;
  if (isFromInside === (stop === native.firstElementChild)) inside.reverse();
  for (const candidate of [...inside, native]) {
    candidate.focus?.();
    if (focusedElement() !== stop) return;
  }
}

/**
 * A stop at either end of a `<dialog>`, from which Tab would otherwise leave the page.
 * @param isOpening - The browser focuses the first stop as it opens the dialog, and that is no Tab.
 */
export const renderTabStop = (isOpening: () => boolean): TemplateResult =>
  html`<span
    tabindex="0"
    @focus=${(event: FocusEvent) => isOpening() || wrapAround(event)}
  ></span>`;

/** Shift+Tab from the `<dialog>` itself meets no stop, so it is led to the last one. */
export function wrapFromDialog(event: KeyboardEvent): void {
  if (event.key !== 'Tab' || !event.shiftKey || event.target !== event.currentTarget) return;
  event.preventDefault();
  ((event.target as Element).lastElementChild as HTMLElement).focus();
}
