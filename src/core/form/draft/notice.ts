// What the notice has to say about a draft.
import { nameOf, type Field } from '../../../core/form/fields.js';
import { answerOf } from '../../../core/form/answers.js';
import { OFF_ROUTE, UNMET } from '../../../core/form/out-of-play.js';
import { rowNumberOf } from '../../../core/form/row-group.js';
import type { Changes, Draft, PageChanges, RowChanges, Wording } from './changes.js';
import type { Conflict, Restoration } from './restoration.js';
import { labelOf, wordingOf } from './wording.js';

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
  readonly isRestored: boolean;
  /** Whether the server has answered a save with someone else's changes. */
  readonly isMerged: boolean;
  /** The names of the files that must be chosen again. */
  readonly files: readonly string[];
  readonly conflicts: readonly (Conflict & { readonly rowNumber: string })[];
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

/** What came of merging the person's changes with the server's. */
interface Merge {
  conflicts: Conflict[];
  readonly lostRows: readonly RowChanges[];
  readonly answered?: readonly (readonly Field[])[];
}

const isHidden = (fields: readonly Field[]): boolean =>
  fields.every((field) => field.closest(`[${UNMET}], [${OFF_ROUTE}]`));

const sizeOf = ({ conflicts, lost, files }: Notice): string =>
  `${[conflicts.length, lost.length, files.length]}`;

/** Gathers what there is to say about a form's draft. */
export class Notices {
  offer: Offer | undefined;
  restorations: Restoration[] = [];
  isRestored = false;
  /** By field, the files that must be chosen again. */
  files: Draft['files'];
  #merge: Merge | undefined;
  /** How much there was to say when that was last asked. */
  #size = '0,0,0';

  get current(): Notice {
    const notice = this.#gather();
    this.#size = sizeOf(notice);
    return notice;
  }

  #gather(): Notice {
    const merges = this.#merges;
    const all = merges.flatMap((it) => it.conflicts);
    // An answer that the server's changes have hidden will not be sent, so it is not kept.
    const conflicts = all.filter((it) => it.yours === undefined || !isHidden(it.fields));
    const answered = [
      ...all.filter((it) => it.yours !== undefined).map((it) => it.fields),
      ...(this.#merge?.answered ?? []),
    ];
    const hidden = new Map(answered.filter(isHidden).map((fields) => [fields[0], fields]));
    return {
      offer: this.offer?.reason,
      isRestored: this.isRestored,
      isMerged: !!this.#merge,
      files: [...(this.files?.values() ?? [])].flat(),
      conflicts: conflicts.map((it) => ({
        ...it,
        rowNumber: it.rowNumber ?? rowNumberOf(it.fields[0]),
      })),
      lost: [
        ...this.restorations.flatMap(({ waiting }) =>
          waiting.flatMap((changes) => lostIn(changes)),
        ),
        ...merges.flatMap(({ lostRows }) => lostRows.flatMap(lostInRow)),
        ...[...hidden.values()].map((it) => ({
          label: labelOf(it),
          answer: wordingOf(it, answerOf(it)),
        })),
      ],
    };
  }

  /** The answers that still wait for their field. */
  get unplaced(): PageChanges {
    const waiting = this.restorations.flatMap((it) => it.waiting).filter(({ row }) => !row);
    return new Map(waiting.map(({ page, fields, lists }) => [page, { fields, lists }]));
  }

  get #merges(): Merge[] {
    return this.#merge ? [...this.restorations, this.#merge] : this.restorations;
  }

  noteMerge(merge: Merge = { conflicts: [], lostRows: [] }): void {
    this.#merge = merge;
  }

  /** What the person has edited needs no more words. Returns whether the notice has changed. */
  noteEdit(field: Field): boolean {
    const before = this.#size;
    for (const restoration of this.restorations) restoration.noteEdit(field);
    for (const merge of this.#merges)
      merge.conflicts = merge.conflicts.filter(({ fields }) => !fields.includes(field));
    this.files &&= new Map([...this.files].filter(([name]) => name !== nameOf(field)));
    return sizeOf(this.current) !== before;
  }
}
