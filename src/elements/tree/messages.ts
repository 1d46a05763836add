/** The tree's English texts. */
export const treeMessages = {
  'tree.remove': 'Remove',
  'tree.rename': 'Rename',
  'tree.undo': 'Undo',
  'tree.redo': 'Redo',
  'tree.retry': 'Retry',
  'tree.filter': 'Search',
  'tree.empty': 'No records',
  'tree.no-matches': 'Nothing matches',
  'tree.loading': 'Loading…',
  'tree.removed': '{0:plural("record","records")} deleted',
  'tree.selected': '{0:lplural("One record","records","No records",true)} selected',
  'tree.out-of-sight': '{selected} ({count:number} out of sight)',
  'tree.clear': 'Clear hidden',
  'tree.also-hidden':
    'Remove would also delete {0:plural("record","records")} that the search hides.',
  'tree.not-removed': '{0:plural("record was","records were")} not deleted.',
  'tree.load-failed': 'Could not load this folder.',
  'tree.long-search': 'Search for at most {count:number} characters.',
  'tree.required': 'Select at least one record.',
  'tree.blank-label': 'Enter a name.',
} as const;

export type TreeMessageKey = keyof typeof treeMessages;
