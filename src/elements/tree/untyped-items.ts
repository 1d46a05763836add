// `querySelector('cleat-tree')` gives a tree with no item type. TypeScript does not accept a plain
// `interface Product` as a `TreeItem`, so that tree's setters accept wider types.
import type { TreeColumn, TreeItem } from './types.js';

type IfUntyped<Item, Type> = string extends keyof Item ? Type : never;

/** Items of any type, or one. */
export type AnyItem<Item> = IfUntyped<Item, object>;

/** A function of items of any type. It has no signature, so `(item) => …` still gets a `TreeItem`. */
export type AnyFunction<Item> = IfUntyped<Item, CallableFunction>;

/** A column whose functions take items of any type. */
export type AnyColumn<Item> = IfUntyped<
  Item,
  Omit<TreeColumn<TreeItem>, 'render' | 'compare'> & {
    render?: CallableFunction;
    compare?: CallableFunction;
  }
>;
