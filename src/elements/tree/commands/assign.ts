// What assigning a property does. One that changes nothing leaves the tree ready.
import type { TreeCore } from '../runtime/core.js';
import { requireIds } from '../state/arguments.js';
import { NO_COLUMNS, readColumns, readSort } from '../state/columns.js';
import { assignSelection } from '../state/commands.js';
import { assignExpansion, searchFor } from '../state/data-commands.js';
import { overrule, setColumns, setSort } from '../state/effects.js';
import { haveSameIds } from '../state/selection-record.js';
import type { Command } from '../state/transaction.js';
import type { TreeFilter, TreeItemId } from '../types.js';

function assign(tree: TreeCore, command: Command | undefined): void {
  if (command) tree.dispatch({ origin: 'application', isAssignment: true, ...command });
}

export function assignSelectedIds(tree: TreeCore, ids: readonly TreeItemId[]): void {
  const { store, selection, overruled } = tree.state;
  const command = assignSelection(tree.state, ids);
  if (!command || !selection.cascades) return assign(tree, command);
  const isBack = overruled && haveSameIds(overruled.record.ids, ids);
  const chosen = isBack && { choose: store.findAll(overruled.chosen) };
  assign(tree, { effects: [overrule.of()], selection: { ...command.selection, ...chosen } });
}

export function assignExpandedIds(tree: TreeCore, ids: unknown): void {
  assign(tree, assignExpansion(tree.state, requireIds(ids, 'expandedIds')));
}

export function assignFilter(tree: TreeCore, search: TreeFilter): void {
  if (search !== tree.state.search) assign(tree, searchFor(tree.state, search));
}

export function assignColumns(tree: TreeCore, given: unknown): void {
  if ((given ?? NO_COLUMNS) !== tree.state.columns)
    assign(tree, { effects: [setColumns.of(readColumns(given))] });
}

export function assignSort(tree: TreeCore, given: unknown): void {
  const [sort, before] = [readSort(given), tree.state.sort];
  const isSame =
    sort?.key === before?.key &&
    sort?.direction === before?.direction &&
    tree.state.sorts.length < 2;
  if (!isSame) assign(tree, { effects: [setSort.of(sort)] });
}
