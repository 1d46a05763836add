import type { GuardedAction } from '../../../core/element/guarded-actions.js';
import type { DropTarget } from '../state/drop-targets.js';
import type { Edit } from '../state/edit.js';
import type { Direction } from '../state/history.js';
import type { Origin } from '../state/transaction.js';
import type { TreeColumn, TreeFilter, TreeItemId, TreePosition, TreeSort } from '../types.js';

export interface EditAction<Detail> extends Omit<GuardedAction<Detail>, 'perform' | 'after'> {
  origin: Origin;
  /** The edit, worked out once the guards have passed. There may be none left to make. */
  plan(event: Event): Edit | undefined;
  direction?: Direction;
}

/** What features offer the element and one another, under the name of the file that offers it. */
export interface TreeCommands {
  // items
  assignedItems(): unknown;
  assignItems(items: unknown): void;
  /** Resolves once `src` has loaded, or failed to. */
  whenItemsLoaded(): Promise<void>;

  // loading
  /** Loads a folder's children, or joins the load under way. It resolves even if that fails. */
  load(node: number, options?: { again?: boolean; isUrgent?: boolean }): Promise<void>;
  loadStateOf(node: number): 'loading' | 'failed' | undefined;

  // expansion
  /** Resolves once the lazy ones among them have loaded or failed to. */
  expand(nodes: readonly number[], origin: Origin): Promise<void>;
  assignExpansion(ids: unknown): void;
  /** Makes a node one of the rows. */
  uncover(node: number, origin: Origin): void;
  reveal(target: TreeItemId | readonly TreeItemId[]): Promise<HTMLElement>;

  // selection
  assignSelection(property: string, read: () => TreeItemId[]): void;

  // search
  filter(): TreeFilter;
  assignFilter(filter: TreeFilter): void;

  // columns
  columns(): readonly TreeColumn[];
  assignColumns(columns: unknown): void;
  sort(): TreeSort | null;
  assignSort(sort: unknown): void;

  // editing
  edit<Detail>(action: EditAction<Detail>): Promise<boolean>;

  // removal
  remove(nodes: readonly number[] | 'selection', origin: Origin): Promise<boolean>;

  // rename
  rename(node: number, label: string, origin: Origin): Promise<boolean>;
  startRename(node: number, origin: Origin): void;

  // move
  move(nodes: readonly number[], position: TreePosition, origin: Origin): Promise<boolean>;
  allowsDrop(carried: readonly number[], target: DropTarget): boolean;
  drop(carried: readonly number[], target: DropTarget | undefined): void;

  // history
  step(direction: Direction, origin: Origin): Promise<boolean>;

  // form-value
  /** Brings the form's view of the tree up to date. */
  syncForm(): void;
  setCustomValidity(message: string): void;
  resetForm(): void;
  restoreForm(saved: unknown): void;
  useForm(form: HTMLFormElement | null): void;
}
