// Whether a field can be seen once its page or dialog is on show.
import { isField, type Field } from './fields.js';
import { FORM_HOST, PAGE } from '../hooks/roles.js';

/** Shows a page for a moment, to ask the browser about it. */
export const PROBED = 'data-cleat-probed';

const STAGE = `${PAGE}, ${FORM_HOST}`;
const FOCUSABLE =
  'input:not([type=hidden]), select, textarea, button, [contenteditable=true], [tabindex="0"]';

export function isStyledAway(element: Element): boolean {
  const { display, visibility } = getComputedStyle(element);
  // What a closed dialog holds is in no slot, and so has no computed style.
  if (!display)
    return element.matches('[hidden]') || (element as HTMLElement).style?.display === 'none';
  return display === 'none' || visibility === 'hidden' || visibility === 'collapse';
}

/** An element and those around it, as far as its page or dialog. */
export function boxesAround(element: Element): Element[] {
  const stage = element.closest(STAGE);
  const boxes: Element[] = [];
  for (let box: Element | null = element; box && box !== stage; box = box.parentElement) {
    boxes.push(box);
  }
  return boxes;
}

/** A box can also be hidden by its parent's shadow root, as a closed panel's content is. */
const isFoldedAway = (box: Element): boolean =>
  box.checkVisibility?.() === false &&
  !!box.parentElement?.checkVisibility?.() &&
  getComputedStyle(box).display !== 'contents';

/** The outermost element that keeps a field from being seen. It may be the field. */
export function hiderOf(field: Field): Element | undefined {
  const boxes = boxesAround(field);
  const at = boxes.findLastIndex((box) => isStyledAway(box) || isFoldedAway(box));
  if (at < 0) return undefined;
  return isStyledAway(boxes[at]) ? boxes[at] : (boxes[at + 1] ?? boxes[at]);
}

/** Whether a field is hidden in one of the ways that widgets hide the field they replace. */
export const isReplaced = (element: Element): boolean =>
  isField(element) && (isStyledAway(element) || element.getAttribute('tabindex') === '-1');

/** The element after a field, if it could be a widget: it is not a label, and submits nothing. */
export function widgetAfter(field: Element): Element | undefined {
  const next = field.nextElementSibling;
  const isOther = next?.matches('label, [name], :has([name]), [data-cleat-mark]');
  return next && !isOther ? next : undefined;
}

/** Focuses a field, or else the widget that stands in for it. Returns whether either took focus. */
export function focusField(field: Field): boolean {
  const widget = widgetAfter(field);
  const inside = widget ? [widget, ...widget.querySelectorAll('*')] : [];
  const controls = inside.filter((it): it is HTMLElement => it.matches(FOCUSABLE));
  // An editor's toolbar comes before its text.
  const editor = controls.filter((it) => it.isContentEditable);
  return [field, ...editor, ...controls].some((control) => {
    control.focus();
    return control.contains((field.getRootNode() as Document).activeElement);
  });
}
