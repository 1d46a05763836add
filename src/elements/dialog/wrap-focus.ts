import { html, type TemplateResult } from 'lit';
import { focusedElement } from '../../services/dom/live-state.js';
import { isPassedOver } from './initial-focus.js';

/** The elements below one, in the order in which they are shown. */
function shownBelow(parent: Element): HTMLElement[] {
  const children =
    parent instanceof HTMLSlotElement
      ? parent.assignedElements({ flatten: true })
      : [...(parent.shadowRoot ?? parent).children];
  return children.flatMap((child) => [child as HTMLElement, ...shownBelow(child)]);
}

function wrapAround({ target, relatedTarget }: FocusEvent): void {
  const stop = target as HTMLElement;
  const native = stop.parentElement!;
  const inside = shownBelow(native.querySelector('div')!);
  const isFromInside = inside.includes(relatedTarget as HTMLElement);
  // Opening the dialog passes here too, and chooses its own control.
  if (!isFromInside && relatedTarget !== native) return;
  if (isFromInside === (stop === native.firstElementChild)) inside.reverse();
  for (const candidate of [
    ...inside.filter((it) => it.tabIndex >= 0 && !isPassedOver(it)),
    native,
  ]) {
    candidate.focus();
    if (focusedElement() !== stop) return;
  }
}

/** A stop at either end of a `<dialog>`, from which Tab would otherwise leave the page. */
export const renderTabStop = (): TemplateResult =>
  html`<span tabindex="0" @focus=${wrapAround}></span>`;

/** Shift+Tab from the `<dialog>` itself meets no stop, so it is led to the last one. */
export function wrapFromDialog(event: KeyboardEvent): void {
  if (event.key !== 'Tab' || !event.shiftKey || event.target !== event.currentTarget) return;
  event.preventDefault();
  ((event.target as Element).lastElementChild as HTMLElement).focus();
}
