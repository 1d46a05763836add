// What a command hands to the outbox.
import type { GuardedAction } from '../../../core/element/guarded-actions.js';
import type { Edit } from '../state/edit.js';
import type { Direction } from '../state/history.js';
import type { Origin } from '../state/transaction.js';
import type { TreeChange, TreeEditKind, TreeItemId, TreeSource } from '../types.js';

/** A value for one field of an item. With no `key`, that is its label, as in a renaming. */
export interface CellValue {
  id: TreeItemId;
  key?: string;
  value: unknown;
}

/** A field that a person has open. It stays open, with what they typed, until that is saved or given up. */
export interface OpenEditor {
  /** The source whose row it was opened on. */
  readonly source: TreeSource | undefined;
  /** The key of the column that it edits. */
  readonly column: string | undefined;
  /** Whether it holds something that the person has typed. */
  readonly isEdited: boolean;
  /** Whether it holds something else than what it last handed in. */
  readonly isRetyped: boolean;
  /** Whether it has the focus. */
  readonly hasFocus: boolean;
  /** Saves what is typed, unless that has failed before. Returns `false` if it cannot. */
  flush(): boolean;
  /** Takes the value that the item has now as the one that the person has seen. */
  acceptTheirs(): void;
  /** Is told that what it handed in has been saved. */
  saved(): void;
  focus(): void;
  close(): void;
}

/** An edit whose turn has come. */
export interface EditAction<Detail = unknown> extends Pick<
  GuardedAction<Detail>,
  'name' | 'detail' | 'eventClass'
> {
  kind: TreeEditKind;
  /** Works out the edit after its guard has passed, unless its rows have gone. */
  plan(event: Event): Edit | undefined;
  /** What to tell a source if the tree no longer holds the rows. */
  unheld?(): TreeChange[];
  /** For an undo or a redo: its direction, and its entry in the history. */
  step?: { direction: Direction; edit: Edit };
  /** Runs when it is certain that the edit will be made. */
  willMake?(edit: Edit): void;
  /** Takes the real ids of created items, by their temporary ones, before the edit is planned again. */
  useIds?(ids: Readonly<Record<string, unknown>>): void;
  /** Runs once the edit is made. The next edit waits for it. */
  didMake?(): Promise<void> | undefined;
}

/** Something that was asked for, and that happens after all that was asked for before it. */
export interface EditRequest {
  origin: Origin;
  /** Runs when its turn has come. It returns nothing if there is no edit to make. */
  begin(): EditAction | undefined;
  cell?: CellValue;
  /** For several cells at once: their values by key, by the text of their row's id. */
  cells?: ReadonlyMap<string, ReadonlyMap<string, unknown>>;
  /** Saves those of its cells that `keeps` passes, as an edit of their own. */
  saveOnly?(keeps: (id: TreeItemId, key: string) => boolean): unknown;
  editor?: OpenEditor;
  /** Whether it makes no sense without these earlier changes, which were not made. */
  dependsOn?(changes: readonly TreeChange[]): boolean;
  /** Requests with the same name are one, such as the two of a double click on Remove. */
  name?(): string;
}
