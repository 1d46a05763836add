import type { TemplateResult } from 'lit';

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

export interface TreeColumn<Item = TreeItem> {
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
}

export interface TreeSort {
  key: string;
  direction: 'ascending' | 'descending';
}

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
  label: string;
}

/** What an edit did to one item. `from` is `null` if it came back, and `to` if it went. */
export interface TreeChange {
  id: TreeItemId;
  from: TreeChangeSide | null;
  to: TreeChangeSide | null;
}

export type TreeEditKind = 'remove' | 'rename' | 'move';
