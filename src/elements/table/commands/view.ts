// Changes the search, the filters, the sort and the columns.
import type { Condition } from '../../../core/values/value-type.js';
import { searchFor } from '../../tree/state/data-commands.js';
import { setSort, setWidths } from '../../tree/state/effects.js';
import type { Effect, Origin } from '../../tree/state/transaction.js';
import type { TableHost } from '../host.js';
import { allColumns, shownColumns, type Column } from '../state/columns.js';
import { arrange, showColumns } from '../state/layout.js';
import { layoutOf } from '../state/view.js';
import { canonical, readWhere } from '../state/where.js';
import type { TableColumnView, TableView } from '../types.js';

const isSameJson = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function layoutEffects({ table }: TableHost, layout: readonly TableColumnView[]): Effect[] {
  table.layout = layout;
  const overs = new Map(table.defined.map(({ key, width }) => [key, width]));
  const widths = layout.flatMap(({ key, width }) =>
    width ? [[key, { width, over: overs.get(key) }] as const] : [],
  );
  return [showColumns.of(arrange(table.defined, layout)), setWidths.of(new Map(widths))];
}

/** Applies the parts of a view that differ. They must have been checked. */
export function setView(host: TableHost, view: Partial<TableView>, origin: Origin): void {
  const { state } = host.tree;
  const { filter = state.search, sorts = state.sorts, columns } = view;
  const where =
    view.where && canonical(view.where) !== canonical(state.where) ? view.where : state.where;
  const isSearched = filter !== state.search || where !== state.where;
  const effects = [
    ...(columns && !isSameJson(columns, layoutOf(state)) ? layoutEffects(host, columns) : []),
    ...(isSameJson(sorts, state.sorts) ? [] : [setSort.of(sorts)]),
    ...(isSearched ? searchFor(state, filter, where).effects! : []),
  ];
  if (effects.length > 0) host.tree.dispatch({ origin, isAssignment: origin !== 'user', effects });
}

/** Takes other columns, and keeps what the person has arranged. */
export function setDefined({ tree, table }: TableHost, defined: readonly Column[]): void {
  const assign = (effects: readonly Effect[]): unknown =>
    tree.dispatch({ origin: 'application', isAssignment: true, effects });
  table.defined = defined;
  assign([showColumns.of(arrange(defined, table.layout))]);
  const { state } = tree;
  if (state.filter && !state.store.paging) assign(searchFor(state, state.search).effects!);
}

/** Sets one column's filter, or with nothing removes it. */
export function setCondition(host: TableHost, key: string, condition: Condition | undefined): void {
  const { state } = host.tree;
  setView(host, { where: readWhere({ ...state.where, [key]: condition }, []) }, 'user');
}

export function changeColumn(host: TableHost, key: string, change: Partial<TableColumnView>): void {
  const columns = layoutOf(host.tree.state).map((it) =>
    it.key === key ? { ...it, ...change } : it,
  );
  setView(host, { columns }, 'user');
}

/** Moves a column to a place among those on show. It is pinned if it lands among pinned ones. */
export function moveColumn(host: TableHost, key: string, to: number): void {
  const { state } = host.tree;
  const target = shownColumns(state)[to];
  if (!target?.movable || target.key === key) return;
  const columns = layoutOf(state);
  const indexOf = (wanted: string): number =>
    allColumns(state).findIndex((it) => it.key === wanted);
  const [moved] = columns.splice(indexOf(key), 1);
  columns.splice(indexOf(target.key), 0, { ...moved, pinned: target.pinned });
  setView(host, { columns }, 'user');
}
