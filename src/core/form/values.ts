import { fractionMeant } from './ambiguous-number.js';
import {
  groupByName,
  isCheckable,
  isCustom,
  isEnabled,
  isOpaque,
  nameOf,
  TYPED_NUMBER,
  typeOf,
  withoutHidden,
  type Field,
} from './fields.js';
import { Locale } from '../../text/format/locale.js';
import { languageOf } from '../element/language.js';
import { readNumber } from '../values/read-number.js';

/** The typed value of a field, or of the fields that share a name. */
export type FieldValue = string | number | boolean | File | null | FieldValue[];

/** Typed values by field name. */
export type FieldValues = Record<string, FieldValue>;

/** `:disabled` would also match every option of a select that is off the route. */
export const isOffered = (option: Element): boolean =>
  !option.closest('option[disabled], optgroup[disabled]');

/** In happy-dom every input has `files`. */
const takesFiles = (field: Field): boolean =>
  !!field.files && (isCustom(field) || field.type === 'file');

function askForm(field: Field): (string | File)[] {
  try {
    return new FormData(field.closest('form') ?? undefined).getAll(nameOf(field));
  } catch {
    // A form refuses while it is gathering its entries.
    return [];
  }
}

/** What has been typed in a number field, as the page's language reads it. It is `''` if blank. */
export function typedDecimalOf(field: Field): string | undefined {
  const text = String(field.value);
  if (fractionMeant(field)) return undefined;
  return text.trim() ? readNumber(text, Locale.of(languageOf(field))) : '';
}

/** What a field holds, as the entries that it would give a form. */
export function entriesOf(field: Field): (string | File)[] {
  if (isCheckable(field)) return field.checked ? [String(field.value ?? 'on')] : [];
  if (takesFiles(field)) return [...field.files!];
  if (field.hasAttribute(TYPED_NUMBER)) return [typedDecimalOf(field) ?? ''];
  if (field instanceof HTMLSelectElement) {
    return [...field.selectedOptions].filter(isOffered).map((option) => option.value);
  }
  if (isOpaque(field)) return askForm(field);
  return [field.value ?? []].flat().map((entry) => (entry instanceof File ? entry : String(entry)));
}

function valueOfField(field: Field): FieldValue {
  const entries = entriesOf(field);
  const type = typeOf(field);
  if (type === 'checkbox') return entries.length > 0;
  if (type === 'number' || type === 'range') return entries[0] ? Number(entries[0]) : null;
  // An email input may be `multiple` too, and still holds one text.
  if (Array.isArray(field.value) || (field.multiple && type !== 'email')) return entries;
  if (entries.length > 1 && isOpaque(field)) return entries;
  if (type === 'file') return entries[0] ?? null;
  return isCustom(field) && typeof field.value === 'number' ? field.value : (entries[0] ?? '');
}

/** The value of the fields that share one name, or `undefined` if all are disabled. */
export function valueOfGroup(group: readonly Field[], counts = isEnabled): FieldValue | undefined {
  // Rails and ASP.NET add a hidden twin, so that "nothing chosen" is submitted too.
  const shown = withoutHidden(group);
  const fields = shown.length > 0 ? shown : group;
  const enabled = fields.filter(counts);
  if (enabled.length === 0) return undefined;
  if (fields.every((field) => typeOf(field) === 'radio')) {
    return enabled.flatMap(entriesOf)[0] ?? '';
  }
  if (fields.length > 1 && fields.some(isCheckable)) return enabled.flatMap(entriesOf);
  return enabled.length > 1 ? enabled.flatMap(valueOfField) : valueOfField(enabled[0]);
}

export function readValues(fields: readonly Field[]): FieldValues {
  const entries = [...groupByName(fields)].map(([name, group]) => [name, valueOfGroup(group)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** What a form would send for `fields`, which are those of `host`. */
export function readFormData(host: Element, fields: readonly Field[]): FormData {
  const form = host.closest('form');
  // Only a form can learn what a custom element submits, so ask it if there is one.
  const data = new FormData(form ?? undefined);
  if (form) {
    const own = groupByName(fields);
    for (const control of Reflect.get(HTMLFormElement.prototype, 'elements', form)) {
      const name = nameOf(control as Field);
      if (!host.contains(control) && !own.has(name)) data.delete(name);
    }
    return data;
  }
  for (const field of fields.filter((it) => nameOf(it) && isEnabled(it))) {
    const entries = entriesOf(field);
    if (takesFiles(field) && entries.length === 0) {
      entries.push(new File([], '', { type: 'application/octet-stream' }));
    }
    for (const entry of entries) data.append(nameOf(field), entry);
  }
  return data;
}

/** An object of values that reads a field only when an expression asks for it. */
export const lazyValues = (read: (name: string) => unknown): Record<string, unknown> =>
  new Proxy({}, { get: (_, name) => (typeof name === 'string' ? read(name) : undefined) });
