import { mustBe } from '../../services/errors/describe.js';
import { isRecord, isText } from './state/arguments.js';
import type { TreeItem } from './types.js';

/** The names of a flat row's fields. */
export interface RowKeys {
  /** By default `id`. */
  idKey?: string;
  /** By default `parentId`. Where it is missing, `null` or empty, the row is at the top level. */
  parentKey?: string;
}

/** Makes nested items from flat rows that name their parents, in any order. */
export function itemsFromRows(
  rows: readonly object[],
  { idKey = 'id', parentKey = 'parentId' }: RowKeys = {},
): TreeItem[] {
  if (!Array.isArray(rows)) throw mustBe('The rows', 'an array', rows);
  const byId = new Map<string, TreeItem>();
  rows.forEach((row: unknown, at) => {
    if (!isRecord(row)) throw mustBe(`Row ${at + 1}`, 'an object', row);
    const id = row[idKey];
    if (!isText(id)) throw mustBe(`"${idKey}" of row ${at + 1}`, 'a string or number', id);
    if (byId.has(String(id))) throw new TypeError(`The id "${id}" is repeated in row ${at + 1}.`);
    byId.set(String(id), { id, ...row, ...(Array.isArray(row.children) && { children: [] }) });
  });

  const roots: TreeItem[] = [];
  const parentOf = (item: TreeItem): TreeItem | undefined => byId.get(String(item[parentKey]));
  for (const [id, item] of byId) {
    const parent = (item[parentKey] ?? '') === '' ? null : parentOf(item);
    if (parent === undefined) {
      throw new RangeError(`The row "${id}" names the unknown parent "${item[parentKey]}".`);
    }
    (parent ? ((parent.children ??= []) as TreeItem[]) : roots).push(item);
  }

  // A row that no root reaches is in a cycle, or below one.
  const reached = new Set(roots);
  for (const item of reached) item.children?.forEach((child) => reached.add(child));
  if (reached.size === byId.size) return roots;
  let stray = [...byId.values()].find((item) => !reached.has(item))!;
  for (; !reached.has(stray); stray = parentOf(stray)!) reached.add(stray);
  throw new TypeError(`The row "${stray[idKey]}" is its own ancestor: the rows have a cycle.`);
}
