import type { ErrorPart } from '../../../core/element/error-part.js';
import type { Localizer } from '../../../core/element/localizer.js';
import type { TreeMessageKey } from '../messages.js';
import type { TreeState } from '../state/tree-state.js';
import type { CleatTree } from '../tree.js';
import type { Updates } from './updates.js';

/** What every controller of a tree is handed. */
export interface TreeContext {
  readonly host: CleatTree;
  readonly state: TreeState;
  readonly errors: ErrorPart;
  readonly texts: Localizer<TreeMessageKey>;
  readonly updates: Updates;
}
