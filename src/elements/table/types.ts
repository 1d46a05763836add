import type {
  TreeAction,
  TreeColumn,
  TreeEditorOption,
  TreeItem,
  TreeItemId,
  TreeSort,
  TreeWhere,
} from '../tree/types.js';

export type TableColumnType = 'text' | 'number' | 'date' | 'boolean';
export type TableTotal = 'sum' | 'average' | 'min' | 'max' | 'count';

/** A tree's column, and more. It is sortable, filterable, resizable, movable and hideable unless it says not. */
export interface TableColumn<Item = TreeItem> extends Omit<TreeColumn<Item>, 'label'> {
  /** By default its key. */
  label?: string;
  /** Sets the format, the alignment, the editor, the sort and the filter. */
  type?: TableColumnType;
  /** Makes it a choice among these. */
  options?: readonly TreeEditorOption[];
  currency?: string;
  /** The fewest decimals to show. */
  digits?: number;
  editable?: boolean;
  filterable?: boolean;
  movable?: boolean;
  hideable?: boolean;
  hidden?: boolean;
  /** Keeps it in view at the start, or at the end. */
  pinned?: boolean | 'start' | 'end';
  /** What its footer shows, over all the rows that match. */
  total?: TableTotal;
}

/** How one column is laid out. */
export interface TableColumnView {
  key: string;
  /** In pixels, if a person has chosen it. */
  width?: number;
  hidden?: boolean;
  pinned?: boolean | 'start' | 'end';
}

/** All that a person can arrange, as plain JSON. */
export interface TableView {
  filter: string;
  where: TreeWhere;
  sorts: TreeSort[];
  columns: TableColumnView[];
}

/** Every row that a server matches, loaded or not, but for some. */
export interface TableSelectedAll {
  all: true;
  except: TreeItemId[];
  /** How many rows the person was told that this is. */
  count: number;
  filter: string;
  where: TreeWhere;
}

export type TableSelected = { ids: TreeItemId[] } | TableSelectedAll;

export interface TableAction extends TreeAction {
  /** Runs in place of `run` for rows that are not all loaded. Without it, the action is then disabled. */
  runAll?(selected: TableSelectedAll): unknown;
}

/** A new value for one cell. */
export interface TableEdit {
  id: TreeItemId;
  key: string;
  value: unknown;
}
