import type { TreeChange, TreeItem, TreeItemId } from '../types.js';
import type { Edit } from './edit.js';
import type { Filter } from './filter.js';
import type { Direction } from './history.js';
import type { CompareItems } from './order.js';
import type { SelectionRecord } from './selection-record.js';
import type { SelectionRules } from './selection.js';
import type { Store } from './store.js';
import type { TreeState } from './tree-state.js';

/** Who made a change: a person, the page's script, or a reply to one of the tree's own requests. */
export type Origin = 'user' | 'application' | 'load';

/** One change to the data. A `branch` holds new items that have passed validation. */
export type Step =
  | { type: 'replace'; branch: Store }
  | { type: 'insert'; branch: Store; parent: number; index: number }
  | { type: 'fill'; branch: Store; parent: number }
  | { type: 'patch'; node: number; item: TreeItem; becomesLazy?: boolean }
  | { type: 'discard'; tops: readonly number[] }
  // These bring their own code, so that a tree that never makes one does not download it.
  | {
      type: 'edit';
      edit: Edit;
      direction?: Direction;
      apply(state: TreeState, update: TreeUpdate): number;
    }
  | { type: 'server'; apply(state: TreeState, update: TreeUpdate): void };

export interface SelectionChange {
  /** Whether to clear the selection first. */
  replaces?: boolean;
  choose?: readonly number[];
  unchoose?: readonly number[];
  /** Ids to choose once they are loaded, in place of those that were awaited. */
  awaited?: readonly TreeItemId[];
  /** Unloaded folders that a person has unticked, whichever awaited ids they hold. */
  cleared?: readonly string[];
  /**
   * The application named these nodes, so they change even if disabled, and their folders may open.
   */
  isAssigned?: boolean;
}

/** Everything that can change a tree, as a value. Its parts take effect in this order. */
export interface Transaction {
  origin: Origin;
  /** It comes from setting a property, and so fires no event. */
  isAssignment?: boolean;
  rules?: SelectionRules;
  history?: { limit?: number; clear?: boolean };
  steps?: readonly Step[];
  search?: { filter: Filter | undefined; matches: readonly number[] };
  /** Starts a sort. */
  sort?: { compare: CompareItems | undefined };
  /** Continues a sort until this returns `true`. */
  sortUntil?: () => boolean;
  open?: readonly number[];
  close?: readonly number[];
  /** Ids to open once they are loaded. */
  awaitedOpen?: readonly TreeItemId[];
  /** The folder that gets a row for naming a new item, or `NONE`. */
  draftIn?: number;
  selection?: SelectionChange;
  focus?: number;
  /** The row that the next range starts from. */
  anchor?: number;
}

/** The result of a transaction. The view, the status, the form value and the events all read it. */
export interface TreeUpdate {
  readonly transaction: Transaction;
  /** The new selection, if it differs from the old. */
  selection?: SelectionRecord;
  /** The folders that the transaction's `open` and `close` changed. */
  opened: TreeItemId[];
  closed: TreeItemId[];
  /** Whether the data was replaced with different data. All node numbers have then changed. */
  isReplaced: boolean;
  /** What an edit, an undo or a redo did. */
  edit?: { changes: TreeChange[]; removedCount: number };
  /** One of the author's functions threw, so the tree is no longer filtered or sorted by it. */
  failure?: { source: 'filter' | 'compare'; error: unknown };
}
