import type { GuardedAction } from '../../../core/element/guarded-actions.js';
import type { Choice } from '../state/commands.js';
import type { DropTarget } from '../state/drop-targets.js';
import type { Edit } from '../state/edit.js';
import type { Direction } from '../state/history.js';
import type { Origin } from '../state/transaction.js';
import type {
  TreeChange,
  TreeColumn,
  TreeFilter,
  TreeItemId,
  TreePosition,
  TreeSort,
} from '../types.js';
import type { RowView } from '../view/render-row.js';
import type { PlacedRow } from '../view/viewport.js';

export interface EditAction<Detail> extends Omit<
  GuardedAction<Detail>,
  'confirm' | 'perform' | 'after'
> {
  origin: Origin;
  /**
   * Works out the edit after the guards have passed. Returns `undefined` if there is nothing left
   * to do.
   */
  plan(event: Event): Edit | undefined;
  direction?: Direction;
  /** Runs when it is certain that the edit will be made. */
  willMake?(edit: Edit): void;
  /** Takes the real ids of created items, by their temporary ones, before the edit is planned again. */
  useIds?(ids: Readonly<Record<string, unknown>>): void;
}

/** The commands of a tree with a `source`. Node numbers may change during any `await`. */
export interface Server {
  /** Whether a change of the selection is waiting for rows. */
  readonly isChoosing: boolean;
  choose(choice: Choice, origin: Origin): void;
  /** Loads the row at a position in a folder. It resolves even if that fails. */
  load(folder: number, position?: number): Promise<void>;
  /** Loads the pages that give an item its row. The last id of the path is the item's. */
  bring(path: readonly TreeItemId[]): Promise<void>;
  reload(folder: number): Promise<void>;
  /** Loads the neighbours that an edit must name. */
  prepare(plan: () => Edit | undefined): Promise<void>;
  /**
   * Pauses loading until the returned function is called. A page loaded during a save might or
   * might not include the edit.
   */
  pause(): () => void;
  /**
   * Resolves with the server's reply, or with `false` if the save was aborted or its error was
   * shown.
   */
  save(changes: TreeChange[], signal: AbortSignal): Promise<unknown>;
  /** Loads the folders of these changes again. */
  recheck(changes: readonly TreeChange[]): void;
}

/** What features offer the element and one another, grouped by the file that provides it. */
export interface TreeCommands {
  // items
  assignedItems(): unknown;
  assignItems(items: unknown): void;
  /** Resolves once `src` has loaded, or failed to. */
  whenItemsLoaded(): Promise<void>;
  /** Asks for a folder's children again, or for the top level. */
  reload(id: TreeItemId | undefined): Promise<void>;

  // server/, once it has loaded
  server?(): Server | undefined;

  // loading, once it has loaded
  /** Loads a folder's children, or joins the load under way. It resolves even if that fails. */
  load?(node: number, options?: { again?: boolean; isUrgent?: boolean }): Promise<void>;
  loadStateOf?(node: number): 'loading' | 'failed' | undefined;

  // expansion
  /** Resolves once the lazy ones among them have loaded or failed to. */
  expand(nodes: readonly number[], origin: Origin): Promise<void>;
  assignExpansion(ids: unknown): void;
  /** Opens the folders above a node, so that it has a row. */
  uncover(node: number, origin: Origin): void;
  reveal(target: TreeItemId | readonly TreeItemId[]): Promise<HTMLElement>;

  // selection
  assignSelection(property: string, read: () => TreeItemId[]): void;

  choose(choice: Choice, origin: Origin): void;

  // keyboard
  /** Calls `then` with a row's node. If the row must load first, a later call cancels this one. */
  withRow(row: number, then: (node: number) => void): void;

  // search
  filter(): TreeFilter;
  assignFilter(filter: TreeFilter): void;

  // columns
  columns(): readonly TreeColumn[];
  assignColumns(columns: unknown): void;
  sort(): TreeSort | null;
  assignSort(sort: unknown): void;

  // resize, once it has loaded
  resizeHandle?(column: TreeColumn): unknown;
  widthOf?(column: TreeColumn): number | undefined;

  // editing
  edit<Detail>(action: EditAction<Detail>): Promise<boolean>;
  /** Runs `start` once the edits that are under way or waiting are over. */
  inTurn(start: () => Promise<boolean>): Promise<boolean>;
  isEditing(): boolean;

  // server/ and creation, which are the ones that make rows with no item
  renderVacantRow?(view: RowView, row: PlacedRow): unknown;

  // creation
  create(item: unknown, position: unknown, origin: Origin): Promise<boolean>;

  // cells
  hasOpenCell?(id: TreeItemId): boolean;
  editCell(id: TreeItemId, key: string, value: unknown, origin: Origin): Promise<boolean>;

  // menu, once it has loaded
  openMenu?(node: number, x: number, y: number): void;

  // activation
  /** Selects a row for its menu and fires `cleat-context-menu`. Returns whether the browser's may show. */
  askForMenu(node: number, x: number, y: number): boolean;

  // removal
  remove(nodes: readonly number[] | 'selection', origin: Origin): Promise<boolean>;

  // rename
  rename(node: number, label: string, origin: Origin): Promise<boolean>;
  startRename(node: number, origin: Origin): void;

  // move
  move(nodes: readonly number[], position: TreePosition, origin: Origin): Promise<boolean>;
  allowsDrop(carried: readonly number[], target: DropTarget): boolean;
  drop(carried: readonly number[], target: DropTarget | undefined): Promise<boolean> | false;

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
