// Taking what was entered out of fields, and putting it back.
import { isSameList } from '../element/same-list.js';
import { reportEdit } from './events.js';
import { groupByName, isCheckable, isCustom, isPassword, typeOf, type Field } from './fields.js';
import { entriesOf } from './values.js';

const PRIVATE_AUTOCOMPLETE = /(^|\s)(off|one-time-code|cc-\S+)(\s|$)/i;

function mayBeStored(field: Field): boolean {
  return (
    !isPassword(field) &&
    !['file', 'hidden'].includes(typeOf(field)) &&
    !PRIVATE_AUTOCOMPLETE.test(field.getAttribute('autocomplete') ?? '')
  );
}

/** The fields whose answers may be written to storage, by name. */
export const storableGroups = (fields: readonly Field[]): Map<string, Field[]> =>
  groupByName(fields.filter(mayBeStored));

/** The texts typed in, or the values chosen from, the fields that share a name. */
export const answerOf = (group: readonly Field[]): string[] =>
  group.flatMap(entriesOf).filter((entry) => typeof entry === 'string');

/** Goes round the instance's own setter, by which React would take the change for one of its own. */
function assign(field: Field, property: 'value' | 'checked', value: unknown): void {
  Reflect.set(isCustom(field) ? field : Object.getPrototypeOf(field), property, value, field);
}

/** Takes from `rest` the entries that are for this field. */
function restoreField(field: Field, rest: string[]): void {
  const take = (value: unknown): boolean => {
    const index = rest.indexOf(String(value ?? 'on'));
    return index >= 0 && rest.splice(index, 1).length > 0;
  };
  if (isCheckable(field)) {
    assign(field, 'checked', take(field.value));
  } else if (field instanceof HTMLSelectElement) {
    for (const option of field.options) {
      if (field.multiple) option.selected = take(option.value);
      else if (option.value === rest[0]) return assign(field, 'value', rest.shift());
    }
  } else if (Array.isArray(field.value) || (isCustom(field) && field.multiple)) {
    assign(field, 'value', rest.splice(0));
  } else if (rest.length > 0) {
    assign(field, 'value', rest.shift());
  }
}

/**
 * Puts an answer back, with the events by which the page's own scripts learn of it. Returns `false`
 * if some of it has no field or option to go to yet.
 */
export function restoreAnswer(group: readonly Field[], answer: readonly string[]): boolean {
  const rest = [...answer];
  for (const field of group) {
    const before = entriesOf(field);
    restoreField(field, rest);
    if (isSameList(before, entriesOf(field)) || (typeOf(field) === 'radio' && !field.checked))
      continue;
    reportEdit(field);
  }
  return rest.length === 0;
}

/** Does to one field what a form's reset does to all of its own. */
export function resetField(field: Field): void {
  if (isCustom(field)) {
    field.formResetCallback?.();
  } else if (field instanceof HTMLSelectElement) {
    for (const option of field.options) option.selected = option.defaultSelected;
  } else if (isCheckable(field)) {
    field.checked = field.hasAttribute('checked');
  } else {
    field.value = field.files ? '' : (field as HTMLInputElement).defaultValue;
  }
}
