import type { Message } from '../../../core/element/messages.js';
import type { PartClasses } from '../../../core/element/part-classes.js';
import type { treeHooks } from '../../../core/hooks/tree.js';
import type {
  TreeCascade,
  TreeChildLoader,
  TreeContent,
  TreeItem,
  TreeItemId,
  TreeSelectionMode,
} from '../types.js';

type Labels = `${'remove' | 'rename' | 'undo' | 'redo' | 'retry' | 'filter'}Label`;
type Messages =
  `${'removed' | 'selected' | 'outOfSight' | 'empty' | 'loading' | 'required'}Message`;

/** The element's plain properties, which features and the view may read. */
export interface TreeSettings extends Readonly<Partial<Record<Labels | Messages, Message>>> {
  readonly label: string;
  readonly ariaLabel: string | null;
  readonly src?: string;
  readonly childrenSrc?: string;
  readonly loadChildren?: TreeChildLoader;
  readonly idKey: string;
  readonly labelKey: string;
  readonly childrenKey: string;
  readonly leafKey?: string;

  readonly selection: TreeSelectionMode;
  readonly cascade: TreeCascade;
  readonly name: string;
  readonly required: boolean;
  readonly defaultValue: string | null;

  readonly removable: boolean;
  readonly renamable: boolean;
  readonly reorderable: boolean;
  readonly canMove?: (ids: TreeItemId[], parent: TreeItemId | null) => boolean;
  readonly undoLimit: number;
  readonly filterable: boolean;
  readonly renderLabel?: (item: TreeItem) => TreeContent;
  readonly renderAll: boolean;

  /** Whether it, or a fieldset around it, is disabled. */
  readonly isDisabled: boolean;
  readonly isConnected: boolean;
  readonly hasUpdated: boolean;
  readonly partClasses: PartClasses<typeof treeHooks>;
}
