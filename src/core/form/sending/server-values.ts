// Takes in the values that a server has answered with: by field name.
import { kindOf } from '../../../services/errors/describe.js';
import { isSameList } from '../../element/same-list.js';
import { compareDecimals, decimalOf } from '../../values/decimal.js';
import { renderedOf } from '../field-state.js';
import { isCheckable, typeOf, withoutHidden, type Field } from '../fields.js';

export type Values = ReadonlyMap<string, unknown>;

export const ID = /^(id|pk)$/i;
const YES = /^(true|on|1|yes)$/i;

export const valuesIn = (json: unknown): Values | undefined =>
  kindOf(json) === 'an object' ? new Map(Object.entries(json as object)) : undefined;

/** Adds the names that a form gives to what JSON nests: `o[b]` and `o.b`, and `tags[]` for a list. */
export function withFieldNames(values: Values): Values {
  const all = new Map(values);
  const add = (name: string, value: unknown): unknown => all.has(name) || all.set(name, value);
  // The loop also visits what it adds.
  for (const [name, value] of all) {
    if (Array.isArray(value) && !name.endsWith('[]')) add(`${name}[]`, value);
    for (const [key, inner] of valuesIn(value) ?? []) {
      add(`${name}[${key}]`, inner);
      add(`${name}.${key}`, inner);
    }
  }
  return all;
}

const ISO_TIME = /^(?:(\d{4}-\d\d)(-\d\d)[T ]?)?(?:(\d\d:\d\d)(:\d\d)?(?:\.\d+)?(Z|[+-][\d:]+)?)?$/;

/** A date or a time in ISO 8601, cut to what the field holds. */
function fitTime(field: Field, text: string): string {
  const [, month, day, minute, second = ':00', zone] = ISO_TIME.exec(text) ?? [];
  const [type, [rendered = '']] = [typeOf(field), renderedOf(field)];
  const hasSeconds = /:\d\d:/.test(rendered) || Number(field.getAttribute('step')) % 60 > 0;
  const time = minute && minute + (hasSeconds && second !== ':00' ? second : '');
  if (month && type === 'month') return month;
  if (month && type === 'date') return month + day;
  if (time && type === 'time') return `${minute}${second}` === rendered ? rendered : time;
  if (!month || !time || type !== 'datetime-local') return text;
  // The page may show the same moment in the person's own zone.
  const isSame = zone && Math.abs(Date.parse(text) - Date.parse(rendered)) < 60_000 && !hasSeconds;
  return isSame ? rendered : `${month}${day}T${time}`;
}

/** Whether a field would empty itself if it were given this text, as a date or a number field may. */
export function rejects(field: Field, [text]: readonly string[]): boolean {
  if (!text || !(field instanceof HTMLInputElement) || isCheckable(field)) return false;
  return !Object.assign(document.createElement('input'), { type: typeOf(field), value: text })
    .value;
}

/** Rails and ASP.NET add a hidden twin to a checkbox, which holds no answer. */
export function withoutTwin(group: readonly Field[]): readonly Field[] {
  const shown = withoutHidden(group);
  return shown.length > 0 ? shown : group;
}

/** A value from JSON, as the entries of these fields. */
export function entriesFor(group: readonly Field[], value: unknown): string[] {
  const [first] = group;
  const texts = [value ?? []]
    .flat()
    .map((it) => valuesIn(it)?.get('id') ?? it)
    .map((it) => (valuesIn(it) ? JSON.stringify(it) : String(it)))
    .map((it) => fitTime(first, it.replaceAll('\r\n', '\n')));
  if (group.length === 1 && typeOf(first) === 'checkbox') {
    const own = String(first.value ?? 'on');
    return texts.some((text) => text === own || YES.test(text)) ? [own] : [];
  }
  if (isCheckable(first) || first.multiple || Array.isArray(first.value))
    return texts.filter(Boolean);
  return texts.length > 0 ? texts : [''];
}

/** A server that says 19.9 has not changed 19.90. */
export function isSameAnswer(field: Field, a: readonly string[], b: readonly string[]): boolean {
  const [x, y] = [a, b].map((it) => (typeOf(field) === 'number' ? decimalOf(it[0]) : undefined));
  return x && y
    ? compareDecimals(x, y) === 0
    : isSameList(a.filter(Boolean).sort(), b.filter(Boolean).sort());
}
