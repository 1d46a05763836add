// The two sides of a feature: what it is given, and what it may contribute.
import type { CSSResult } from 'lit';
import type { GuardedActions } from '../../../core/element/guarded-actions.js';
import type { Loader } from '../loading/loader.js';
import type { Edits } from '../saving/edits.js';
import type { Slot } from '../state/rows.js';
import type { Choice } from '../state/commands.js';
import type { Origin, TreeUpdate } from '../state/transaction.js';
import type { TreeColumn, TreeItemId, TreePageRequest } from '../types.js';
import type { RowContent } from '../view/content.js';
import type { RowFocus } from '../view/focus.js';
import type { Viewport } from '../view/viewport.js';
import type { TreeCore } from './core.js';

/** All that a feature or a command can reach. */
export interface FeatureHost extends TreeCore {
  readonly viewport: Viewport;
  readonly focus: RowFocus;
  readonly content: RowContent;
  readonly loader: Loader;
  readonly guards: GuardedActions;
  readonly edits: Edits;
  readonly features: readonly TreeFeature[];
  /** What the features offer for the menu of a row, or with `NONE` for no row. */
  menuItems(node: number): MenuItem[];
}

/** One command of the context menu. */
export interface MenuItem {
  id: string;
  label: string;
  icon?: string;
  isEnabled: boolean;
  run(event?: UIEvent): unknown;
}

/** Acts on the focused row. Returning `false` leaves the key to the next feature, or the browser. */
export type KeyBinding = (node: number, event: KeyboardEvent) => unknown;

/** Listeners on the scrolling box. If one returns `true`, later features do not get the event. */
export type RowListeners = {
  [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => boolean | void;
};

/** A value that is not saved. */
export type CellState =
  { state: 'saving' } | { state: 'failed'; message: string; messageId: string };

/** A column that is in the DOM. */
export interface DrawnColumn {
  column: TreeColumn;
  /** Its place among all the columns. */
  at: number;
  style?: string;
  pin?: 'start' | 'end';
}

export interface ColumnLayout {
  /** For the box that scrolls. It sets `--_columns`, the tracks that the header and every row share. */
  style: string;
  drawn: readonly DrawnColumn[];
}

/** What a feature draws. Parts are drawn in the order of the features. */
export interface FeatureParts {
  toolbar?(): unknown;
  columnLayout?(): ColumnLayout;
  /** A row that stays in view below the others. */
  lastRow?(drawn: readonly DrawnColumn[]): unknown;
  isInRange?(row: number, column: number): boolean;
  /** In place of the text of a column's heading. */
  heading?(column: TreeColumn, at: number): unknown;
  /** After the text of a column's heading. */
  inHeading?(column: TreeColumn): unknown;
  /** What a click on that heading, Enter or Space does, if anything. */
  headingAction?(column: TreeColumn): ((event: MouseEvent | KeyboardEvent) => unknown) | undefined;
  /** In place of a cell's content. Column 0 holds the label. */
  editor?(node: number, column: number): unknown;
  cellState?(node: number, column: number): CellState | undefined;
  beforeLabel?(node: number): unknown;
  afterLabel?(node: number): unknown;
  isRowBusy?(node: number): boolean;
  /** What is about to happen to a row. */
  markOf?(node: number): 'cut' | 'menu' | undefined;
  /** The content of a row with no item: one that is loading, or a new one that is being named. */
  vacantRow?(slot: Slot & { row: number }, isDraft: boolean): unknown;
  dragRole?(node: number): 'source' | 'target' | undefined;
  /** Rows that must stay in the DOM, wherever the view is. */
  pinnedRow?(): number | number[];
  /** Among the rows, placed by its own style. */
  overlay?(): unknown;
  isBusy?(): boolean;
  /**
   * The text of the status line, and of a tree with no rows. The first feature that has one wins.
   */
  status?(): unknown;
  emptyText?(): unknown;
  /** Drawn only while the status is this feature's. */
  besideStatus?(): unknown;
  /** A few words beside the status line, which a screen reader also says. */
  hint?(): string | undefined;
  footer?(): unknown;
  /** Below the footer, where nothing moves when it comes or goes. */
  belowRows?(): unknown;
  notice?(): string | undefined;
}

/** One thing that a tree can do. */
export interface TreeFeature extends FeatureParts {
  /** For the parts that only it draws. */
  styles?: readonly CSSResult[];
  /** By chord, such as `Ctrl+Shift+z`. */
  keys?: Record<string, KeyBinding>;
  /** These also work with no row, and from the toolbar. */
  treeKeys?: Record<string, () => unknown>;
  /** Gets the keys that no feature has bound. */
  otherKeys?: KeyBinding;
  listeners?: RowListeners;
  menuItems?(node: number): MenuItem[];
  /** Items that must not be dropped from memory. */
  heldIds?(): readonly TreeItemId[];
  /** Makes a change of the selection in its own way, and returns whether it has. */
  choose?(choice: Choice, origin: Origin): boolean;
  /** Removes a selection that has `allBut`. */
  removeAll?(origin: Origin): Promise<boolean>;
  readReply?(reply: unknown, request: TreePageRequest): unknown;

  /** Reads the settings, before any queued assignment is applied. */
  configure?(): void;
  /** Updates the feature's own state after a change. It must not fire events or dispatch. */
  update?(update: TreeUpdate): void;
  /** Fires the events for a change, after every feature's `update`. */
  announce?(update: TreeUpdate): void;
  beforeRender?(): void;
  afterRender?(): void;
  disconnected?(): void;
}
