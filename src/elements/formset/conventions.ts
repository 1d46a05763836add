/** How one server framework numbers and deletes the rows of a form. */
export interface Convention {
  /** What stands for the index in the template. */
  readonly token: string;
  /** Whether unsaved rows are renumbered to leave no gap. If not, no index is ever used twice. */
  readonly isGapless?: boolean;
  /** The field that asks for a saved row to be deleted. With none, the row is left out. */
  readonly deleteField?: string;
  /** The field that only a saved row has a value in. */
  readonly idField?: string;
  /** Whether a management form counts the rows. */
  readonly isManaged?: boolean;
  /** Which new rows the server ignores, as long as their order field is not filled in. */
  readonly skips?: 'unchanged' | 'blank';
  /** Whether the index itself says which record a row edits. */
  readonly isKeyed?: boolean;
}

export const CONVENTIONS = {
  indexed: { token: '__index__', isGapless: true },
  django: {
    token: '__prefix__',
    isGapless: true,
    deleteField: 'DELETE',
    isManaged: true,
    skips: 'unchanged',
  },
  rails: { token: 'NEW_RECORD', deleteField: '_destroy', idField: 'id', skips: 'blank' },
  symfony: { token: '__name__', isKeyed: true },
} as const satisfies Record<string, Convention>;

/** The conventions that `server` can name. */
export type FormsetServer = keyof typeof CONVENTIONS;
