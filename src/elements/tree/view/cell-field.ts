// The native field for a column's `editor`, and how its text and the item's value convert.
import { isRecord, isTrue } from '../state/arguments.js';
import type { TreeColumn, TreeEditor } from '../types.js';
import { textField, type EditorField } from './inline-editor.js';

const CONSTRAINTS = [
  'min',
  'max',
  'step',
  'minLength',
  'maxLength',
  'minlength',
  'maxlength',
  'pattern',
] as const;

export interface CellField {
  field: EditorField;
  toText(value: unknown): string;
  toValue(text: string): unknown;
}

/** A column's editor with all of its settings, wherever they were written. */
export function editorOf(column: TreeColumn): TreeEditor {
  const { editor } = column;
  return {
    ...column,
    ...(typeof editor === 'string' ? { type: editor } : { type: 'text', ...editor }),
  };
}

const asText = (value: unknown): string => String(value ?? '');

function asDay(value: unknown): string {
  if (!(value instanceof Date)) return asText(value).slice(0, 10);
  const [month, day] = [value.getMonth() + 1, value.getDate()].map((it) =>
    String(it).padStart(2, '0'),
  );
  return `${String(value.getFullYear()).padStart(4, '0')}-${month}-${day}`;
}

function selectField({ options = [] }: TreeEditor, current: unknown): CellField {
  const choices = options.map((it) => (isRecord(it) ? it : { value: it, label: undefined }));
  // A value that is not among the options must not turn into the first of them.
  if (!choices.some(({ value }) => asText(value) === asText(current)))
    choices.unshift({ value: current });
  const field = document.createElement('select');
  field.append(
    ...choices.map(({ value, label }) => new Option(asText(label ?? value), asText(value))),
  );
  const toValue = (text: string): unknown =>
    choices.find(({ value }) => asText(value).trim() === text)?.value;
  return { field, toText: asText, toValue };
}

function inputField(editor: TreeEditor): CellField {
  const { type = 'text' } = editor;
  const field =
    type === 'text' ? textField() : Object.assign(document.createElement('input'), { type });
  if (type === 'number') field.step = 'any';
  for (const name of CONSTRAINTS)
    if (editor[name] != null) field.setAttribute(name, String(editor[name]));
  if (type === 'checkbox') return { field, toText: (it) => String(isTrue(it)), toValue: isTrue };
  if (type === 'date') return { field, toText: asDay, toValue: (text) => text || null };
  if (type === 'number')
    return { field, toText: asText, toValue: (text) => (text ? Number(text) : null) };
  return { field, toText: asText, toValue: (text) => text };
}

export function cellField(column: TreeColumn, current: unknown): CellField {
  const editor = editorOf(column);
  const made = editor.options ? selectField(editor, current) : inputField(editor);
  made.field.required = !!editor.required;
  return made;
}
