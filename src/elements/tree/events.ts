import { GuardEvent } from '../../core/element/guard-event.js';
import type { RequestErrorDetail } from '../../core/saving/failure.js';
import { requireIds } from './state/arguments.js';
import type { TreeChange, TreeEditKind, TreeItem, TreeItemId, TreeSort } from './types.js';

export interface TreeRemoveDetail {
  /** The topmost items. */
  ids: TreeItemId[];
  /** How many items go, descendants included. */
  count: number;
}

export interface TreeRenameDetail {
  id: TreeItemId;
  from: string;
  to: string;
}

export interface TreeMoveDetail {
  ids: TreeItemId[];
  parent: TreeItemId | null;
  index: number;
}

export interface TreeCreateDetail {
  /** A guard may add fields to it. In `cleat-create` it has the id that the server gave. */
  item: TreeItem;
  parent: TreeItemId | null;
  index: number;
}

export interface TreeEditDetail {
  id: TreeItemId;
  key: string;
  from: unknown;
  to: unknown;
}

export interface TreeHistoryDetail {
  /** The edit that is undone or redone. */
  kind: TreeEditKind;
  ids: TreeItemId[];
  /** What this step does, so an undo's changes are the edit's reversed. */
  changes: TreeChange[];
}

/** The `cleat-before-remove` event. */
export class TreeRemoveEvent extends GuardEvent<TreeRemoveDetail> {
  /** What each call of `limitTo` allowed. @internal */
  readonly limits: TreeItemId[][] = [];

  /** The message of each call that had one. @internal */
  readonly reasons: string[] = [];

  /**
   * Removes only these, as when a server refuses the rest. It may be called while waiting. The
   * tree says how many stayed, and adds `message` as the reason.
   */
  limitTo(ids: Iterable<TreeItemId>, message?: string): void {
    this.limits.push(requireIds(ids, 'limitTo()'));
    if (message) this.reasons.push(String(message));
  }
}

/** The `cleat-before-items-change` event. */
export class TreeChangeEvent extends GuardEvent<{ changes: TreeChange[] }> {
  /** Names this save. It is the same when the person tries again, so that a server can store it once. */
  readonly key: string;

  /** @internal */
  constructor(
    detail: { changes: TreeChange[] },
    signal: AbortSignal,
    waits: unknown[],
    key: string,
  ) {
    super('cleat-before-items-change', detail, signal, waits);
    this.key = key;
  }
}

export type { RequestErrorDetail };

declare global {
  interface GlobalEventHandlersEventMap {
    'cleat-activate': CustomEvent<{ id: TreeItemId }>;
    'cleat-context-menu': CustomEvent<{ id: TreeItemId; x: number; y: number }>;
    'cleat-column-resize': CustomEvent<{ key: string; width: number }>;
    'cleat-filter': CustomEvent<{ text: string }>;
    'cleat-before-create': GuardEvent<TreeCreateDetail>;
    'cleat-create': CustomEvent<TreeCreateDetail>;
    'cleat-before-edit': GuardEvent<TreeEditDetail>;
    'cleat-edit': CustomEvent<TreeEditDetail>;
    'cleat-before-items-change': TreeChangeEvent;
    'cleat-request-error': CustomEvent<RequestErrorDetail>;
    'cleat-items-change': CustomEvent<{ changes: TreeChange[] }>;
    'cleat-load': CustomEvent<{ id: TreeItemId }>;
    'cleat-selection-change': CustomEvent<{ selectedIds: TreeItemId[] }>;
    'cleat-toggle': CustomEvent<{ ids: TreeItemId[]; expanded: boolean }>;
    'cleat-before-remove': TreeRemoveEvent;
    'cleat-remove': CustomEvent<TreeRemoveDetail>;
    'cleat-before-rename': GuardEvent<TreeRenameDetail>;
    'cleat-rename': CustomEvent<TreeRenameDetail>;
    'cleat-before-move': GuardEvent<TreeMoveDetail>;
    'cleat-move': CustomEvent<TreeMoveDetail>;
    'cleat-before-undo': GuardEvent<TreeHistoryDetail>;
    'cleat-undo': CustomEvent<TreeHistoryDetail>;
    'cleat-before-redo': GuardEvent<TreeHistoryDetail>;
    'cleat-redo': CustomEvent<TreeHistoryDetail>;
    'cleat-before-sort': GuardEvent<TreeSort>;
    'cleat-sort': CustomEvent<TreeSort>;
  }
}
