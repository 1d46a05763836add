// Cells as spreadsheets write and read them.
import { isSameValue, type Parsed } from '../../../core/values/value-type.js';
import { format } from '../../../text/format/compile.js';
import { fieldOf } from '../../tree/state/arguments.js';
import type { TreeItem } from '../../tree/types.js';
import type { Column } from './columns.js';
import { respelled } from './sheet-spellings.js';

/** What a spreadsheet would take for a formula. Apostrophes count, so that one more can always be taken off. */
const FORMULA = /^'*[=+\-@\t\r]/;
/** A text that a spreadsheet would turn into a number, and so change: `007`, `1.10`, `1E5` or 16 digits. */
const NUMERAL = /^(?!0$|[1-9]\d{0,14}$)\d[\d.,]*(e[+-]?\d+)?$/i;
/** Such a text as `="007"`, which spreadsheets show as it was. */
const KEPT_NUMERAL = /^="(\d[\d.,e+-]*)"$/i;
/**
 * A cell, and what ends it. Quotes count only if they enclose the whole cell: Excel writes
 * `"Big" tea` as it is, which the CSV libraries split or join with the next cell.
 */
const CELL = /(?:"([^"]*(?:""[^"]*)*)"(?=[\t\r\n]|$)|([^\t\r\n]*))(\t|\r\n?|\n|$)/g;

/** The rows of tab-separated text. A final line break ends the last one. */
export function readRows(text: string): string[][] {
  const rows: string[][] = [[]];
  for (const { 0: all, 1: quoted, 2: plain, 3: end, index } of text.matchAll(CELL)) {
    rows.at(-1)!.push(quoted?.replaceAll('""', '"') ?? plain);
    if (end !== '\t' && index + all.length === text.length) break;
    if (end !== '\t') rows.push([]);
  }
  return rows;
}

export const asText = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

export function writeRow(cells: readonly string[], separator: string): string {
  // A spreadsheet may be set to split a file at both commas and semicolons.
  const special = separator === '\t' ? /["\r\n\t]/ : /["\r\n\t,;]/;
  return cells
    .map((it) => (special.test(it) ? `"${it.replaceAll('"', '""')}"` : it))
    .join(separator);
}

/** A cell for a spreadsheet: a number with no grouping, an ISO date, or a text that stays one. */
export function cellOf(item: TreeItem, column: Column, locale: string): string {
  const [value, type] = [fieldOf(item, column.key), column.typeIn(locale)];
  // A column with no field of its own has only its template.
  if (value === undefined && column.template)
    return asText(format(column.template, item, { locale }));
  const isNumber = column.type === 'number' && !column.options && type.has(value);
  const text = type.export(value);
  if (isNumber) return text;
  return typeof value === 'string' && NUMERAL.test(text) ? `="${text}"` : asText(text);
}

/** Reads a pasted cell as a value of the kind of `previous`. A text is not trimmed. */
export function valueIn(cell: string, column: Column, previous: unknown, locale: string): Parsed {
  const text =
    cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell.replace(KEPT_NUMERAL, '$1');
  const type = column.typeIn(locale);
  if (previous !== undefined && isSameValue(text, type.export(previous)))
    return { value: previous };
  if (column.type === 'text' && !column.options) return { value: text };
  return type.parse(text, previous) ?? type.parse(respelled(text, column, locale), previous);
}
