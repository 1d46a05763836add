// Checks what is assigned to `columns` and `sort`.
import { parseJson } from '../../../core/element/parse-json.js';
import { messageOf, mustBe } from '../../../services/errors/describe.js';
import { compile } from '../../../text/format/compile.js';
import type { TreeColumn, TreeSort } from '../types.js';
import { isRecord, requireOneOf } from './arguments.js';

const EDITORS = ['text', 'number', 'date', 'checkbox'];
export const NO_SORTS: readonly TreeSort[] = [];
export const NO_COLUMNS: readonly TreeColumn[] = [];

function checkColumn(column: TreeColumn, at: number): void {
  if (!isRecord(column)) throw mustBe(`Column ${at + 1}`, 'an object', column);
  const { key, template, editor } = column;
  if (typeof key !== 'string') throw mustBe(`The key of column ${at + 1}`, 'a string', key);
  const type = isRecord(editor) ? editor.type : editor;
  if (type) requireOneOf(type as string, EDITORS, `The editor of column "${key}"`);
  if (isRecord(editor) && editor.options !== undefined && !Array.isArray(editor.options)) {
    throw mustBe(`The options of column "${key}"`, 'an array', editor.options);
  }
  try {
    if (template !== undefined) compile(template);
  } catch (cause) {
    const message = `The template of column "${key}" is broken: ${messageOf(cause)}`;
    throw new TypeError(message, { cause });
  }
}

export function readColumns(given: unknown): readonly TreeColumn[] {
  const list = typeof given === 'string' ? parseJson('columns', given) : (given ?? NO_COLUMNS);
  if (!Array.isArray(list)) throw mustBe('columns', 'an array', list);
  list.forEach(checkColumn);
  return list;
}

export function readSort(given: unknown): TreeSort | null {
  const sort = (typeof given === 'string' ? parseJson('sort', given) : given) as TreeSort | null;
  if (sort == null) return null;
  if (typeof sort.key !== 'string') throw mustBe('The key of sort', 'a string', sort.key);
  requireOneOf(sort.direction, ['ascending', 'descending'], 'The direction of sort');
  return sort;
}
