// The events of fields: their keys and their edits.

/** Whether a key belongs to an input method. Safari ends the composition before it sends the key. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === 229;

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
