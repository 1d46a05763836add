import type { TreeEditKind, TreeItem, TreeItemId, TreeSource } from '../types.js';
import type { Description } from './describe.js';
import type { Edit } from './edit.js';
import type { Direction } from './history.js';
import type { SelectionRecord } from './selection-record.js';
import type { SelectionChange } from './selection.js';
import type { Store } from './store.js';
import type { AuthorFailure, TreeState } from './tree-state.js';

/** Who made a change: a person, the page's script, or a reply to one of the tree's own requests. */
export type Origin = 'user' | 'application' | 'load';

export interface EditStep {
  type: 'edit';
  edit: Edit;
  direction?: Direction;
  /** The edit's description, if that has been worked out already. */
  description?: Description;
  /** The source that has stored it. */
  source?: TreeSource;
  /** Whether its row is to keep its place in the sort and the search. */
  holdsStill?: boolean;
  /** It is `false` if the person has gone on to something else, and focus must not follow. */
  isFollowed?: boolean;
}

/** One change to the data. A `branch` holds new items that have passed validation. */
export type Step =
  | { type: 'replace'; branch: Store }
  | { type: 'insert'; branch: Store; parent: number; index: number }
  | { type: 'fill'; branch: Store; parent: number }
  | { type: 'patch'; node: number; item: TreeItem; becomesLazy?: boolean }
  | { type: 'discard'; tops: readonly number[] }
  | EditStep;

/** A value that only one feature understands, with the type that says what it means. */
export interface Effect {
  type: { readonly apply?: (state: TreeState, value: never) => unknown };
  value: unknown;
}

/** Everything that can change a tree, as plain data. Its parts take effect in this order. */
export interface Transaction {
  origin: Origin;
  /** It comes from setting a property, and so fires no event. */
  isAssignment?: boolean;
  steps?: readonly Step[];
  effects?: readonly Effect[];
  open?: readonly number[];
  close?: readonly number[];
  selection?: SelectionChange;
  focus?: number;
  /** The row that the next range starts from. */
  anchor?: number;
}

/** A transaction without its `origin`. */
export type Command = Omit<Transaction, 'origin'>;

/** The result of a transaction. The view, the status, the form value and the events all read it. */
export interface TreeUpdate {
  readonly transaction: Transaction;
  /** What each type of effect returned. */
  readonly results: Map<Effect['type'], unknown>;
  /** The new selection, if it differs from the old. */
  selection?: SelectionRecord;
  /** The folders that the transaction's `open` and `close` changed. */
  opened: TreeItemId[];
  closed: TreeItemId[];
  /** Whether any item may have come, gone or changed. */
  isDataChanged: boolean;
  /** Whether the data was replaced with different data. All node numbers have then changed. */
  isReplaced: boolean;
  /** Whether the tree has begun to sort its rows another way. */
  isResorted: boolean;
  /** What an edit, an undo or a redo did. */
  edit?: Description & { kind: TreeEditKind; removedCount: number };
  failure?: AuthorFailure;
}

/** A kind of effect. One with no `apply` changes no state, and only tells the features something. */
export class EffectType<Value = void, Result = void> {
  readonly apply: ((state: TreeState, value: Value) => Result) | undefined;

  constructor(apply?: (state: TreeState, value: Value) => Result) {
    this.apply = apply;
  }

  of(value: Value): Effect {
    return { type: this, value };
  }

  isIn({ results }: TreeUpdate): boolean {
    return results.has(this);
  }

  valueIn({ transaction }: TreeUpdate): Value | undefined {
    return transaction.effects?.findLast(({ type }) => type === this)?.value as Value | undefined;
  }

  resultIn({ results }: TreeUpdate): Result | undefined {
    return results.get(this) as Result | undefined;
  }
}
