import { found, instead, type Outcome } from './outcome.js';
import type { FieldValue } from './protocol.js';
import { TREES } from './subject.js';
import { isShown } from './uncover.js';
import { quoted, textOf } from './wording.js';

/** Any kind of field. It is typed as an input, though other fields lack some of its members. */
export type Field = HTMLInputElement;

/** The fields that have one name, and all the names, for an error message. */
export interface NamedFields {
  fields: Field[];
  names: string[];
}

/** What it takes to give a field its value. */
export type FieldPlan =
  | { how: 'type' | 'assign' | 'upload' | 'tree' | 'tree-select'; field: Field }
  | { how: 'click'; targets: Element[] }
  | { how: 'choose'; field: Field; toggle: Element[]; indexes: number[] };

/** These are assigned and not typed, because their keys differ by browser and by language. */
export const ASSIGNED_TYPES = /^(date|time|datetime-local|month|week|color|range)$/;

export const textsOf = (value: FieldValue): string[] => [value ?? []].flat().map(String);

/** A styled checkbox may be hidden behind its label. */
export const targetOf = (field: Field): Element | undefined =>
  [field, ...(field.labels ?? [])].find(isShown);

/** The fields that a person can see, and that are not disabled. */
export const usable = (fields: Field[]): Field[] =>
  fields.filter((it) => it.type !== 'hidden' && targetOf(it) && !it.matches(':disabled'));

/** Whether these fields of one name each take one of the values, as a list of phone numbers does. */
export const takeOneEach = (fields: Field[], value: FieldValue): value is (string | number)[] =>
  Array.isArray(value) &&
  value.length > 1 &&
  value.length === fields.length &&
  fields.every((it) => it.matches('input:not([type=checkbox], [type=radio]), textarea, select'));

/** The choices that have these values or labels. */
function pick<Choice extends Field | HTMLOptionElement>(
  choices: Choice[],
  wanted: string[],
): Outcome<Choice[]> {
  const labelOf = (choice: Choice): string => textOf((choice as Field).labels?.[0] ?? choice);
  const chosen = wanted.map(
    (text) => choices.find((it) => it.value === text) ?? choices.find((it) => labelOf(it) === text),
  );
  if (chosen.every((choice) => choice && !choice.disabled)) return found(chosen as Choice[]);
  const offered = choices.filter(({ disabled }) => !disabled).map(({ value }) => value);
  return instead(`It cannot be ${quoted(wanted)}. Its choices are: ${quoted(offered)}.`);
}

function planBoxes(boxes: Field[], value: FieldValue): Outcome<FieldPlan> {
  const click = (wrong: Field[]): Outcome<FieldPlan> =>
    found({ how: 'click', targets: wrong.map((box) => targetOf(box)!) });
  if (typeof value === 'boolean' && boxes.length === 1) {
    return click(boxes.filter(({ checked }) => checked !== value));
  }
  const chosen = pick(boxes, textsOf(value));
  if ('instead' in chosen) return chosen;
  const candidates = boxes[0].type === 'checkbox' ? boxes : chosen.value;
  return click(candidates.filter((box) => box.checked !== chosen.value.includes(box)));
}

function planSelect(field: Field, value: FieldValue): Outcome<FieldPlan> {
  const options = [...(field as unknown as HTMLSelectElement).options];
  const chosen = pick(options, textsOf(value));
  if ('instead' in chosen) return chosen;
  const candidates = field.multiple ? options : chosen.value;
  const toggle = candidates.filter((option) => option.selected !== chosen.value.includes(option));
  return found({ how: 'choose', field, toggle, indexes: chosen.value.map(({ index }) => index) });
}

/** Whether the fields can take only one value, so that several values would be a mistake. */
function takesOneValue(fields: Field[]): boolean {
  const [field] = fields;
  if (field.matches(TREES)) return 'selection' in field && field.selection === 'single';
  if (field.type === 'checkbox' || field.multiple) return false;
  return (
    field.type === 'radio' || /^(cleat-tree-)?select$/.test(field.localName) || fields.length > 1
  );
}

/** The browser empties a date or a time that it cannot read. */
function planAssign(field: Field, text: string): Outcome<FieldPlan> {
  const trial = field.ownerDocument.createElement('input');
  trial.type = field.type;
  trial.value = text;
  if (text && !trial.value)
    return instead(`It cannot be "${text}", which is not a ${field.type} value.`);
  return found({ how: 'assign', field });
}

export function planField({ fields, names }: NamedFields, value: FieldValue): Outcome<FieldPlan> {
  const all = fields.filter(({ type }) => type !== 'hidden');
  if (all.length === 0) return instead(`Its fields are: ${quoted(names)}.`);
  const shown = all.filter(targetOf);
  if (shown.length === 0) {
    const page = all[0].closest<Element & { name: string }>('cleat-wizard-page:not([active])');
    return instead(page ? `It is on the page "${page.name}".` : 'It is hidden.');
  }
  if (shown.every((field) => field.matches(':disabled') || field.readOnly)) {
    return instead('It is disabled or read-only.');
  }
  const texts = textsOf(value);
  if (texts.length > 1 && takesOneValue(shown)) {
    const isGroup = shown.length > 1 && shown[0].type !== 'radio';
    const each = isGroup ? ` for each of its ${shown.length} fields` : '';
    return instead(`It takes one value${each}, and was given ${quoted(texts)}.`);
  }
  const [field] = shown;
  if (field.type === 'checkbox' || field.type === 'radio') return planBoxes(shown, value);
  if (field.localName === 'select') return planSelect(field, value);
  if (field.matches(TREES)) return found({ how: 'tree', field });
  if (field.localName === 'cleat-tree-select') return found({ how: 'tree-select', field });
  if (field.type === 'file') return found({ how: 'upload', field });
  if (ASSIGNED_TYPES.test(field.type)) return planAssign(field, texts.join());
  return found({ how: 'type', field });
}
