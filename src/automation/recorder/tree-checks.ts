// Says how a test can tell that a tree's rows have changed as they did.
import { treeHooks as hooks } from '../../core/hooks/tree.js';
import { ownParts } from '../agent/subject.js';
import { parentIdOf, positionOf, type TreeHost } from '../agent/tree-rows.js';
import { textOf } from '../agent/wording.js';
import { looksRandom } from './selectors.js';
import { isSteady } from './steady.js';
import type { Check, Value } from './steps.js';

interface Row {
  id: string;
  label: string | undefined;
  parent: string | null;
  position: number;
}

/** The rows that are drawn, and how many there are. */
export interface Rows {
  drawn: Row[];
  count: number;
}

/** A longer list is too long to read. The rows up to here are also loaded wherever the test has scrolled to. */
const MOST_ROWS = 30;

export function readRows(tree: TreeHost): Rows {
  const drawn = ownParts(tree, hooks.row).map((row) => {
    const label = row.querySelector(`.${hooks.label}`);
    const parent = parentIdOf(tree, row);
    return {
      id: row.dataset.id!,
      label: label ? textOf(label) : undefined,
      parent,
      position: positionOf(row),
    };
  });
  return { drawn, count: tree.rowCount };
}

function orderCheck(
  before: Rows,
  { drawn, count }: Rows,
  idOf: (id: string) => Value,
): Check | undefined {
  const old = new Map(before.drawn.map((row) => [row.id, row]));
  const isSteadyId = ({ id }: Row): boolean =>
    typeof idOf(id) !== 'string' || !(looksRandom(id) || id.startsWith('new:'));
  if (count <= MOST_ROWS && count === drawn.length) {
    const isSame =
      count === before.count && drawn.every(({ id }, at) => id === before.drawn[at]?.id);
    if (isSame) return undefined;
    if (drawn.every(isSteadyId))
      return { method: 'rowIds', expected: drawn.map(({ id }) => idOf(id)) };
    const labels = drawn.flatMap(({ label }) =>
      label !== undefined && isSteady(label) ? label : [],
    );
    if (labels.length === count) return { method: 'labels', expected: labels };
  }
  if (count !== before.count) return { method: 'rowCount', expected: count };
  const moved = drawn.find(
    (row) =>
      row.position !== old.get(row.id)?.position &&
      (old.has(row.id) || (row.parent === null && row.position <= MOST_ROWS)),
  );
  return moved && { method: 'position', args: [idOf(moved.id)], expected: moved.position };
}

/** @param idOf - How the test names a row. */
export function rowChecks(before: Rows, now: Rows, idOf: (id: string) => Value): Check[] {
  const old = new Map(before.drawn.map((row) => [row.id, row]));
  const changed = (key: keyof Row): Row | undefined =>
    now.drawn.find((row) => old.has(row.id) && old.get(row.id)![key] !== row[key]);
  const [moved, { id, label } = {} as Partial<Row>] = [changed('parent'), changed('label')];
  return [
    orderCheck(before, now, idOf),
    moved && {
      method: 'parentId',
      args: [idOf(moved.id)],
      expected: moved.parent && idOf(moved.parent),
    },
    label && isSteady(label) && { method: 'label', args: [idOf(id!)], expected: label },
  ].filter(Boolean) as Check[];
}

/** The label or the cell that an edit has left, if its row is drawn and the edit is saved. */
export function editCheck(
  tree: Element,
  id: unknown,
  rowId: Value,
  column?: string,
): Check | undefined {
  const row = ownParts(tree, hooks.row).find(({ dataset }) => dataset.id === String(id));
  const selector = column
    ? `.${hooks.cell}[data-column="${CSS.escape(column)}"]`
    : `.${hooks.label}`;
  const part = row?.querySelector(selector);
  if (!part || part.closest('[data-state]') || part.querySelector(`.${hooks.editor}`))
    return undefined;
  const expected = textOf(part);
  return column
    ? { method: 'cell', args: [rowId, column], expected }
    : { method: 'label', args: [rowId], expected };
}
