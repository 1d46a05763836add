/** The English texts of the dialog. */
export const dialogMessages = {
  'dialog.accept': 'OK',
  'dialog.cancel': 'Cancel',
  'dialog.unsaved': 'Discard your answers?',
  'dialog.keep': 'Keep editing',
} as const;
