import { UserError } from 'cleat-ui';

const DELAY = 120;
const collator = new Intl.Collator('en', { numeric: true });

const later = (answer) => new Promise((resolve) => setTimeout(resolve, DELAY)).then(answer);

function sorted(rows, sort) {
  if (!sort) return rows;
  const { key, direction } = sort;
  const compare = (a, b) =>
    typeof a === 'number' ? a - Number(b) : collator.compare(String(a), String(b));
  return rows.toSorted((a, b) => compare(a[key], b[key]) * (direction === 'ascending' ? 1 : -1));
}

/**
 * Does in the page what a server would, on a table of rows. It deletes softly, so Undo works.
 * With `nested`, rows may hold others. `where` narrows the rows that it serves.
 */
export function memorySource(table, { nested, where } = {}) {
  const find = (id) => table.find((it) => `${it.id}` === `${id}`);
  const rowsIn = (parent, sort = null) =>
    sorted(
      table.filter((row) => row.parent === parent && !row.deleted && (where?.(row) ?? true)),
      sort,
    );

  /** With a search, the matches and the folders that lead to them. */
  const itemsIn = (parent, sort, search) =>
    rowsIn(parent, sort).flatMap((row) => {
      const isMatch = row.label.toLowerCase().includes(search);
      if (!nested) return isMatch ? [{ ...row }] : [];
      if (isMatch) return [{ ...row, lazy: rowsIn(row.id).length > 0 }];
      const children = itemsIn(row.id, sort, search);
      return children.length > 0 ? [{ ...row, match: false, children }] : [];
    });

  function pathTo(row, sort) {
    if (!row) return [];
    return [
      ...pathTo(find(row.parent), sort),
      { id: row.id, index: rowsIn(row.parent, sort).indexOf(row) },
    ];
  }

  function apply({ id, op, to }) {
    const row = find(id) ?? { id: table.length + 1, parent: null, label: '' };
    if (nested && to && rowsIn(to.parent).some((it) => it !== row && it.label === to.label)) {
      throw new UserError(`There is already a “${to.label}” here.`);
    }
    Object.assign(row, to && { ...to.fields, label: to.label, parent: to.parent }, {
      deleted: !to,
    });
    if (op === 'move') table.splice(table.indexOf(row), 1);
    if (op === 'move' || op === 'create') {
      const next = find(to.before);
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
