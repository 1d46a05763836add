// Checks a table's columns, and makes a tree's of them.
import { BooleanType } from '../../../core/values/boolean.js';
import { DateType } from '../../../core/values/date.js';
import { NumberType } from '../../../core/values/number.js';
import { OptionType } from '../../../core/values/option.js';
import { TextType } from '../../../core/values/text.js';
import type { ValueType } from '../../../core/values/value-type.js';
import { mustBe } from '../../../services/errors/describe.js';
import { nearest } from '../../../text/format/nearest.js';
import { requireOneOf } from '../../tree/state/arguments.js';
import { editorOf } from '../../tree/state/column-type.js';
import { readColumns } from '../../tree/state/columns.js';
import type { TreeState } from '../../tree/state/tree-state.js';
import type { TableColumn, TableColumnType } from '../types.js';

/** A column with all of its settings filled in. */
export interface Column extends TableColumn {
  label: string;
  type: TableColumnType;
  pinned: boolean | 'end';
  typeIn(locale: string): ValueType;
}

export const FLAGS =
  'editable sortable filterable resizable movable hideable hidden required numeric'.split(' ');
export const CONSTRAINTS = 'min max step minLength maxLength minlength maxlength pattern'.split(
  ' ',
);
const OTHERS =
  'key label type options currency digits pinned total width align template editor render compare';
const OPTIONS = [...OTHERS.split(' '), ...FLAGS, ...CONSTRAINTS];
const TYPES = ['text', 'number', 'date', 'boolean'] as const;
const TOTALS = ['sum', 'average', 'min', 'max', 'count'] as const;

export const shownColumns = (state: TreeState): readonly Column[] => state.columns as Column[];
export const allColumns = (state: TreeState): readonly Column[] => state.allColumns as Column[];

/** The column with this key. `place` names what asked for it. */
export function requireColumn(columns: readonly Column[], key: string, place: string): Column {
  const column = columns.find((it) => it.key === key);
  if (column) return column;
  const keys = columns.map((it) => it.key);
  throw new RangeError(`${place} names no column: "${key}". Did you mean "${nearest(key, keys)}"?`);
}

function typeFor({ type, options, currency, digits }: TableColumn, locale: string): ValueType {
  if (options) return new OptionType(locale, options);
  if (type === 'number') return new NumberType(locale, { currency, digits });
  if (type === 'date') return new DateType(locale);
  return type === 'boolean' ? new BooleanType(locale) : new TextType(locale);
}

function check(given: TableColumn): void {
  const { key, type, total, pinned, options, digits, currency } = given;
  const unknown = Object.keys(given).find((name) => !OPTIONS.includes(name));
  if (unknown !== undefined) {
    const advice = `Did you mean "${nearest(unknown, OPTIONS)}"?`;
    throw new RangeError(`The column "${key}" has no option "${unknown}". ${advice}`);
  }
  if (type !== undefined) requireOneOf(type, TYPES, `The type of column "${key}"`);
  if (total !== undefined) requireOneOf(total, TOTALS, `The total of column "${key}"`);
  if (typeof pinned === 'string')
    requireOneOf(pinned, ['start', 'end'], `pinned of column "${key}"`);
  if (options !== undefined && !Array.isArray(options))
    throw mustBe(`The options of column "${key}"`, 'an array', options);
  if (digits !== undefined && !(Number.isInteger(digits) && digits >= 0 && digits <= 20))
    throw new RangeError(`The digits of column "${key}" must be from 0 to 20, not ${digits}.`);
  if (currency !== undefined && !/^[a-z]{3}$/i.test(currency))
    throw new RangeError(
      `The currency of column "${key}" must be a code such as EUR, not "${currency}".`,
    );
}

function complete(given: TableColumn): Column {
  check(given);
  const { key, label = key, editable, pinned, currency, digits } = given;
  const editor = given.editor ? editorOf(given as Column) : {};
  const implied = editor.type === 'checkbox' ? 'boolean' : editor.type;
  const isAmount = currency !== undefined || digits !== undefined;
  const type = given.type ?? implied ?? (isAmount ? 'number' : 'text');
  const options = given.options ?? editor.options;
  const types = new Map<string, ValueType>();
  const allowed = Object.fromEntries(
    (['sortable', 'filterable', 'resizable', 'movable', 'hideable'] as const).map((it) => [
      it,
      given[it] !== false,
    ]),
  );
  return {
    align: type === 'number' && !options ? 'end' : undefined,
    editor: editable ? { type: type === 'boolean' ? 'checkbox' : type, options } : undefined,
    ...given,
    ...allowed,
    ...{
      label,
      type,
      options,
      hidden: !!given.hidden,
      pinned: pinned === 'end' ? pinned : !!pinned,
    },
    typeIn: (locale) =>
      types.get(locale) ??
      types.set(locale, typeFor({ ...given, type, options }, locale)).get(locale)!,
  };
}

export function defineColumns(given: readonly TableColumn[]): Column[] {
  const columns = given.map(complete);
  const keys = new Set<string>();
  const repeated = columns.find(({ key }) => keys.size === keys.add(key).size);
  if (repeated) throw new RangeError(`Two columns have the key "${repeated.key}".`);
  return columns;
}

/** Reads what is assigned to `columns`. */
export const readList = (given: unknown): readonly TableColumn[] => readColumns(given);
