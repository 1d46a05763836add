// Changes many cells as one edit.
import { counted } from '../../../core/element/localizer.js';
import { isBlank, isSameValue } from '../../../core/values/value-type.js';
import { mustBe } from '../../../services/errors/describe.js';
import { cellFromScript } from '../../tree/commands/edit-cell.js';
import type { EditAction, EditRequest } from '../../tree/saving/request.js';
import { fieldOf, isRecord } from '../../tree/state/arguments.js';
import { editorOf } from '../../tree/state/column-type.js';
import type { Edit } from '../../tree/state/edit.js';
import { DISABLED, FOLDER } from '../../tree/state/flags.js';
import { NONE } from '../../tree/state/store.js';
import type { Origin } from '../../tree/state/transaction.js';
import { valueField } from '../../tree/view/value-field.js';
import type { TableHost } from '../host.js';
import { CONSTRAINTS, shownColumns, type Column } from '../state/columns.js';
import { readRows, valueIn } from '../state/sheet-text.js';
import type { Cell } from '../state/table-state.js';
import type { TableEdit } from '../types.js';
import { withRows, type SeenRow } from './load-rows.js';

export const MAX_CELLS = 100_000;

/** One guarded action, one save and one undo. Of two values for one cell, the later counts. */
function editCells(host: TableHost, given: readonly TableEdit[], origin: Origin): Promise<boolean> {
  const { tree } = host;
  const cells = new Map<string, Map<string, unknown>>();
  for (const { id, key, value } of given)
    cells.set(String(id), (cells.get(String(id)) ?? new Map()).set(key, value));

  function begin(): EditAction | undefined {
    const { store } = tree.state;
    const edits = [...cells].flatMap(([text, values]) => {
      const node = store.find(text);
      return [...(node === NONE ? [] : values)]
        .map(([key, to]) => ({
          id: store.ids[node],
          key,
          from: fieldOf(store.items[node], key),
          to,
        }))
        .filter(({ from, to }) => !isSameValue(from, to));
    });
    function plan(): Edit | undefined {
      const { store: now } = tree.state;
      const patches = edits
        .map(({ id, key, from, to }) => ({
          node: now.find(id),
          key,
          value: to,
          ...(now.paging && { from }),
        }))
        .filter(({ node }) => node !== NONE);
      return patches.length > 0 ? { kind: 'edit', placements: [], patches } : undefined;
    }
    return edits[0] && { name: 'edit', kind: 'edit', detail: { ...edits[0], edits }, plan };
  }
  const saveOnly: EditRequest['saveOnly'] = (keeps) =>
    editCells(
      host,
      given.filter(({ id, key }) => keeps(id, key)),
      origin,
    );
  return tree.edits.add({ origin, cells, begin, saveOnly });
}

/** `editItems()`. It throws if any of them is wrong, and then changes nothing. */
export async function editItems(host: TableHost, given: unknown): Promise<boolean> {
  if (!Array.isArray(given)) throw mustBe('The edits', 'an array', given);
  if (given.length > MAX_CELLS)
    throw new RangeError(`editItems() takes at most 100,000 cells, not ${given.length}.`);
  const edits = given.map((it: TableEdit, at) => {
    if (!isRecord(it)) throw mustBe(`Edit ${at + 1}`, 'like { id, key, value }', it);
    return cellFromScript(host.tree, it.id, it.key, it.value) as TableEdit;
  });
  return editCells(host, edits, 'application');
}

/** Returns a function that says which of a column's constraints a value breaks. */
function checkerOf({ tree }: TableHost, column: Column): (value: unknown) => string | undefined {
  const rules = editorOf(column) as Record<string, unknown>;
  const isLabel = column.key === tree.state.store.keys.label;
  const hasRules = ['required', ...CONSTRAINTS].some((name) => rules[name] != null);
  const field = hasRules ? valueField(tree, column, '\n') : undefined;
  return (value) => {
    if (isLabel && isBlank(value)) return tree.texts.text('tree.blank-label');
    field?.show(value);
    const reading = field?.read();
    return reading && 'problem' in reading ? reading.problem : undefined;
  };
}

