// The order of the columns, and which are hidden and pinned.
import { EffectType } from '../../tree/state/transaction.js';
import type { TableColumnView } from '../types.js';
import type { Column } from './columns.js';

/** Pinned columns come first and last. */
export const groupOf = ({ pinned }: Pick<Column, 'pinned'>): number =>
  pinned === 'end' ? 2 : pinned ? 0 : 1;

/** The columns as a layout has them. One that it does not name follows the one that is defined before it. */
export function arrange(defined: readonly Column[], layout: readonly TableColumnView[]): Column[] {
  const byKey = new Map(defined.map((column) => [column.key, column]));
  const arranged = layout.flatMap(({ key, hidden, pinned }) => {
    const column = byKey.get(key);
    if (!column || !byKey.delete(key)) return [];
    return {
      ...column,
      hidden: column.hideable ? (hidden ?? column.hidden) : column.hidden,
      pinned: pinned === 'start' || (pinned ?? column.pinned),
    };
  });
  defined.forEach((column, at) => {
    if (!byKey.has(column.key)) return;
    const before = arranged.findLastIndex(({ key }) => key === defined[at - 1]?.key);
    arranged.splice(before + 1, 0, { ...column, hidden: column.hidden });
  });
  if (arranged.length > 0 && arranged.every(({ hidden }) => hidden)) arranged[0].hidden = false;
  return arranged.sort((a, b) => groupOf(a) - groupOf(b));
}

export const showColumns = new EffectType<readonly Column[]>((state, columns) => {
  state.allColumns = columns;
  state.columns = columns.filter(({ hidden }) => !hidden);
});
