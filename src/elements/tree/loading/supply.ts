import type { Need } from '../state/paging.js';
import type { TreeUpdate } from '../state/transaction.js';
import type { Scheduler } from './scheduler.js';

/** Says which rows a tree needs from its source, and merges the replies: whole folders, or pages. */
export interface Supply {
  readonly requests: Scheduler;
  /** Whether the rows as a whole are about to change. */
  readonly isBusy: boolean;
  /** Whether the top level has yet to come. */
  readonly isStarting: boolean;
  /** What the rows that are drawn need. */
  needsOfView(): Need[];
  isLoading(folder: number): boolean;
  /** Starts the requests that are due, and drops the others. */
  sync(): void;
  update(update: TreeUpdate): void;
  /** Loads the row at a position in a folder. It resolves even if that fails. */
  load(folder: number, position?: number): Promise<void>;
  reload(folder: number): Promise<void>;
  /** Drops all that is under way. */
  stop(): void;
}
