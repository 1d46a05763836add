// What the notice has to say about a draft.
import { ROW } from '../../../core/form/row-group.js';
import { hasChanges, type Changes, type Draft, type RowChanges, type Wording } from './changes.js';
import type { Conflict, Restoration } from './restoration.js';

/**
 * A draft that is only offered, never applied automatically: it was sent, is another form's, or is
 * outdated.
 */
export interface Offer {
  readonly reason: 'sent' | 'other' | 'older';
  readonly draft: Draft;
}

/** A change that has no place on screen. With no `answer`, it is the removal of its row. */
export interface LostChange {
  /** Some of the answers that its row had. */
  readonly row?: string;
  readonly label?: string;
  readonly answer?: Wording;
}

export interface Notice {
  readonly offer?: Offer['reason'];
  readonly conflicts: readonly (Conflict & { readonly rowNumber?: number })[];
  readonly lost: readonly LostChange[];
}

function lostIn({ fields, lists }: Changes, row?: string): LostChange[] {
  // Version 1 stored every field, so an empty one is not a lost answer.
  const changed = [...fields].filter(([, { was, value }]) => was || value.some(Boolean));
  return [
    ...changed.map(([name, { label, text, value }]) => ({
      row,
      label: label ?? name,
      answer: text ?? value.join(', '),
    })),
    ...[...lists.values()].flatMap(({ rows }) => rows.flatMap(lostInRow)),
  ];
}

function lostInRow(row: RowChanges): LostChange[] {
  if (!row.removed) return lostIn(row, row.label);
  return row.kind === 'added' ? [] : [{ row: row.label }];
}

function rowNumberOf({ fields: [field] }: Conflict): number | undefined {
  const row = field.closest(ROW);
  const live = row?.parentElement?.querySelectorAll(`:scope > ${ROW}:not([data-removed])`) ?? [];
  return [...live].indexOf(row!) + 1 || undefined;
}

export const isWorthOffering = ({ changes }: Draft): boolean =>
  [...changes.values()].some(hasChanges);

export function noticeOf(
  offer: Offer | undefined,
  restorations: readonly Restoration[],
): Notice | undefined {
  const conflicts = restorations
    .flatMap((it) => it.conflicts)
    .map((conflict) => ({ ...conflict, rowNumber: rowNumberOf(conflict) }));
  const lost = restorations.flatMap(({ waiting, lostRows }) => [
    ...waiting.flatMap((changes) => lostIn(changes)),
    ...lostRows.flatMap(lostInRow),
  ]);
  return offer || conflicts.length + lost.length > 0
    ? { offer: offer?.reason, conflicts, lost }
    : undefined;
}
