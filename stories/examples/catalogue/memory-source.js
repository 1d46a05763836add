import { ConflictError, UserError } from 'cleat-ui';

const DELAY = 120;
const collator = new Intl.Collator('en', { numeric: true });

const later = (answer) => new Promise((resolve) => setTimeout(resolve, DELAY)).then(answer);

const isEmpty = (value) => (value ?? '') === '';
const has = (value, text) => String(value).toLowerCase().includes(text.trim().toLowerCase());
const compare = (a, b) =>
  typeof a === 'number' ? a - Number(b) : collator.compare(String(a), String(b));

/** Empty values go last, in either direction. */
function sorted(rows, sorts) {
  const by = ({ key, direction }, a, b) =>
    isEmpty(a[key]) || isEmpty(b[key])
      ? isEmpty(a[key]) - isEmpty(b[key])
      : compare(a[key], b[key]) * (direction === 'ascending' ? 1 : -1);
  return rows.toSorted((a, b) => sorts.reduce((order, sort) => order || by(sort, a, b), 0));
}

/** Whether a value passes a column's filter. */
const meets = (value, { in: among, min, max, contains, empty }) =>
  (among === undefined || among.includes(value)) &&
  (min === undefined || (!isEmpty(value) && compare(value, min) >= 0)) &&
  (max === undefined || (!isEmpty(value) && compare(value, max) <= 0)) &&
  (contains === undefined || has(value, contains)) &&
  (empty === undefined || empty === isEmpty(value));

/** What a change takes for granted. `index` and `before` depend on the sort and the search. */
function seenIn({ op, from }) {
  if (op === 'update') return from.fields ?? { label: from.label };
  if (op === 'move') return { parent: from.parent };
  return op === 'remove' ? { parent: from.parent, label: from.label } : {};
}

/**
 * Does in the page what a server would, on a table of rows. It deletes softly, so Undo works.
 * With `nested`, rows may hold others. `within` narrows the rows that it serves, and `sums` names
 * the columns that have a total.
 */
export function memorySource(table, { nested, within, sums = [] } = {}) {
  const byId = new Map(table.map((row) => [`${row.id}`, row]));
  const find = (id) => byId.get(`${id}`) ?? table.find((it) => `${it.id}` === `${id}`);
  const replies = new Map();
  const rowsIn = (parent, { sort, sorts = sort ? [sort] : [], where = {} } = {}) =>
    sorted(
      table
        .filter((row) => row.parent === parent && !row.deleted && (within?.(row) ?? true))
        .filter((row) => Object.entries(where).every(([key, it]) => meets(row[key], it))),
      sorts,
    );

  /** With a search, the matches and the folders that lead to them. */
  const itemsIn = (parent, query) =>
    rowsIn(parent, query).flatMap((row) => {
      if (has(row.label, query.filter)) return [itemOf(row)];
      if (!nested) return [];
      const children = itemsIn(row.id, query);
      return children.length > 0 ? [{ ...row, match: false, children }] : [];
    });

  function pathTo(row, query) {
    if (!row) return [];
    return [
      ...pathTo(find(row.parent), query),
      { id: row.id, index: rowsIn(row.parent, query).indexOf(row) },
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

  function saveChanges(changes) {
    check(changes);
    const reply = { ids: {}, items: [] };
    for (const change of changes) {
      const row = apply(change);
      if (change.op === 'create') reply.ids[change.id] = row.id;
      if (change.to) reply.items.push(itemOf(row));
    }
    return reply;
  }

  /** Removes a selection of all, if it has as many rows as the user was told. */
  function removeAll({ except, count, filter, where }) {
    const items = itemsIn(null, { filter, where }).filter(({ id }) => !except.includes(id));
    if (items.length !== count) throw new ConflictError('The selection has changed.');
    for (const { id } of items) find(id).deleted = true;
    return { removed: count };
  }

  /** A key that has been saved gets the same reply again. */
  function save({ changes, remove, key }) {
    if (!key || !replies.has(key))
      replies.set(key, remove ? removeAll(remove) : saveChanges(changes));
    return replies.get(key);
  }

  function page({ parent, offset, limit, ...query }) {
    const items = itemsIn(parent, query);
    const totals = sums.map((key) => [key, items.reduce((sum, it) => sum + it[key], 0)]);
    return {
      items: items.slice(offset, offset + limit),
      total: items.length,
      unfiltered: rowsIn(parent).length,
      // The table shows no rows unless the reply repeats `where`.
      where: query.where,
      totals: Object.fromEntries(totals),
    };
  }

  return {
    children: (request) => later(() => page(request)),
    locate: ({ ids, ...query }) =>
      later(() =>
        ids
          .flatMap((id) => find(id) ?? [])
          .map((row) => ({ id: row.id, label: row.label, path: pathTo(row, query) }))
          .filter(({ path }) => path.every(({ index }) => index >= 0)),
      ),
    save: (request) => later(() => save(request)),
  };
}
