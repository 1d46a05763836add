/** The formset's English texts. */
export const formsetMessages = {
  'formset.add': 'Add',
  'formset.remove': 'Remove',
  'formset.undo': 'Undo',
  'formset.added': 'Row {number} added',
  'formset.removed': 'Row {number} removed',
  'formset.moved': 'Row moved to position {number}',
  'formset.restored': 'Row {number} restored',
} as const;
