import type { TemplateResult } from 'lit';
import type { Condition, ValueType } from '../../core/values/value-type.js';

/** Ids are compared as strings, and handed back as they were given. */
export type TreeItemId = string | number;

/** One item of a tree, with any fields of your own. */
export interface TreeItem {
  /** By default the path of its labels, such as `src/a.ts`. */
  id?: TreeItemId;
  label?: string | number;
  /** Any array, even an empty one, makes it a folder. */
  children?: readonly TreeItem[];
  /** Whether it starts expanded. */
  expanded?: boolean;
  /** Whether it starts selected. */
  selected?: boolean;
  /** A folder whose children are loaded when it is first expanded. */
  lazy?: boolean;
  /** It takes focus, but a person cannot select it. */
  disabled?: boolean;
  /** Your own classes for its row. */
  cls?: string;
  [field: string]: unknown;
}

export type TreeSelectionMode = 'multiple' | 'single' | 'checkbox' | 'none';

/** Which checked ids are reported. With `off`, each box stands alone. */
export type TreeCascade = 'all' | 'leaves' | 'top' | 'off';

export type TreeFilter<Item = TreeItem> = string | ((item: Item) => unknown);

/** What a label or a cell may show. A string is always text. */
export type TreeContent = string | Node | TemplateResult;

export type TreeChildLoader<Item = TreeItem> = (
  item: Item,
  options: { signal: AbortSignal },
) => Promise<readonly Item[]> | readonly Item[];

/** The checks of a native field, under the names of its properties or of its attributes. */
export interface TreeConstraints {
  required?: boolean;
  min?: number | string;
  max?: number | string;
  /** A number takes any step by default. */
  step?: number | string;
  minLength?: number;
  maxLength?: number;
  minlength?: number;
  maxlength?: number;
  pattern?: string;
}

export type TreeEditorType = 'text' | 'number' | 'date' | 'checkbox';

/** One choice of a cell's `<select>`. */
export type TreeEditorOption = string | number | { value: unknown; label?: string };

export interface TreeEditor extends TreeConstraints {
  type?: TreeEditorType;
  options?: readonly TreeEditorOption[];
}

export interface TreeColumn<Item = TreeItem> extends TreeConstraints {
  /** The field that it shows and sorts by. */
  key: string;
  label: string;
  /** Pixels, or a grid track such as `'8rem'` or `'2fr'`. */
  width?: number | string;
  align?: 'start' | 'center' | 'end' | 'left' | 'right';
  /** A template over the item, such as `'{size:fileSize}'`. */
  template?: string;
  render?: (item: Item) => TreeContent;
  sortable?: boolean;
  /** Sorts texts such as `-3` and `1.25` by their value. Without it, `1.5` comes before `1.25`. */
  numeric?: boolean;
  /** Orders two items, ascending. */
  compare?: (a: Item, b: Item) => number;
  /** Lets people edit its cells. The constraints go in this object, or on the column. */
  editor?: TreeEditorType | TreeEditor;
  /** Lets people change its width. */
  resizable?: boolean;
  /** A table's column has a type, whether it has an editor or not. @internal */
  typeIn?: (locale: string) => ValueType;
}

export interface TreeSort {
  key: string;
  direction: 'ascending' | 'descending';
}

/** A table's filters, by the key of their column. */
export type TreeWhere = Readonly<Record<string, Condition>>;

/** Where items go. By default, at the end of the top level. */
export interface TreePosition {
  /** A folder's id, or `null` for the top level. */
  parent?: TreeItemId | null;
  /** Counted with any moved items taken out. */
  index?: number;
}

/** An item's place and label on one side of a change. */
export interface TreeChangeSide {
  parent: TreeItemId | null;
  index: number;
  /** The next sibling, or `null` for the last. Under `to` it is one that these changes do not move. */
  before: TreeItemId | null;
  label: string;
  /** The edited cell's value, or all the fields of a created item. */
  fields?: Record<string, unknown>;
}

/** What an edit did to one item. `from` is `null` if it is new or came back, and `to` if it went. */
export interface TreeChange {
  id: TreeItemId;
  op: 'create' | 'restore' | 'remove' | 'move' | 'update';
  from: TreeChangeSide | null;
  to: TreeChangeSide | null;
}

export type TreeEditKind = 'remove' | 'rename' | 'move' | 'create' | 'edit';

/** A command of your own, in the toolbar and the menu. */
export interface TreeAction {
  id: string;
  label: string;
  /** An image's URL, or `#id` for an SVG symbol in the page. */
  icon?: string;
  /** Says whether it applies to these ids. It is disabled otherwise. */
  when?(ids: TreeItemId[]): unknown;
  /** The tree is busy until what this returns has settled. */
  run(ids: TreeItemId[]): unknown;
}

export interface TreePageRequest {
  /** `null` for the top level. */
  parent: TreeItemId | null;
  offset: number;
  limit: number;
  sort: TreeSort | null;
  /** The search text, or `''`. */
  filter: string;
  /** From a table: all of its sorts, of which `sort` is the first. */
  sorts?: TreeSort[];
  /** From a table: its filters, which the reply must repeat. */
  where?: TreeWhere;
  signal: AbortSignal;
}

/** One page of a folder's children. A plain array is all of them. */
export type TreePage<Item = TreeItem> =
  | {
      items: readonly Item[];
      total: number;
      where?: TreeWhere;
      totals?: Record<string, unknown>;
      /** For a table: how many rows there are with no search and no filters. */
      unfiltered?: number;
    }
  | readonly Item[];

export interface TreeLocation {
  id: TreeItemId;
  label: string | number;
  /** From the top level down to the item itself, each with its index among its siblings. */
  path: readonly { id: TreeItemId; index: number }[];
}

/** What saving may answer. */
export interface TreeSaveResult {
  /** For the items that were created, the real id for each temporary one. */
  ids?: Record<string, TreeItemId>;
  /** Rows as the server now holds them, which replace the tree's. */
  items?: readonly TreeItem[];
  /** For a table's `remove`, how many rows went. */
  removed?: number;
}

type Eventually<Value> = Value | Promise<Value>;

/** A server that a tree loads from and saves to. */
export interface TreeSource<Item = TreeItem> {
  children(request: TreePageRequest): Eventually<TreePage<Item>>;
  /** Says where items are. It leaves out the ids that it does not know. */
  locate?(request: {
    ids: TreeItemId[];
    sort: TreeSort | null;
    sorts?: TreeSort[];
    signal: AbortSignal;
  }): Eventually<readonly TreeLocation[]>;
  /** Stores an edit. It throws a `UserError` to refuse one, or a `ConflictError`. */
  save?(request: {
    changes: TreeChange[];
    /** The same for each try of one edit, so that a server can apply it only once. */
    key?: string;
    /** From a table, in place of any `changes`: its `selected`, if that has too many rows to list. */
    remove?: object;
    signal: AbortSignal;
  }): Eventually<TreeSaveResult | void>;
}

/**
 * How a form submits the ids. `json` is one field with an array of them all. `entries` is one field
 * for each, and so is `auto`, which is invalid where a server would drop some.
 */
export type TreeSubmitAs = 'auto' | 'entries' | 'json';
