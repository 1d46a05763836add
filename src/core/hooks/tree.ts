/** The hooks of `<cleat-tree>`. */
export const treeHooks = {
  /** The box that scrolls. It has the role `tree` or `treegrid`, and with `flat` `listbox` or `grid`. */
  viewport: 'cleat-tree-viewport',
  /** One row, by `data-id`. Its state is in `aria-selected`, `aria-checked`, `aria-expanded` and `aria-busy`. */
  row: 'cleat-tree-row',
  /** A row that is on its way from the server. It has no `data-id`. */
  placeholder: 'cleat-tree-placeholder',
  /** A row's icon, with `icons`. */
  icon: 'cleat-tree-icon',
  /** A folder's chevron. */
  toggle: 'cleat-tree-toggle',
  /** A row's box, with `selection="checkbox"`. */
  checkbox: 'cleat-tree-checkbox',
  /** A row's label. */
  label: 'cleat-tree-label',
  /** One cell of a row, by `data-column`. Until its value is saved, `data-state` is `saving` or `failed`. */
  cell: 'cleat-tree-cell',
  /** The field that renames a row, names a new one or edits a cell. */
  editor: 'cleat-tree-editor',
  /** The button beside a new row's field, which puts that row one level up. */
  levelUp: 'cleat-tree-level-up',
  /** What a finger drags a row by, with `reorderable`. */
  dragHandle: 'cleat-tree-drag-handle',
  /** The line that shows where a drag would drop. */
  dropMarker: 'cleat-tree-drop-marker',
  /** Why a row's children, or a page of rows, did not load. */
  rowError: 'cleat-tree-row-error',
  /** The button that loads them again, or that sends an edit again. */
  retry: 'cleat-tree-retry',
  /** An edit that was not saved, with its message and its buttons. `data-outcome` says why. */
  problem: 'cleat-tree-problem',
  /** The button that gives such an edit up, or skips an undo. */
  discard: 'cleat-tree-discard',
  /** After a conflict, the button that sends the person's value again. */
  keepMine: 'cleat-tree-keep-mine',
  /** After a conflict, the button that takes the server's value. */
  useTheirs: 'cleat-tree-use-theirs',
  /** The link to the sign-in page, for a person who is signed out. */
  signIn: 'cleat-tree-sign-in',
  /** Why a cell's value was not saved, beside that cell. */
  cellError: 'cleat-tree-cell-error',
  /** One column heading, by `data-column`. Has `aria-sort` when sorted. */
  header: 'cleat-tree-header',
  /** The edge of a `resizable` column's heading, by `data-column`. */
  resize: 'cleat-tree-resize',
  /** The search box, with `filterable`. */
  filter: 'cleat-tree-filter',
  /** The New button, with `creatable`. */
  create: 'cleat-tree-create',
  /** The Remove button, with `removable`. */
  remove: 'cleat-tree-remove',
  /** The Rename button, with `renamable`. */
  rename: 'cleat-tree-rename',
  /** The button of one of the `actions`, by `data-action`. */
  action: 'cleat-tree-action',
  /** The context menu, with `menu`. Present only while it is open. */
  menu: 'cleat-tree-menu',
  /** One of its commands, by `data-action`. */
  menuItem: 'cleat-tree-menu-item',
  /** The Undo button. */
  undo: 'cleat-tree-undo',
  /** The Redo button. */
  redo: 'cleat-tree-redo',
  /** The status line, a live region. */
  status: 'cleat-tree-status',
  /** The button beside "out of sight", which unselects what is hidden. */
  clear: 'cleat-tree-clear',
  /** How many hidden items Remove would take, or how many it has left. Present only then. */
  notice: 'cleat-tree-notice',
  /** The whole text of the focused row or cell, if it is cut off. */
  tooltip: 'cleat-tree-tooltip',
  /** What shows when there are no rows. */
  empty: 'cleat-tree-empty',
  /** The error, present only while there is one. `data-kind` is `user`, `data` or `unexpected`. */
  error: 'cleat-tree-error',
  /** The Stop button, present once a guard has kept an action waiting for 5 seconds. */
  stop: 'cleat-tree-stop',
} as const;
