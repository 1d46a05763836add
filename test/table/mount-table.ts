import '../../src/elements/table/index.js';
import { ConflictError } from '../../src/services/errors/index.js';
import { mount, textOf, textsOf } from '../support/mount.js';
import { cellOf } from '../tree/type-in-cells.js';

export const STATUSES = ['draft', 'overdue', 'paid'];

export const COLUMNS = `
  <cleat-column key="name" label="Name" pinned editable></cleat-column>
  <cleat-column key="status" label="Status" options='${JSON.stringify(STATUSES)}' editable></cleat-column>
  <cleat-column key="due" label="Due" type="date" editable></cleat-column>
  <cleat-column key="amount" label="Amount" type="number" currency="EUR" total="sum" min="0" editable></cleat-column>
  <cleat-column key="code" label="Code"></cleat-column>`;

export const invoices = (length) =>
  Array.from({ length }, (_, id) => ({
    id,
    name: `Invoice ${id}`,
    status: STATUSES[id % 3],
    due: `2026-03-${String((id % 28) + 1).padStart(2, '0')}`,
    amount: (id % 50) + 0.1,
    code: `c${id % 2}`,
  }));

export async function mountTable(properties, attributes = '', children = COLUMNS) {
  const box = await mount(`<div style="width: 780px"></div>`);
  box.innerHTML = `<cleat-table label="Invoices" ${attributes}>${children}</cleat-table>`;
  const table = Object.assign(box.firstChild, properties);
  await table.whenReady();
  return table;
}

/** The rows that a search, filters and sorts give, worked out in the plainest way. */
export function matching(rows, { filter = '', where = {}, sorts = [] }) {
  const holds = (value, { in: among, min = value, max = value, contains = '' }) =>
    (!among || among.includes(value)) &&
    value >= min &&
    value <= max &&
    String(value).includes(contains);
  const order = (a, b) =>
    typeof a === 'number' ? a - b : a.localeCompare(b, 'en', { numeric: true });
  return rows
    .filter((row) => [row.name, row.status, row.code].some((it) => it.includes(filter)))
    .filter((row) => Object.entries(where).every(([key, it]) => holds(row[key], it)))
    .sort((a, b) =>
      sorts.reduce(
        (found, { key, direction }) =>
          found || order(a[key], b[key]) * (direction === 'ascending' ? 1 : -1),
        0,
      ),
    );
}

/** A source that checks `from` and `count`. */
export function serverOf(rows) {
  const server = { rows, requests: [], saves: [], removed: new Set() };
  server.live = () => rows.filter(({ id }) => !server.removed.has(id));
  server.take = (selected) => {
    if (selected.ids) return rows.filter(({ id }) => selected.ids.includes(id));
    const taken = matching(server.live(), selected).filter(
      ({ id }) => !selected.except.includes(id),
    );
    if (taken.length !== selected.count) throw new ConflictError();
    return taken;
  };
  server.source = {
    children(request) {
      const { offset, limit, where } = request;
      const found = matching(server.live(), request);
      server.requests.push(request);
      const amount = (
        found.reduce((sum, it) => sum + Math.round(it.amount * 100), 0) / 100
      ).toFixed(2);
      return {
        items: structuredClone(found.slice(offset, offset + limit)),
        total: found.length,
        where,
        totals: { amount },
      };
    },
    save(request) {
      const { changes, remove } = request;
      server.saves.push(request);
      if (remove)
        return { removed: server.take(remove).map(({ id }) => server.removed.add(id)).length };
      const isStale = ({ id, op, from }) =>
        op === 'update' &&
        Object.entries(from.fields).some(([key, seen]) => rows[id][key] !== seen);
      if (changes.some(isStale))
        throw new ConflictError('', {
          current: structuredClone(changes.filter(isStale).map(({ id }) => rows[id])),
        });
      for (const { id, op, to } of changes) {
        if (op === 'update') Object.assign(rows[id], to.fields);
        else server.removed[op === 'remove' ? 'add' : 'delete'](id);
      }
    },
  };
  return server;
}

export const own = (table, name, key) =>
  table.querySelector(`.cleat-table-${name}${key ? `[data-column=${key}]` : ''}`);
export const countOf = (table) => textOf(own(table, 'count'));
export const keysOf = (table) =>
  [...table.querySelectorAll('.cleat-tree-header')].map((it) => it.dataset.column);
export const columnOf = (table, key) => textsOf(table, `.cleat-tree-cell[data-column=${key}]`);

export async function use(table, element) {
  element.click();
  await table.whenReady();
}

export function copy() {
  const clipboardData = new DataTransfer();
  document.dispatchEvent(Object.assign(new Event('copy', { cancelable: true }), { clipboardData }));
  return clipboardData.getData('text/plain');
}

/** Pastes at a cell, or with no `id` at the focus. */
export async function paste(table, text, id, key) {
  if (id !== undefined) cellOf(table, id, key).focus();
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  document.dispatchEvent(
    Object.assign(new Event('paste', { cancelable: true }), { clipboardData }),
  );
  await table.whenReady();
}

/** Answers the dialog that is about to ask, and gives its text. */
export async function answer(button) {
  while (!document.querySelector('cleat-dialog[open]')) await new Promise(requestAnimationFrame);
  const dialog = document.querySelector('cleat-dialog[open]');
  await dialog.whenReady();
  const text = textOf(dialog.querySelector('.cleat-dialog-message'));
  dialog.querySelector(`.cleat-dialog-${button}`).click();
  return text;
}
