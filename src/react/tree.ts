import type { ComponentProps, ReactNode, RefAttributes } from 'react';
import { CleatTree } from '../elements/tree/index.js';
import { entriesFor } from '../elements/tree/runtime/form-field.js';
import { parseValue } from '../elements/tree/state/arguments.js';
import type { FieldProps } from './before-hydration.js';
import { guarded, SHARED_EVENTS, wrap } from './wrap.js';

export const TREE_EVENTS = [
  ...SHARED_EVENTS,
  ...guarded('create', 'edit', 'remove', 'rename', 'move', 'undo', 'redo', 'sort', 'items-change'),
  'activate',
  'column-resize',
  'filter',
  'context-menu',
  'load',
  'request-error',
  'selection-change',
  'toggle',
] as const;

export const treeEntries = ({ selectedIds, value, defaultValue, submitAs }: FieldProps): string[] =>
  entriesFor(parseValue(selectedIds ?? value ?? defaultValue ?? []), submitAs);

const UntypedTree = wrap(
  'cleat-tree',
  CleatTree as new () => CleatTree,
  TREE_EVENTS,
  {},
  treeEntries,
);

type UntypedProps = ComponentProps<typeof UntypedTree>;
export type ItemProp = 'columns' | 'filter' | 'loadChildren' | 'renderLabel' | 'source';
type TypedProps<Item extends object> = Omit<UntypedProps, ItemProp | 'items' | 'ref'> &
  Partial<Pick<CleatTree<Item>, ItemProp>> &
  RefAttributes<CleatTree<Item>> & { items?: readonly Item[] };

interface TypedTree {
  <Item extends object>(props: TypedProps<Item>): ReactNode;
  // `ComponentProps` reads the last signature.
  (props: UntypedProps): ReactNode;
}

/** `<cleat-tree>`. Control it with `items` and `onItemsChange`, `selectedIds` and `onSelectionChange`. */
export const Tree = UntypedTree as typeof UntypedTree & TypedTree;
