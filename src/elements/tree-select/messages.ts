/** The tree select's English texts. Its list has the tree's. */
export const treeSelectMessages = {
  'tree-select.clear': 'Clear',
  'tree-select.remove': 'Remove {label}',
  'tree-select.more': '{count:number} more',
  'tree-select.required': 'Choose an item from the list.',
} as const;

export type TreeSelectMessageKey = keyof typeof treeSelectMessages;
