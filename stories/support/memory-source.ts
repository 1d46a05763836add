import { UserError } from '../../src/index.js';
import type {
  TreeChange,
  TreeItem,
  TreeItemId,
  TreeSort,
  TreeSource,
} from '../../src/elements/tree/types.js';

export interface Row extends TreeItem {
  id: number;
  parent: TreeItemId | null;
  label: string;
  deleted?: boolean;
}

interface Options {
  /** Whether the rows are folders, which may hold others. */
  nested?: boolean;
  /** Narrows the rows that it serves. */
  where?: (row: Row) => boolean;
}

const DELAY = 120;
const collator = new Intl.Collator('en', { numeric: true });

const later = <Reply>(answer: () => Reply): Promise<Reply> =>
  new Promise((resolve) => setTimeout(resolve, DELAY)).then(answer);

function sorted(rows: Row[], sort: TreeSort | null): Row[] {
  if (!sort) return rows;
  const { key, direction } = sort;
  const compare = (a: unknown, b: unknown): number =>
    typeof a === 'number' ? a - Number(b) : collator.compare(String(a), String(b));
  return rows.toSorted((a, b) => compare(a[key], b[key]) * (direction === 'ascending' ? 1 : -1));
}

/** Does in the page what a server would, on a table of rows. It deletes softly, so Undo works. */
export function memorySource(table: Row[], { nested, where }: Options = {}): TreeSource {
  const find = (id: TreeItemId | null): Row | undefined =>
    table.find((it) => `${it.id}` === `${id}`);
  const rowsIn = (parent: TreeItemId | null, sort: TreeSort | null = null): Row[] =>
    sorted(
      table.filter((row) => row.parent === parent && !row.deleted && (where?.(row) ?? true)),
      sort,
    );

  /** With a search, the matches and the folders that lead to them. */
  const itemsIn = (parent: TreeItemId | null, sort: TreeSort | null, search: string): TreeItem[] =>
    rowsIn(parent, sort).flatMap((row): TreeItem[] => {
      const isMatch = row.label.toLowerCase().includes(search);
      if (!nested) return isMatch ? [{ ...row }] : [];
      if (isMatch) return [{ ...row, lazy: rowsIn(row.id).length > 0 }];
      const children = itemsIn(row.id, sort, search);
      return children.length > 0 ? [{ ...row, match: false, children }] : [];
    });

  function pathTo(row: Row | undefined, sort: TreeSort | null): { id: number; index: number }[] {
    if (!row) return [];
    return [
      ...pathTo(find(row.parent), sort),
      { id: row.id, index: rowsIn(row.parent, sort).indexOf(row) },
    ];
  }

  function apply({ id, op, to }: TreeChange): [TreeItemId, number][] {
    const row = find(id) ?? { id: table.length + 1, parent: null, label: '' };
    if (nested && to && rowsIn(to.parent).some((it) => it !== row && it.label === to.label)) {
      throw new UserError(`There is already a “${to.label}” here.`);
    }
    Object.assign(row, to && { ...to.fields, label: to.label, parent: to.parent }, {
      deleted: !to,
    });
    if (op === 'move') table.splice(table.indexOf(row), 1);
    if (op === 'move' || op === 'create') {
      const next = find(to!.before);
      table.splice(next ? table.indexOf(next) : table.length, 0, row);
    }
    return op === 'create' ? [[id, row.id]] : [];
  }

  return {
    children: ({ parent, offset, limit, sort, filter }) =>
      later(() => {
        const items = itemsIn(parent, sort, filter.trim().toLowerCase());
        return { items: items.slice(offset, offset + limit), total: items.length };
      }),
    locate: ({ ids, sort }) =>
      later(() =>
        ids
          .flatMap((id) => find(id) ?? [])
          .map((row) => ({ id: row.id, label: row.label, path: pathTo(row, sort) }))
          .filter(({ path }) => path.every(({ index }) => index >= 0)),
      ),
    save: ({ changes }) => later(() => ({ ids: Object.fromEntries(changes.flatMap(apply)) })),
  };
}
