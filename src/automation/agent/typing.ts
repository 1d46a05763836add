import type { Input, KeyName, Modifier } from './protocol.js';

/** Tabs and line breaks act as keys, WebDriver's key codes are private-use, and emoji have no key. */
export const UNTYPABLE = /[\p{Cc}\p{Co}\u{10000}-\u{10ffff}]/u;

/** Cmd where the browser runs on a Mac, and Ctrl elsewhere. */
export const commandKey = (): Modifier =>
  /^(Mac|iP)/.test(navigator.platform) ? 'Meta' : 'Control';

export function press(element: Element, key: KeyName, modifier: Modifier | null = null): Input {
  return { type: 'press', element, key, modifier };
}

export function fireEditEvents(field: Element): void {
  for (const type of ['input', 'change']) {
    field.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }
}

/** Sets a value as the browser's own picker does. */
export function assign(field: HTMLElement, value: string): void {
  field.focus();
  // Through the prototype, or React would not notice.
  Reflect.set(Object.getPrototypeOf(field), 'value', value, field);
  fireEditEvents(field);
}

/** Puts text in as pasting does, which gives a field of one line a space for each line break. */
function insert(field: HTMLElement, text: string): void {
  const fitted = text.replace(/\r\n?|\n/g, field.localName === 'input' ? ' ' : '\n');
  const document = field.ownerDocument;
  field.focus();
  document.execCommand('selectAll');
  const isInserted = field.matches(':focus') && document.execCommand('insertText', false, fitted);
  if (!isInserted) assign(field, fitted);
}

/** The keys that replace a field's text. Text that keys cannot give is inserted at once instead. */
export function replaceText(field: HTMLElement, text: string): Input[] {
  if (UNTYPABLE.test(text)) {
    insert(field, text);
    return [];
  }
  const { value, validity } = field as Partial<HTMLInputElement>;
  const isEmpty = value === '' && !validity?.badInput;
  // WebDriver's `clear()` would blur the field and fire no `input`.
  const selectAll = isEmpty ? [] : [press(field, 'a', commandKey())];
  return [...selectAll, text ? { type: 'type', element: field, text } : press(field, 'Backspace')];
}
