// The two sides of a feature: what it is given, and what it may contribute.
import type { CSSResult } from 'lit';
import type { ErrorPart } from '../../../core/element/error-part.js';
import type { GuardedActions } from '../../../core/element/guarded-actions.js';
import type { Localizer } from '../../../core/element/localizer.js';
import type { OnDemand } from '../../../core/element/on-demand.js';
import type { TreeMessageKey } from '../messages.js';
import type { Slot } from '../state/rows.js';
import type { Transaction, TreeUpdate } from '../state/transaction.js';
import type { TreeState } from '../state/tree-state.js';
import type { TreeItemId } from '../types.js';
import type { RowFocus } from '../view/focus.js';
import type { Viewport } from '../view/viewport.js';
import type { Assignments } from './assignments.js';
import type { TreeCommands } from './commands.js';
import type { TreeSettings } from './settings.js';

/** All that a feature can reach. */
export interface FeatureHost {
  readonly settings: TreeSettings;
  /** For reading. After an `await`, call `assignments.flush()` first. */
  readonly state: TreeState;
  /** What all the features have contributed. */
  readonly commands: TreeCommands;
  readonly assignments: Assignments;
  readonly viewport: Viewport;
  readonly focus: RowFocus;
  readonly guards: GuardedActions;
  readonly errors: ErrorPart;
  readonly texts: Localizer<TreeMessageKey>;
  dispatch(transaction: Transaction): TreeUpdate;
  /** Fires `cleat-<name>`. Returns `false` if it was prevented. */
  emit(name: string, detail: unknown, cancelable?: boolean): boolean;
  /** Keeps the tree from being ready until the returned function is called. */
  holdReady(reason?: string): () => void;
  requestRender(): void;
  /** Resolves once no render is pending. */
  rendered(): Promise<void>;
  /**
   * Keeps the tree busy while this code downloads. Returns `undefined` if there is nothing to wait
   * for.
   */
  download(demand: OnDemand<unknown>): Promise<unknown> | undefined;
  /** Runs `use` once this code is there: at once if it is, or else after its download. */
  withCode<Result>(demand: OnDemand<unknown>, use: () => Result): Promise<Awaited<Result>>;
  /**
   * Resolves once the features that are downloading have loaded. Returns `undefined` if there are
   * none.
   */
  whenFeaturesLoaded(): Promise<unknown> | undefined;
  /** What the features offer for the menu of a row, or with `NONE` for no row. */
  menuItems(node: number): MenuItem[];
  /** The ids of the items that features need to keep in memory, even when they are out of view. */
  heldIds(): TreeItemId[];
}

/** One command of the context menu. */
export interface MenuItem {
  id: string;
  label: string;
  icon?: string;
  isEnabled: boolean;
  run(): unknown;
}

/** Acts on the focused row. Returning `false` leaves the key to the next feature, or the browser. */
export type KeyBinding = (node: number, event: KeyboardEvent) => unknown;

/** Listeners on the scrolling box. If one returns `true`, later features do not get the event. */
export type RowListeners = {
  [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => boolean | void;
};

/** What a feature draws. Parts are drawn in the order of the features. */
export interface FeatureParts {
  toolbar?(): unknown;
  /** Above the rows, inside the box that scrolls. */
  header?(): unknown;
  /** In place of a cell's content. Column 0 holds the label. */
  editor?(node: number, column: number): unknown;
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
  status?(): string | undefined;
  emptyText?(): unknown;
  /** Drawn only while the status is this feature's. */
  besideStatus?(): unknown;
  /** A few words beside the status line, which a screen reader also says. */
  hint?(): string | undefined;
  footer?(): unknown;
  notice?(): string | undefined;
}

/** One thing that a tree can do. */
export interface TreeFeature extends FeatureParts {
  /** For the parts that only it draws. */
  styles?: readonly CSSResult[];
  commands?: Partial<TreeCommands>;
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
