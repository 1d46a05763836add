import type { ItemKeys } from '../state/store.js';
import type { Message } from '../../../core/element/messages.js';
import type { PartClasses } from '../../../core/element/part-classes.js';
import type { treeHooks } from '../../../core/hooks/tree.js';
import type {
  TreeAction,
  TreeCascade,
  TreeChildLoader,
  TreeContent,
  TreeItem,
  TreeItemId,
  TreeSelectionMode,
  TreeSource,
  TreeSubmitAs,
} from '../types.js';

type Labels = `${'create' | 'remove' | 'rename' | 'undo' | 'redo' | 'retry' | 'filter'}Label`;
type Messages =
  `${'removed' | 'selected' | 'outOfSight' | 'empty' | 'loading' | 'required'}Message`;

/** The element's plain properties, which features and the view may read. */
export interface TreeSettings extends Readonly<Partial<Record<Labels | Messages, Message>>> {
  readonly label: string;
  readonly ariaLabel: string | null;
  readonly src?: string;
  readonly childrenSrc?: string;
  readonly loadChildren?: TreeChildLoader;
  readonly source?: TreeSource;
  readonly endpoint?: string;
  readonly pageSize: number;
  /** Renders without waiting for the next microtask. */
  renderNow(): void;
  readonly idKey: string;
  readonly labelKey: string;
  readonly childrenKey: string;
  readonly leafKey?: string;

  readonly selection: TreeSelectionMode;
  readonly cascade: TreeCascade;
  readonly name: string;
  readonly submitAs: TreeSubmitAs;
  readonly required: boolean;
  readonly defaultValue: string | null;

  readonly creatable: boolean;
  readonly removable: boolean;
  readonly renamable: boolean;
  readonly reorderable: boolean;
  readonly canMove?: (ids: TreeItemId[], parent: TreeItemId | null) => boolean;
  readonly undoLimit: number;
  readonly offeredActions?: readonly TreeAction[];
  readonly menu: boolean;
  readonly icons: boolean;
  readonly isFlat: boolean;
  readonly isLabelOptional: boolean;
  readonly filterable: boolean;
  readonly renderLabel?: (item: TreeItem) => TreeContent;
  readonly renderAll: boolean;

  /** Whether it, or a fieldset around it, is disabled. */
  readonly isDisabled: boolean;
  getAttribute(name: string): string | null;
  readonly isConnected: boolean;
  readonly hasUpdated: boolean;
  readonly partClasses: PartClasses<typeof treeHooks>;
}

/** Whether the items come from a server page by page. */
export const hasSource = ({ source, endpoint }: TreeSettings): boolean => !!(source || endpoint);

export function keysOf({
  idKey,
  labelKey,
  childrenKey,
  leafKey,
  isLabelOptional,
}: TreeSettings): ItemKeys {
  return {
    id: idKey,
    label: labelKey,
    children: childrenKey,
    leaf: leafKey || undefined,
    isLabelOptional,
  };
}
