import { ConflictError, UserError } from 'cleat-ui';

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

/** What a change takes for granted. `index` and `before` depend on the sort and the search. */
function seenIn({ op, from }) {
  if (op === 'update') return from.fields ?? { label: from.label };
  if (op === 'move') return { parent: from.parent };
  return op === 'remove' ? { parent: from.parent, label: from.label } : {};
}

/**
 * Does in the page what a server would, on a table of rows. It deletes softly, so Undo works.
 * With `nested`, rows may hold others. `where` narrows the rows that it serves.
 */
export function memorySource(table, { nested, where } = {}) {
  const find = (id) => table.find((it) => `${it.id}` === `${id}`);
  const replies = new Map();
  const rowsIn = (parent, sort = null) =>
    sorted(
      table.filter((row) => row.parent === parent && !row.deleted && (where?.(row) ?? true)),
      sort,
    );

  /** With a search, the matches and the folders that lead to them. */
  const itemsIn = (parent, sort, search) =>
    rowsIn(parent, sort).flatMap((row) => {
      const isMatch = row.label.toLowerCase().includes(search);
      if (isMatch) return [itemOf(row)];
      if (!nested) return [];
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

  const itemOf = (row) => (nested ? { ...row, lazy: rowsIn(row.id).length > 0 } : { ...row });
  const isGone = (row) => !!row && (row.deleted || isGone(find(row.parent)));

  /** Throws unless every change can be stored. */
  function check(changes) {
    const current = [];
    for (const change of changes) {
      const { id, from, to } = change;
      const row = find(id);
      if ((from && isGone(row)) || isGone(find(to?.parent)))
        throw new ConflictError('Someone has removed this.');
      if (Object.entries(seenIn(change)).some(([key, seen]) => (row[key] ?? null) !== seen))
        current.push(itemOf(row));
      else if (nested && to && rowsIn(to.parent).some((it) => it !== row && it.label === to.label))
        throw new UserError(`There is already a “${to.label}” here.`);
    }
    if (current.length > 0) throw new ConflictError('Someone else has changed this.', { current });
  }

  function apply({ id, op, to }) {
    const row = find(id) ?? { id: table.length + 1 };
    row.deleted = !to;
    if (op === 'update') Object.assign(row, to.fields ?? { label: to.label });
    if (op === 'create') Object.assign(row, to.fields, { label: to.label });
    if (op === 'move') table.splice(table.indexOf(row), 1);
    if (op === 'move' || op === 'create') {
      const next = find(to.before);
      row.parent = to.parent;
      table.splice(next ? table.indexOf(next) : table.length, 0, row);
    }
    return row;
  }

  /** A key that has been saved gets the same reply again. */
  function save({ changes, key }) {
    if (key && replies.has(key)) return replies.get(key);
    check(changes);
    const reply = { ids: {}, items: [] };
    for (const change of changes) {
      const row = apply(change);
      if (change.op === 'create') reply.ids[change.id] = row.id;
      if (change.to) reply.items.push(itemOf(row));
    }
    replies.set(key, reply);
    return reply;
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
    save: (request) => later(() => save(request)),
  };
}
