import { OWN_PARTS } from '../element/light-parts.js';
import { FORM_HOST, MODAL_HOST } from '../hooks/roles.js';

/**
 * A native control, or a form-associated custom element, which may have only some of these members.
 */
export interface Field extends HTMLElement {
  name?: string;
  type?: string;
  value?: unknown;
  checked?: boolean;
  multiple?: boolean;
  files?: Iterable<File> | null;
  label?: unknown;
  labels?: Iterable<HTMLElement> | null;
  /** What a person sees of the chosen values, where that is not the values themselves. */
  selectedLabels?: readonly string[];
  /** How many choices it has, where those may arrive late. */
  itemCount?: number;
  validationMessage?: string;
  checkValidity?(): boolean;
  formResetCallback?(): void;
}

const BUTTON_TYPES = ['button', 'submit', 'reset', 'image'];

export const isCustom = (element: Element): boolean => element.localName.includes('-');

/** Whether an element is one of a Cleat element's own parts, such as the tree's search box. */
export const isPart = (element: Element): boolean => !!element.closest(OWN_PARTS);

/** Whether an element is in a formset's row that is removed, and stays only to tell the server so. */
export const isInRemovedRow = (element: Element): boolean =>
  !!element.closest('[data-cleat-row][data-removed]');

export const isEnabled = (field: Field): boolean => !field.matches(':disabled');

/** Whether a field is one that the person can answer now. Only those are checked and reviewed. */
export const isInPlay = (field: Field): boolean => isEnabled(field) && !isInRemovedRow(field);

export const nameOf = (field: Field): string => field.getAttribute('name') ?? field.name ?? '';

/** Marks a number field that is a text field while a person types in it. */
export const TYPED_NUMBER = 'data-cleat-typed-number';

/** The `type`. A custom element that has none but can be `checked`, as a switch can, is a checkbox. */
export function typeOf(field: Field): string {
  if (field.type === 'text' && field.hasAttribute(TYPED_NUMBER)) return 'number';
  return field.type ?? (typeof field.checked === 'boolean' ? 'checkbox' : '');
}

export const isCheckable = (field: Field): boolean => ['checkbox', 'radio'].includes(typeOf(field));

/** A formset is form-associated too, but only for validation, so it does not count. */
export function isField(element: Element): element is Field {
  const isControl = isCustom(element)
    ? (element.constructor as { formAssociated?: boolean }).formAssociated &&
      !('allRows' in element)
    : ['input', 'select', 'textarea'].includes(element.localName);
  return !!isControl && !BUTTON_TYPES.includes(typeOf(element as Field)) && !isPart(element);
}

/** Every field under `root`, in the document's order. */
export const fieldsIn = (root: Element): Field[] => [...root.querySelectorAll('*')].filter(isField);

/** Whether a node belongs to `host`, and not to a dialog nested in it. */
export function belongsTo(host: Element, node: Element): boolean {
  const dialog = node.closest(MODAL_HOST);
  return !dialog || dialog.contains(host);
}

/** The nearest form, wizard or dialog around an element. */
export const hostAround = (element: Element): Element | undefined =>
  element.parentElement?.closest(FORM_HOST) ?? undefined;

/** The fields that have a name, by that name. */
export function groupByName(fields: Iterable<Field>): Map<string, Field[]> {
  const groups = new Map<string, Field[]>();
  for (const field of fields) {
    const name = nameOf(field);
    if (name && !groups.get(name)?.push(field)) groups.set(name, [field]);
  }
  return groups;
}

const onceVisible = new WeakSet<Field>();

/** Remembers that a field was visible, in case a widget later makes it a hidden input. */
export function noteVisible(field: Field, type = typeOf(field)): void {
  if (type !== 'hidden') onceVisible.add(field);
}

/** Whether a field is a hidden input that holds no answer, such as a token or an id. */
export const isHiddenInput = (field: Field): boolean =>
  typeOf(field) === 'hidden' && !onceVisible.has(field) && !field.hasAttribute('data-cleat-answer');

export const withoutHidden = (fields: readonly Field[]): Field[] =>
  fields.filter((field) => !isHiddenInput(field));

/** Whether a field is a custom element whose value can be read only through its form. */
export const isOpaque = (field: Field): boolean =>
  isCustom(field) && !('value' in field) && !('checked' in field) && !('files' in field);

const passwords = new WeakSet<Field>();

/** Whether a field is a password, or was one until a "show password" button changed its type. */
export function isPassword(field: Field): boolean {
  if (typeOf(field) === 'password' || field.matches('[autocomplete*="-password" i]')) {
    passwords.add(field);
  }
  return passwords.has(field);
}

/** Whether a name is that of a CSRF token or the like, which is no part of the answers. */
export const isToken = (name: string): boolean => /csrf|xsrf|token|nonce/i.test(name);

/** Marks a form whose answers are being saved, and the fields that are read-only for that while. */
export const LOCKED = 'data-cleat-locked';
