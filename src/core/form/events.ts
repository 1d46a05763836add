// The events of fields: their keys and their edits.
import { isPart } from './fields.js';

/** The controls from which Enter would submit a form. */
const ONE_LINE =
  'select, input:not([type=button], [type=submit], [type=reset], [type=image], [type=file], [type=color])';

/** Whether a key belongs to an input method. Safari ends the composition before it sends the key. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === 229;

/** Whether this is Enter in a one-line field of `host`, which nothing nearer has taken. */
export function isEnterInField(event: KeyboardEvent, host: Element): boolean {
  if (event.key !== 'Enter' || event.defaultPrevented || isComposing(event)) return false;
  const target = event.target as Element;
  return (
    (event.composedPath()[0] as Element).matches(ONE_LINE) &&
    // A tree's search box is no field, but a combobox stands for the one that it is a part of.
    (!isPart(target) || target.role === 'combobox') &&
    target.closest('cleat-wizard, cleat-dialog') === host
  );
}

const EDIT_EVENTS = ['input', 'change'];

/** Calls `listener` with each field that is edited under `root`. */
export function onEdit(
  root: Node,
  listener: (target: HTMLElement, event: Event) => void,
  options?: AddEventListenerOptions,
): void {
  for (const type of EDIT_EVENTS) {
    root.addEventListener(type, (event) => listener(event.target as HTMLElement, event), options);
  }
}

/** Fires what a native field fires when a person edits it. */
export function reportEdit(field: Element): void {
  for (const type of EDIT_EVENTS) field.dispatchEvent(new Event(type, { bubbles: true }));
}
