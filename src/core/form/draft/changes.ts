// What a draft holds: the changes that a person made to what the server rendered.
import { digest } from '../../../core/form/digest.js';

/** An answer as a person reads it. A lone checkbox is on or off, and no answer is `''`. */
export type Wording = string | boolean;

export interface FieldChange {
  readonly value: readonly string[];
  /** The digest of what the server had rendered. Version 1 did not record it. */
  readonly was?: string;
  /** The field's label and the answer's wording, for the notice if the field is gone. */
  readonly label?: string;
  readonly text?: Wording;
  /** Set if the field was read-only or disabled already, as a date picker's is. */
  readonly wasLocked?: boolean;
}

/** The changes on one page, or in one row. */
export interface Changes {
  readonly fields: ReadonlyMap<string, FieldChange>;
  /** By formset. */
  readonly lists: ReadonlyMap<string, ListChanges>;
}

export const ROW_KINDS = ['id', 'values', 'alike', 'spare', 'added'] as const;

/**
 * How a row is recognised later.
 * - `id` and `values`: a saved record, by the digest of its id or of its rendered values.
 * - `alike`: a saved record that looks the same as another, and so is never matched.
 * - `spare`: a row that the server rendered but has not saved, by its rendered values.
 * - `added`: a row that the person added, by a random key.
 */
export interface RowIdentity {
  readonly kind: (typeof ROW_KINDS)[number];
  readonly key: string;
  /** Tells apart the rows of one list that have the same kind and key. */
  readonly twin?: number;
}

export interface RowChanges extends Changes, RowIdentity {
  /** Its place in the order of removal, from 1. It is 0 if the person brought it back. */
  readonly removed?: number;
  /** For a removed record, the digest of what the server had rendered in it. */
  readonly was?: string;
  /** The index in the names of an added row. */
  readonly index?: string;
  /** The key that its values would give it if the server sent them back. */
  readonly sentAs?: string;
  /** A few of its rendered answers, for the notice if it is gone. */
  readonly label?: string;
}

export interface ListChanges {
  /** Every row, changed or not, in the person's order. */
  readonly rows: readonly RowChanges[];
  readonly isMoved: boolean;
}

/** By section, because pages on different branches may use the same field names. */
export type PageChanges = ReadonlyMap<string, Changes>;

/** A request whose outcome is not known: its key, and a digest of what it sent. */
export interface Attempt {
  readonly key: string;
  readonly answers: string;
}

export interface Draft {
  /** A digest of who was signed in, or `''`. A draft that has none is anyone's. */
  readonly owner?: string;
  /** By field, the names of the files that were chosen, which cannot be stored. */
  readonly files?: ReadonlyMap<string, readonly string[]>;
  readonly attempt?: Attempt;
  /** Set on the copy of sent answers, once the server has answered them. */
  readonly isAnswered?: boolean;
  /** The path of the form's action, and a digest of its record's id if it gives one. Version 1 did not record it. */
  readonly action?: string;
  readonly page: string;
  /** The pages that the person has seen. */
  readonly shown?: readonly string[];
  readonly changes: PageChanges;
  /** When it was sent, if it was. The server may then hold its new rows already. */
  readonly sentAt?: number;
  /** A digest of each answer that went with it, so that another tab can tell if it shows the same. */
  readonly sentAnswers?: readonly string[];
  /** Set if a later draft could not be written. */
  readonly isOutdated?: boolean;
  /** For a page that came back with errors: its digest, and the changes that had been sent. */
  readonly sentBack?: { readonly digest: string; readonly changes: PageChanges };
}

export const NO_CHANGES: Changes = { fields: new Map(), lists: new Map() };

export const idOf = ({ kind, key, twin = 0 }: RowIdentity): string => `${kind} ${key} ${twin}`;

export const isUnsaved = ({ kind }: RowIdentity): boolean => kind === 'added' || kind === 'spare';

/** Whether a field was edited and then given the server's value again. */
export const isUndone = ({ value, was }: FieldChange): boolean => was === digest(value);

export const hasChanges = ({ fields, lists }: Changes): boolean =>
  [...fields.values()].some((change) => !isUndone(change)) ||
  [...lists.values()].some(isTouchedList);

export const isTouchedRow = (row: RowChanges): boolean =>
  row.kind === 'added' || row.removed !== undefined || hasChanges(row);

export const isTouchedList = ({ rows, isMoved }: ListChanges): boolean =>
  isMoved || rows.some(isTouchedRow);

/** Whether saving these changes would add or remove rows on the server. */
export const changesRows = ({ lists }: Changes): boolean =>
  [...lists.values()].some(({ rows }) =>
    rows.some((row) => (isUnsaved(row) ? isTouchedRow(row) : row.removed || changesRows(row))),
  );

export const isWorthOffering = ({ changes }: Draft): boolean =>
  [...changes.values()].some(hasChanges);
