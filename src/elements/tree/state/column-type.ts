import { BooleanType } from '../../../core/values/boolean.js';
import { DateType } from '../../../core/values/date.js';
import { NumberType } from '../../../core/values/number.js';
import { OptionType } from '../../../core/values/option.js';
import { TextType } from '../../../core/values/text.js';
import type { ValueType } from '../../../core/values/value-type.js';
import type { TreeColumn, TreeEditor } from '../types.js';

/** A column's editor with all of its settings, wherever they were written. */
export function editorOf(column: Partial<TreeColumn> = {}): TreeEditor {
  const { editor } = column;
  return {
    ...column,
    ...(typeof editor === 'string' ? { type: editor } : { type: 'text', ...editor }),
  };
}

/** The type of a column's values, which its cells, its editor and its sort all ask. */
export function typeOfColumn(column: Partial<TreeColumn> | undefined, locale: string): ValueType {
  const { type, options } = editorOf(column);
  if (column?.editor && options) return new OptionType(locale, options);
  // A number may be a year or a code, so grouping it is left to a template.
  const { currency } = (column ?? {}) as { currency?: string };
  if (type === 'number') return new NumberType(locale, { plain: true, currency });
  if (type === 'date') return new DateType(locale, { plain: true });
  return type === 'checkbox' ? new BooleanType(locale) : new TextType(locale);
}

/** The type that a column's cells are shown and sorted by. */
export function shownTypeOf(column: Partial<TreeColumn> | undefined, locale: string): ValueType {
  return column?.typeIn?.(locale) ?? typeOfColumn(column, locale);
}
