import { mustBe } from '../../services/errors/describe.js';
import { createLogger } from '../../services/log/logger.js';
import { findParentKey, isNoParent } from './listings/parent-column.js';
import { isRecord, isText } from './state/arguments.js';
import type { TreeItem } from './types.js';

/** The names of a flat row's fields. */
export interface RowKeys {
  /** By default `id`. */
  idKey?: string;
  /** By default `parentId`, or else a field such as `parent_id` or `parent` whose values name rows. */
  parentKey?: string;
}

function itemsById(rows: readonly unknown[], idKey: string): Map<string, TreeItem> {
  const byId = new Map<string, TreeItem>();
  rows.forEach((row, at) => {
    if (!isRecord(row)) throw mustBe(`Row ${at + 1}`, 'an object', row);
    const id = row[idKey];
    if (!isText(id)) throw mustBe(`"${idKey}" of row ${at + 1}`, 'a string or number', id);
    if (byId.has(String(id))) throw new TypeError(`The id "${id}" is repeated in row ${at + 1}.`);
    // Nesting comes only from the parent field. A `children` array still marks a folder, but a
    // count does not.
    const { children, ...fields } = row;
    byId.set(String(id), { id, ...fields, ...(Array.isArray(children) && { children: [] }) });
  });
  return byId;
}

function warnOfMissingKey(parentKey: string, row: object): void {
  const fields = Object.keys(row).join(', ');
  const warning = `No row has the parentKey "${parentKey}", so none is nested. The first row's fields are: ${fields}.`;
  createLogger('cleat-tree').warn(warning);
  console.warn(`itemsFromRows: ${warning}`);
}

/** Makes nested items from flat rows that name their parents, in any order. */
export function itemsFromRows(rows: readonly object[], keys: RowKeys = {}): TreeItem[] {
  if (!Array.isArray(rows)) throw mustBe('The rows', 'an array', rows);
  const { idKey = 'id' } = keys;
  const byId = itemsById(rows, idKey);
  const parentKey = keys.parentKey ?? findParentKey(byId, idKey);
  if (keys.parentKey !== undefined && rows.length > 0 && !rows.some((row) => parentKey in row)) {
    warnOfMissingKey(parentKey, rows[0]);
  }

  const parentOf = (item: TreeItem): TreeItem | undefined => byId.get(String(item[parentKey]));
  const isRoot = (item: TreeItem): boolean => {
    const value = item[parentKey];
    return (value ?? '') === '' || (isNoParent(value) && !parentOf(item));
  };
  // In some schemas a root is its own parent. If there are also roots with no parent, it is a cycle
  // instead.
  const rootsNameThemselves = ![...byId.values()].some(isRoot);

  const roots: TreeItem[] = [];
  for (const [id, item] of byId) {
    const parent = parentOf(item);
    if (isRoot(item) || (parent === item && rootsNameThemselves)) roots.push(item);
    else if (parent) ((parent.children ??= []) as TreeItem[]).push(item);
    else throw new RangeError(`The row "${id}" names the unknown parent "${item[parentKey]}".`);
  }

  // A row that no root reaches is in a cycle, or below one.
  const reached = new Set(roots);
  for (const item of reached) item.children?.forEach((child) => reached.add(child));
  if (reached.size === byId.size) return roots;
  let stray = [...byId.values()].find((item) => !reached.has(item))!;
  for (; !reached.has(stray); stray = parentOf(stray)!) reached.add(stray);
  throw new TypeError(`The row "${stray[idKey]}" is its own ancestor: the rows have a cycle.`);
}
