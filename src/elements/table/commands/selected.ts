// The selection of every row that a server matches, loaded or not.
import { queryOf } from '../../tree/server/state/effects.js';
import { copyOf } from '../../tree/state/arguments.js';
import { EffectType } from '../../tree/state/transaction.js';
import type { TreeItemId } from '../../tree/types.js';
import type { TableHost } from '../host.js';
import type { TableSelected, TableSelectedAll } from '../types.js';

/** Selects all but these, in place of whatever was selected. */
export const selectAllBut = new EffectType<readonly TreeItemId[]>(({ selection }, except) => {
  selection.clear();
  selection.allBut = new Map(except.map((id) => [String(id), id]));
});

export function selectedAll({ tree, table }: TableHost): TableSelectedAll | undefined {
  const { store, selection, rows } = tree.state;
  if (!selection.allBut) return undefined;
  const { filter, where } = queryOf(tree.state);
  const except = [...selection.allBut.values()];
  const isCounted = (id: TreeItemId): boolean =>
    !table.unmatched.has(String(id)) || rows.isShown(store.find(id));
  const count = Math.max(0, rows.count - except.filter(isCounted).length + table.miscount);
  return { all: true, except, count, filter, where: copyOf(where!) };
}

export const selectedOf = (host: TableHost): TableSelected =>
  selectedAll(host) ?? { ids: host.tree.state.selection.record.ids.slice() };

export const countOf = (selected: TableSelected): number =>
  'all' in selected ? selected.count : selected.ids.length;