/** The edits that these cells make from a column on, or what is wrong with the first that cannot be made. */
function readCells(
  host: TableHost,
  nodes: number[],
  at: number,
  rows: string[][],
): TableEdit[] | string {
  const { tree, texts } = host;
  const { store, locale } = tree.state;
  const columns = shownColumns(tree.state).slice(at);
  const checkers = columns.map(() => undefined as ReturnType<typeof checkerOf> | undefined);
  const edits: TableEdit[] = [];
  for (const [row, cells] of rows.entries()) {
    const node = nodes[row];
    for (const [place, text] of cells.entries()) {
      const column = columns[place];
      const refuse = (problem: string): string => {
        const cell = `${store.label(node)}, ${(column ?? columns.at(-1)!).label}`;
        return texts.text('table.not-pasted', { cell, problem });
      };
      if (!column) return refuse(texts.text('table.past-columns'));
      const isTotal = column.total && store.has(node, FOLDER);
      if (!column.editor || isTotal || store.has(node, DISABLED))
        return refuse(texts.text('table.read-only'));
      const read = valueIn(text, column, fieldOf(store.items[node], column.key), locale);
      if (!read) return refuse(texts.text('table.unreadable', { text: text.slice(0, 80) }));
      const problem = (checkers[place] ??= checkerOf(host, column))(read.value);
      if (problem) return refuse(problem);
      edits.push({ id: store.ids[node], key: column.key, value: read.value });
    }
  }
  return edits;
}

/** Whether loading has brought someone else's value to a cell that the person saw with another. */
function overwritesUnseen(
  { tree }: TableHost,
  edits: readonly TableEdit[],
  seen: readonly SeenRow[],
): boolean {
  const { store } = tree.state;
  const items = new Map(seen.map(({ id, item }) => [id, item]));
  return edits.some(
    ({ id, key }) =>
      items.has(id) &&
      !isSameValue(fieldOf(items.get(id)!, key), fieldOf(store.items[store.find(id)], key)),
  );
}

/** Pastes from a cell on. One value fills the range. Unless every cell takes its text, nothing changes. */
export async function paste(host: TableHost, text: string, focused: Cell): Promise<void> {
  const { tree, table, texts } = host;
  const { bounds } = table;
  const start = bounds ? { row: bounds.rows[0], at: bounds.columns[0] } : focused;
  const read = readRows(text);
  const [height, width] = [bounds?.rows, bounds?.columns].map((it) => (it ? it[1] - it[0] + 1 : 1));
  const fills = read.length === 1 && read[0].length === 1;
  const size = fills ? height * width : read.reduce((sum, { length }) => sum + length, 0);
  if (size > MAX_CELLS)
    return tree.errors.showUser(texts.text('table.too-many-cells', counted(MAX_CELLS)));
  const rows = fills ? Array<string[]>(height).fill(Array(width).fill(read[0][0])) : read;
  const { count } = tree.state.rows;
  if (start.row + rows.length > count) {
    const cell = `${(count + 1).toLocaleString(texts.locale)}, ${tree.state.columns[start.at].label}`;
    return tree.errors.showUser(
      texts.text('table.not-pasted', { cell, problem: texts.text('table.past-rows') }),
    );
  }
  const { columns } = tree.state;
  await withRows<unknown>(host, [start.row, start.row + rows.length], (nodes, seen) => {
    const moved = texts.text('table.moved');
    const edits = columns === tree.state.columns ? readCells(host, nodes, start.at, rows) : moved;
    if (typeof edits === 'string') return tree.errors.showUser(edits);
    if (overwritesUnseen(host, edits, seen)) return tree.errors.showUser(moved);
    return editCells(host, edits, 'user');
  });
}
