import { toText } from '../../text/format/values.js';
import { bindSelect } from './bound-selects.js';
import { isGroupMember, rename } from './group-names.js';
import { scriptUrlTest } from './safety.js';

/** Puts a value into a node of a stamp. */
export type Writer = { write(node: Node, value: unknown): void }['write'];

export const writeText: Writer = (node: Text, text: string) => {
  node.data = text;
};

export const booleanWriter =
  (name: string): Writer =>
  (element: Element, value) =>
    element.toggleAttribute(name, Boolean(value));

/** Wraps a writer with the extra handling that a radio's name or a select's value needs. */
export function withFieldHandling(model: Element, attribute: string, write: Writer): Writer {
  if (model.localName === 'select' && /^\.(?:value|selected-index)$/.test(attribute)) {
    return (select: HTMLSelectElement, value) => bindSelect(select, () => write(select, value));
  }
  if (!/^(?:input|details) \.?name$/.test(`${model.localName} ${attribute}`)) return write;
  return (element: Element, name) =>
    isGroupMember(element) ? rename(element, toText(name)) : write(element, name);
}

export function attributeWriter(model: Element, name: string, namespace?: string | null): Writer {
  // A strict Content Security Policy blocks the attribute, but not this.
  if (name === 'style')
    return (element: HTMLElement, text: string) => (element.style.cssText = text);
  const isScript = scriptUrlTest(model, name);
  return (element: Element, text: string) => {
    if (isScript?.(text)) element.removeAttribute(name);
    else if (namespace) element.setAttributeNS(namespace, name, text);
    else element.setAttribute(name, text);
  };
}

export function propertyWriter(model: Element, written: string): Writer {
  const name = written.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  const isScript = scriptUrlTest(model, name);
  const isCustom = model.localName.includes('-');
  return (element: Element & Record<string, unknown>, value) => {
    if (isCustom) element[name] = isScript?.(value) ? undefined : value;
    else if (isScript && (value == null || isScript(value))) element.removeAttribute(name);
    // A missing value prints nothing, where `input.value` would show "undefined".
    else element[name] = value ?? (typeof element[name] === 'string' ? '' : value);
  };
}
