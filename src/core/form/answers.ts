// Taking what was entered out of fields, and putting it back.
import { isSameList } from '../element/same-list.js';
import { reportEdit } from './events.js';
import { noteWritten, renderedOf, resetBaseline, textsOf } from './field-state.js';
import {
  groupByName,
  isCheckable,
  isCustom,
  isHiddenInput,
  isOpaque,
  isPassword,
  TYPED_NUMBER,
  typeOf,
  type Field,
} from './fields.js';
import { closeTypedNumber } from './typed-numbers.js';
import { entriesOf, isOffered } from './values.js';

const PRIVATE_AUTOCOMPLETE = /(^|\s)(off|one-time-code|cc-\S+)(\s|$)/i;

/** Whether a field's answer may be written to storage, and could be put back from there. */
export function mayBeStored(field: Field): boolean {
  return (
    !isPassword(field) &&
    !isHiddenInput(field) &&
    !isOpaque(field) &&
    typeOf(field) !== 'file' &&
    !PRIVATE_AUTOCOMPLETE.test(field.getAttribute('autocomplete') ?? '')
  );
}

/** The fields whose answers may be written to storage, by name. */
export const storableGroups = (fields: readonly Field[]): Map<string, Field[]> =>
  groupByName(fields.filter(mayBeStored));

/** The texts typed in, or the values chosen from, the fields that share a name. */
export const answerOf = (group: readonly Field[]): string[] =>
  group.flatMap(entriesOf).filter((entry) => typeof entry === 'string');

/** Bypasses the setter that React puts on the element, or React would ignore the change. */
function assign(field: Field, property: 'value' | 'checked', value: unknown): void {
  if (field.hasAttribute(TYPED_NUMBER)) closeTypedNumber(field as HTMLInputElement, '');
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
    // A prompt that is disabled gives no entry.
    const prompt = rest.length === 0 && [...field.options].find((option) => option.disabled);
    if (prompt && !field.multiple) prompt.selected = true;
    for (const option of [...field.options].filter(isOffered)) {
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
  // Choosing a radio clears another, and a choice that is no longer offered must clear none.
  const isUnoffered = (value: string): boolean => !group.some((field) => field.value === value);
  if (group.every((field) => typeOf(field) === 'radio') && rest.some(isUnoffered)) return false;
  group.forEach(renderedOf);
  for (const field of group) announcing(field, () => restoreField(field, rest));
  group.forEach(noteWritten);
  return rest.length === 0;
}

/** Makes a change to a field, and fires the events by which widgets and scripts follow it. */
function announcing(field: Field, change: () => void): void {
  const before = textsOf(field);
  change();
  const isCleared = typeOf(field) === 'radio' && !field.checked;
  if (!isCleared && !isSameList(before, textsOf(field))) reportEdit(field);
}

/** What was last saved of each custom element, whose default cannot be set from outside. */
const savedAnswers = new WeakMap<Field, string[]>();

/** Makes what a field holds its default, to which a reset returns. */
export function keepAsDefault(field: Field): void {
  if (isCustom(field)) {
    if (mayBeStored(field)) savedAnswers.set(field, answerOf([field]));
  } else if (field instanceof HTMLSelectElement) {
    const chosen = new Set(field.selectedOptions);
    for (const option of field.options) {
      if (option.defaultSelected !== chosen.has(option))
        option.defaultSelected = chosen.has(option);
    }
  } else if (isCheckable(field)) {
    field.toggleAttribute('checked', field.checked);
  } else if (!isPassword(field) && !['file', 'hidden'].includes(typeOf(field))) {
    const input = field as HTMLInputElement;
    if (input.defaultValue !== input.value) input.defaultValue = input.value;
  }
}

/** A `<form>`'s reset gives a custom element the value in its markup. This gives it the saved one. */
export function returnToSaved(field: Field): void {
  const saved = savedAnswers.get(field);
  if (!saved) return;
  restoreAnswer([field], saved);
  resetBaseline(field);
}

/** Does to one field what a form's reset does to all of its own. */
export function resetField(field: Field): void {
  announcing(field, () => {
    if (isCustom(field)) {
      field.formResetCallback?.();
    } else if (field instanceof HTMLSelectElement) {
      for (const option of field.options) option.selected = option.defaultSelected;
    } else if (isCheckable(field)) {
      assign(field, 'checked', field.hasAttribute('checked'));
    } else if (typeOf(field) !== 'hidden') {
      assign(field, 'value', field.files ? '' : (field as HTMLInputElement).defaultValue);
    } else if (!isHiddenInput(field)) {
      assign(field, 'value', renderedOf(field)[0]);
    }
  });
}
