// Cells as spreadsheets write and read them.
import { isSameValue, type Parsed } from '../../../core/values/value-type.js';
import { format } from '../../../text/format/compile.js';
import { fieldOf } from '../../tree/state/arguments.js';
import type { TreeItem } from '../../tree/types.js';
import type { Column } from './columns.js';

/** What a spreadsheet would take for a formula. Apostrophes count, so that one more can always be taken off. */
const FORMULA = /^'*[=+\-@\t\r]/;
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
  const needsQuotes = (cell: string): boolean => /["\r\n\t]/.test(cell) || cell.includes(separator);
  return cells
    .map((it) => (needsQuotes(it) ? `"${it.replaceAll('"', '""')}"` : it))
    .join(separator);
}

/** A cell for a spreadsheet: a number with no grouping, an ISO date, or a text that stays one. */
export function cellOf(item: TreeItem, column: Column, locale: string): string {
  const [value, type] = [fieldOf(item, column.key), column.typeIn(locale)];
  // A column with no field of its own has only its template.
  if (value === undefined && column.template)
    return asText(format(column.template, item, { locale }));
  const isNumber = column.type === 'number' && !column.options && type.has(value);
  return isNumber ? type.export(value) : asText(type.export(value));
}

/** Reads a pasted cell as a value of the kind of `previous`. A text is not trimmed. */
export function valueIn(cell: string, column: Column, previous: unknown, locale: string): Parsed {
  const text = cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
  const type = column.typeIn(locale);
  if (previous !== undefined && isSameValue(text, type.export(previous)))
    return { value: previous };
  return column.type === 'text' && !column.options ? { value: text } : type.parse(text, previous);
}
