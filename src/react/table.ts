import type { ComponentProps, ReactNode, RefAttributes } from 'react';
import { CleatTable, type TableColumn } from '../elements/table/index.js';
import type { TreeItem } from '../elements/tree/index.js';
import { TREE_EVENTS, treeEntries, type ItemProp } from './tree.js';
import { guarded, wrap } from './wrap.js';

const UntypedTable = wrap(
  'cleat-table',
  CleatTable as new () => CleatTable,
  [...TREE_EVENTS, ...guarded('action'), 'view-change'],
  {},
  treeEntries,
);

type Columns<Item> = { columns?: readonly TableColumn<Item>[] };
type UntypedProps = Omit<ComponentProps<typeof UntypedTable>, 'columns'> & Columns<TreeItem>;
type TypedProps<Item extends object> = Omit<UntypedProps, ItemProp | 'items' | 'ref'> &
  Partial<Pick<CleatTable<Item>, Exclude<ItemProp, 'columns'>>> &
  Columns<Item> &
  RefAttributes<CleatTable<Item>> & { items?: readonly Item[] };

interface TypedTable {
  <Item extends object>(props: TypedProps<Item>): ReactNode;
  // `ComponentProps` reads the last signature.
  (props: UntypedProps): ReactNode;
}

/** `<cleat-table>`. Control it as a `Tree`, and its `view` with `onViewChange`. */
export const Table = UntypedTable as typeof UntypedTable & TypedTable;
