// The view as plain JSON.
import { mustBe } from '../../../services/errors/describe.js';
import { copyOf, isRecord } from '../../tree/state/arguments.js';
import { readSort } from '../../tree/state/columns.js';
import type { TreeState } from '../../tree/state/tree-state.js';
import type { TreeSort } from '../../tree/types.js';
import type { TableColumnView, TableView } from '../types.js';
import { allColumns, requireColumn, type Column } from './columns.js';
import { readWhere } from './where.js';

export function layoutOf(state: TreeState): TableColumnView[] {
  return allColumns(state).map((column) => {
    const [{ key, hidden, pinned }, width] = [column, state.widthOf(column)];
    return { key, ...(width && { width }), hidden, pinned };
  });
}

export function viewOf(state: TreeState): TableView {
  const { search, where, sorts } = state;
  return {
    filter: typeof search === 'string' ? search : '',
    where: copyOf(where!),
    sorts: sorts.map(({ key, direction }) => ({ key, direction })),
    columns: layoutOf(state),
  };
}

function readSorts(given: unknown, columns: readonly Column[]): TreeSort[] {
  if (!Array.isArray(given)) throw mustBe('sorts', 'an array', given);
  const sorts = given.map((it) => {
    if (!isRecord(it)) throw mustBe('Each of sorts', 'like { key, direction }', it);
    const { key, direction } = readSort(it)!;
    if (columns.length > 0) requireColumn(columns, key, 'sorts');
    return { key, direction };
  });
  return sorts.filter(({ key }, at) => sorts.findIndex((it) => it.key === key) === at);
}

function readLayout(given: unknown): TableColumnView[] {
  if (!Array.isArray(given)) throw mustBe('The columns of a view', 'an array', given);
  return given.map((it) => {
    const { key, width, hidden, pinned } = Object(it) as TableColumnView;
    const isRight =
      typeof key === 'string' &&
      (width == null || (typeof width === 'number' && width > 0 && width <= 10_000)) &&
      (hidden == null || typeof hidden === 'boolean') &&
      (pinned == null || [true, false, 'start', 'end'].includes(pinned));
    if (!isRight) throw mustBe('A column of a view', 'like { key, width, hidden, pinned }', it);
    return {
      key,
      width: width ?? undefined,
      hidden: hidden ?? undefined,
      pinned: pinned ?? undefined,
    };
  });
}

/** Checks the parts of a view that are given. It throws unless all of them are right. */
export function readView(given: unknown, columns: readonly Column[]): Partial<TableView> {
  if (!isRecord(given)) throw mustBe('view', 'an object', given);
  const { filter, where, sorts, columns: layout, ...others } = given;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined)
    throw new RangeError(`A view has filter, where, sorts and columns, but no "${unknown}".`);
  if (filter != null && typeof filter !== 'string')
    throw mustBe('The filter of a view', 'a string', filter);
  return {
    ...(filter != null && { filter }),
    ...(where != null && { where: readWhere(where, columns) }),
    ...(sorts != null && { sorts: readSorts(sorts, columns) }),
    ...(layout != null && { columns: readLayout(layout) }),
  };
}
