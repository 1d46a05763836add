/** The formset's English texts. */
export const formsetMessages = {
  'formset.add': 'Add',
  'formset.remove': 'Remove',
  'formset.undo': 'Undo',
  'formset.added': 'Row {number} added',
  'formset.removed': 'Row {number} removed',
  'formset.moved': 'Row moved to position {number}',
  'formset.restored': 'Row {number} restored',
  'formset.required': 'Add at least {0:plural("row","rows")}.',
} as const;
