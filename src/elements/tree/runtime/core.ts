import type { ErrorPart } from '../../../core/element/error-part.js';
import type { Localizer } from '../../../core/element/localizer.js';
import type { TreeMessageKey } from '../messages.js';
import type { Transaction, TreeUpdate } from '../state/transaction.js';
import type { TreeState } from '../state/tree-state.js';
import type { TreeItemId } from '../types.js';
import type { TreeSettings } from './settings.js';

/** What every piece of a tree can reach. */
export interface TreeCore {
  readonly settings: TreeSettings;
  /** The state, with every assignment so far applied. Read it again after an `await`. */
  readonly state: TreeState;
  readonly errors: ErrorPart;
  readonly texts: Localizer<TreeMessageKey>;
  /** Whether an edit is being guarded or saved, or is waiting for its turn. */
  readonly isEditing: boolean;
  dispatch(transaction: Transaction): TreeUpdate;
  /** Fires `cleat-<name>`. Returns `false` if it was prevented. */
  emit(name: string, detail: unknown, cancelable?: boolean): boolean;
  /** Keeps the tree from being ready until the returned function is called. */
  holdReady(reason?: string): () => void;
  requestRender(): void;
  /** Resolves once no render is pending. */
  rendered(): Promise<void>;
  /** The ids of the items that must stay in memory, even when they are out of view. */
  heldIds(): TreeItemId[];
}
