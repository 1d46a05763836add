// The field in which a person edits a value. The column's type turns one into the other.
import { problemOf } from '../../../core/form/validity.js';
import { BooleanType, isTrue } from '../../../core/values/boolean.js';
import { DateType } from '../../../core/values/date.js';
import { dayOf } from '../../../core/values/days.js';
import { decimalOf, numberLike } from '../../../core/values/decimal.js';
import { NumberType } from '../../../core/values/number.js';
import { OptionType } from '../../../core/values/option.js';
import { asText, isBlank, type ValueType } from '../../../core/values/value-type.js';
import type { TreeCore } from '../runtime/core.js';
import { editorOf, typeOfColumn } from '../state/column-type.js';
import type { TreeColumn, TreeConstraints } from '../types.js';
import { hasLineBreak, OneLine } from './one-line.js';

export { isSameValue } from '../../../core/values/value-type.js';

type Reading = { value: unknown } | { problem: string };

export interface ValueField {
  readonly element: HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;
  /** Sets the field from an item's value. */
  show(value: unknown): void;
  /** Whether it differs from what show() put there; a half-typed date counts. */
  readonly isEdited: boolean;
  /** Whether it is empty. */
  readonly isBlank: boolean;
  /** The value typed, of the same kind as the one shown, or what is wrong with it in words for the person, constraints included. */
  read(): Reading;
}

/** What differs from one kind of field to the next. */
interface Control {
  element: ValueField['element'];
  /** What it holds. This is blank only if the field is empty. */
  text(): string;
  show(value: unknown): void;
  /** The value, before the constraints are checked. */
  read(shown: unknown): Reading;
  /** A native field that holds this value and can check it, if the element itself cannot. */
  standIn?(value: unknown): HTMLInputElement;
}

const RANGE = ['min', 'max', 'step'] as const;
const LENGTH = ['minLength', 'maxLength', 'minlength', 'maxlength'] as const;

const input = (properties: { type?: string; step?: string; value?: string }): HTMLInputElement =>
  Object.assign(document.createElement('input'), properties);

function constrain<Field extends Element>(
  field: Field,
  rules: TreeConstraints,
  names: readonly (keyof TreeConstraints)[],
): Field {
  for (const name of names) if (rules[name] != null) field.setAttribute(name, String(rules[name]));
  return field;
}

function textControl(type: ValueType, rules: TreeConstraints, first: unknown): Control {
  const holder = hasLineBreak(asText(first)) ? document.createElement('textarea') : new OneLine();
  const element = holder instanceof OneLine ? holder.element : holder;
  element.dir = 'auto';
  return {
    element: constrain(element, rules, LENGTH),
    text: () => holder.value,
    show: (value) => void (holder.value = type.format(value)),
    read: (shown) => type.parse(holder.value, shown)!,
    // A textarea has no `pattern`, and spaces alone would pass for a required text.
    standIn(value) {
      const line = asText(value).replace(/\r\n?|\n/g, ' ');
      return constrain(input({ value: line }), rules, [...LENGTH, 'pattern']);
    },
  };
}

function numberControl({ texts }: TreeCore, type: NumberType, rules: TreeConstraints): Control {
  const line = new OneLine();
  const example = new NumberType(texts.locale).format(1234.56);
  return {
    // A native number field reads in the browser's language, rounds, and drops what it cannot read.
    element: Object.assign(line.element, { inputMode: 'decimal', dir: 'ltr' }),
    text: () => line.value,
    show: (value) => void (line.value = type.format(value)),
    read: (shown) =>
      type.parse(line.value, shown) ?? { problem: texts.text('tree.bad-number', { example }) },
    standIn: (value) =>
      constrain(
        input({ type: 'number', step: 'any', value: decimalOf(value) ?? '' }),
        rules,
        RANGE,
      ),
  };
}

function dateControl({ texts }: TreeCore, type: DateType, rules: TreeConstraints): Control {
  const element = constrain(input({ type: 'date' }), rules, RANGE);
  // Typing 26 gives the year 0026, which only a column with such a `min` can mean.
  const isUnfinished = (): boolean =>
    element.validity.badInput || (element.value.startsWith('0') && !element.min);
  return {
    element,
    text: () => (element.validity.badInput ? '?' : element.value),
    show: (value) => void (element.value = dayOf(value) ?? ''),
    read: (shown) =>
      (!isUnfinished() && type.parse(element.value, shown)) || {
        problem: texts.text('tree.bad-date'),
      },
  };
}

function checkboxControl(): Control {
  const element = input({ type: 'checkbox' });
  return {
    element,
    text: () => String(element.checked),
    show: (value) => void (element.checked = isTrue(value)),
    read: () => ({ value: element.checked }),
  };
}

function selectControl(type: OptionType): Control {
  const element = document.createElement('select');
  let { choices } = type;
  return {
    element,
    text: () => element.value,
    show(value) {
      // A value that is not among the options must not turn into the first of them.
      const other = type.choiceOf(value) ? [] : [{ value, label: asText(value) }];
      choices = [...other, ...type.choices];
      element.replaceChildren(...choices.map((it) => new Option(it.label, asText(it.value))));
      element.value = asText(value);
    },
    read: () => ({ value: choices[element.selectedIndex]?.value }),
  };
}

function controlFor(
  tree: TreeCore,
  column: Partial<TreeColumn> | undefined,
  value: unknown,
): Control {
  const [type, rules] = [typeOfColumn(column, tree.texts.locale), editorOf(column)];
  if (type instanceof OptionType) return selectControl(type);
  if (type instanceof NumberType) return numberControl(tree, type, rules);
  if (type instanceof DateType) return dateControl(tree, type, rules);
  return type instanceof BooleanType ? checkboxControl() : textControl(type, rules, value);
}

/** A field that shows `value`. With no column, it is the text field of a rename or a new row. */
export function valueField(
  tree: TreeCore,
  column: Partial<TreeColumn> | undefined,
  value: unknown,
): ValueField {
  const control = controlFor(tree, column, value);
  const { element } = control;
  const required = (element.required = !!editorOf(column).required);
  let shown: { value: unknown; text: string };

  const field: ValueField = {
    element,
    show(next) {
      control.show(next);
      shown = { value: next, text: control.text() };
    },
    get isEdited() {
      return control.text() !== shown.text;
    },
    get isBlank() {
      return isBlank(control.text());
    },
    read() {
      const reading = control.read(shown.value);
      if ('problem' in reading) return reading;
      const standIn = control.standIn?.(reading.value);
      if (standIn) Object.assign(standIn, { required, lang: tree.texts.locale });
      const problem = problemOf(standIn ?? element);
      if (problem !== undefined) return { problem };
      return field.isEdited ? reading : { value: shown.value };
    },
  };
  field.show(value);
  return field;
}

/**
 * What `editItem()` makes of its argument. A script writes numbers as JavaScript does, in any
 * language. Throws for a value that the column cannot have.
 */
export function valueFromScript(column: Partial<TreeColumn> | undefined, given: unknown): unknown {
  if (editorOf(column).type !== 'number' || given == null) return given;
  if (isBlank(given)) return null;
  const decimal = decimalOf(given);
  if (decimal === undefined)
    throw new RangeError(`"${column!.key}" must be a number, not "${String(given)}".`);
  return typeof given === 'string' ? numberLike(undefined, decimal) : given;
}
