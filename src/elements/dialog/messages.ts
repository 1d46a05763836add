/** The English texts of the dialog. */
export const dialogMessages = {
  'dialog.accept': 'OK',
  'dialog.cancel': 'Cancel',
} as const;
