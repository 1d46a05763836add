// Reads from the screen what differs from the server's rendering.
import { isSameList } from '../../../core/element/same-list.js';
import { answerOf } from '../../../core/form/answers.js';
import { digest } from '../../../core/form/digest.js';
import {
  isChanged,
  isComputed,
  isEdited,
  isOverridden,
  renderedOf,
} from '../../../core/form/field-state.js';
import { isInRemovedRow, type Field } from '../../../core/form/fields.js';
import type { GroupRow, RowGroup } from '../../../core/form/row-group.js';
import {
  hasChanges,
  NO_CHANGES,
  type Changes,
  type FieldChange,
  type ListChanges,
  type RowChanges,
  type RowIdentity,
} from './changes.js';
import { identifyRows, keyIfSentBack } from './identify-rows.js';
import { digestOfRendered, isLocked, scopeOfRow, type Scope } from './scope.js';
import { labelOf, summaryOf, wordingOf } from './wording.js';

/** How many of the rows that were added and removed again a draft keeps, for Undo. */
const MOST_UNDONE = 10;

/** Where a field is in a draft, so that an edit can be recorded without reading the others. */
export interface Place {
  readonly name: string;
  readonly group: readonly Field[];
  /** The rows around it, outer ones first, each with the name of its list. */
  readonly rows: readonly (readonly [list: string, row: RowChanges])[];
  /** What was last read of its section or row. */
  readonly last: Map<string, FieldChange>;
}

interface Reading {
  readonly isSending?: boolean;
  /** Is given the place of each field. */
  readonly places?: Map<Field, Place>;
  readonly rows?: Place['rows'];
}

/**
 * The label and the text are getters, so that they are worked out only for changes that get stored.
 */
export function readField(group: readonly Field[]): FieldChange {
  const rendered = group.flatMap(renderedOf);
  // A result that has replaced a typed answer undoes it.
  const value = group.every(isComputed) ? rendered : answerOf(group);
  // The server's value, typed over another result, is an answer all the same.
  const isRetyped = group.some(isOverridden) && isSameList(value, rendered);
  return {
    value,
    was: isRetyped ? undefined : digest(rendered),
    wasLocked: (isLocked(group, value) && !isInRemovedRow(group[0])) || undefined,
    get label() {
      return labelOf(group);
    },
    get text() {
      const wording = wordingOf(group, value);
      return wording === value.join(', ') ? undefined : wording;
    },
  };
}

function readRow(row: GroupRow, identity: RowIdentity, list: string, reading: Reading): RowChanges {
  const scope = scopeOfRow(row);
  const changes: RowChanges = {
    ...identity,
    ...NO_CHANGES,
    removed: row.removal || (row.wasRemoved ? 0 : undefined),
    was: row.removal && identity.kind === 'id' ? digestOfRendered(scope) : undefined,
    index: identity.kind === 'added' ? row.index : undefined,
    sentAs: reading.isSending && identity.kind !== 'id' ? keyIfSentBack(row) : undefined,
    get label() {
      return summaryOf(scope);
    },
  };
  return Object.assign(
    changes,
    readChanges(scope, { ...reading, rows: [...(reading.rows ?? []), [list, changes]] }),
  );
}

/** The changes in one row, apart from its list. */
export const readLoneRow = (row: GroupRow): RowChanges => ({
  ...readRow(row, identifyRows([row])[0], '', {}),
});

function readList({ allRows }: RowGroup, name: string, reading: Reading): ListChanges {
  const identities = identifyRows(allRows);
  const places = allRows.map(({ position }) => (position < 0 ? Infinity : position));
  const rows = allRows.map((row, at) => readRow(row, identities[at], name, reading));
  const undone = rows.filter((row) => row.kind === 'added' && row.removed);
  const kept = undone
    .filter(hasChanges)
    .sort((a, b) => b.removed! - a.removed!)
    .slice(0, MOST_UNDONE);
  const dropped = new Set(undone.filter((row) => !kept.includes(row)));
  return {
    rows: rows.filter((row) => !dropped.has(row)),
    isMoved: places.some((place, at) => place < places[at - 1]),
  };
}

/** Includes the edits that were undone, so that a stored draft can drop them. */
export function readChanges(scope: Scope, reading: Reading = {}): Changes {
  const { places, rows = [] } = reading;
  const fields = new Map<string, FieldChange>();
  for (const [name, group] of scope.fields) {
    const isAnswered = (field: Field): boolean =>
      isEdited(field) || (!isComputed(field) && isChanged(field));
    if (group.some(isAnswered)) fields.set(name, readField(group));
    for (const field of group) places?.set(field, { name, group, rows, last: fields });
  }
  return {
    fields,
    lists: new Map([...scope.lists].map(([name, group]) => [name, readList(group, name, reading)])),
  };
}
