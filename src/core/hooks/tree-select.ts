/** The hooks of `<cleat-tree-select>`. The rows of its list have the tree's. */
export const treeSelectHooks = {
  /** The box that looks like a field, around the chips, the input and the buttons. */
  control: 'cleat-tree-select-control',
  /** The text field. It has the role `combobox`, and `aria-expanded` while the list is open. */
  input: 'cleat-tree-select-input',
  /** The chevron, which opens and closes the list. */
  toggle: 'cleat-tree-select-toggle',
  /** The popover that holds the tree. The row that Enter would choose has `data-active`. */
  popup: 'cleat-tree-select-popup',
  /** One chosen item, by `data-id`, with `multiple`. */
  chip: 'cleat-tree-select-chip',
  /** The button that removes a chip. */
  chipRemove: 'cleat-tree-select-chip-remove',
  /** How many chosen items have no chip. Present only above 100. */
  more: 'cleat-tree-select-more',
  /** The button that empties the field, present while something is chosen. */
  clear: 'cleat-tree-select-clear',
  /** The error, present only while there is one. `data-kind` is `user`, `data` or `unexpected`. */
  error: 'cleat-tree-select-error',
} as const;
