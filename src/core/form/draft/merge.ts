// Merges a draft with what the server renders today. Nothing here touches the DOM.
import { isSameList } from '../../../core/element/same-list.js';
import { digest } from '../../../core/form/digest.js';
import {
  hasChanges,
  idOf,
  isTouchedRow,
  isUnsaved,
  type FieldChange,
  type ListChanges,
  type RowChanges,
  type RowIdentity,
} from './changes.js';

/** Whether the person and the server have each changed a field, and disagree. */
export const isConflict = ({ value, was }: FieldChange, rendered: readonly string[]): boolean =>
  was !== undefined && was !== digest(rendered) && !isSameList(value, rendered);

export interface PresentRow extends RowIdentity {
  /** What the server rendered in it, by short name. */
  readonly rendered: ReadonlyMap<string, readonly string[]>;
}

/** A row of the result: one that is present, with or without changes, or one to add. */
export interface MergedRow<Row> {
  readonly present?: Row;
  readonly changes?: RowChanges;
}

export interface MergedList<Row> {
  readonly rows: readonly MergedRow<Row>[];
  /** The changes that belong to no row. */
  readonly lost: readonly RowChanges[];
}

/** Servers trim texts, change their case and write numbers their own way. */
export const loosely = (texts: readonly string[] = []): string[] =>
  texts.map((text) => text.trim().toLowerCase()).map((it) => (it && +it === +it ? `${+it}` : it));

/** The share of a row's typed answers that a present row has too. */
function likeness({ fields }: RowChanges, { rendered }: PresentRow): number {
  const same = [...fields].filter(([name, { value }]) =>
    isSameList(loosely(value), loosely(rendered.get(name))),
  );
  return fields.size === 0 ? 1 : same.length / fields.size;
}

/** Pairs the rows that were sent with the records that the server saved from them. */
function findSaved<Row extends PresentRow>(
  sent: readonly RowChanges[],
  unknownRows: Set<Row>,
  atLeast: number,
): Map<RowChanges, Row> {
  const pairs = new Map<RowChanges, Row>();
  // A row with few answers resembles many others, so it is matched last.
  for (const row of sent.toSorted((a, b) => b.fields.size - a.fields.size)) {
    const found = [...unknownRows].find((it) => likeness(row, it) >= atLeast);
    if (found && unknownRows.delete(found)) pairs.set(row, found);
  }
  return pairs;
}

/**
 * Gives each row's changes to the record that they were made to, wherever it now stands.
 * @param wasSent - Whether the server may have saved these changes already.
 */
export function mergeRows<Row extends PresentRow>(
  list: ListChanges,
  present: readonly Row[],
  wasSent: boolean,
): MergedList<Row> {
  const byId = new Map(present.map((row) => [idOf(row), row]));
  const known = new Set(list.rows.map(idOf));
  const unknownRows = new Set(wasSent ? present.filter((row) => !known.has(idOf(row))) : []);
  const maybeSaved = list.rows.filter(
    (row) =>
      row.kind !== 'id' &&
      !row.removed &&
      isTouchedRow(row) &&
      // A server renders new spare rows after it has saved the old ones.
      (row.kind === 'spare' || !byId.has(idOf(row))),
  );
  const saved = findSaved(maybeSaved, unknownRows, 1);
  const doubtful = findSaved(
    maybeSaved.filter((row) => !saved.has(row)),
    unknownRows,
    0.5,
  );

  // A row that was sent as removed counts as deleted, unless there is an unknown row that could be
  // it.
  const mayRemain = !wasSent || unknownRows.size > 0;
  const rows: MergedRow<Row>[] = [];
  const lost: RowChanges[] = [];
  for (const changes of list.rows) {
    const copy = saved.get(changes);
    const match = changes.kind === 'alike' ? undefined : byId.get(idOf(changes));
    if (copy) rows.push({ present: copy, changes: copy.kind === 'spare' ? changes : undefined });
    else if (doubtful.has(changes)) lost.push(changes);
    else if (match) rows.push({ present: match, changes });
    else if (!isUnsaved(changes))
      lost.push(...(isWorthTelling(changes, mayRemain) ? [changes] : []));
    else if (changes.kind === 'added' || hasChanges(changes)) rows.push({ changes });
  }
  return { rows: inOrder(rows, present, list.isMoved), lost };
}

/**
 * Whether to tell the person of a lost change. A removal needs no notice if the record is surely
 * gone.
 */
const isWorthTelling = (row: RowChanges, mayRemain: boolean): boolean =>
  row.removed ? row.kind !== 'id' && (mayRemain || row.kind === 'alike') : hasChanges(row);

/** Keeps the server's order, unless the person moved a row. Rows that the order lacks come last. */
function inOrder<Row>(
  rows: readonly MergedRow<Row>[],
  present: readonly Row[],
  isMoved: boolean,
): MergedRow<Row>[] {
  const placed = new Map(rows.map((row) => [row.present, row]));
  const asRendered = present.map((row) => placed.get(row) ?? { present: row });
  return isMoved
    ? [...rows, ...asRendered.filter((row) => !placed.has(row.present))]
    : [...asRendered, ...rows.filter((row) => !row.present)];
}
