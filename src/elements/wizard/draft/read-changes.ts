// Reads from the screen what differs from the server's rendering.
import { answerOf } from '../../../core/form/answers.js';
import { digest } from '../../../core/form/digest.js';
import { isChanged, isEdited, renderedOf } from '../../../core/form/field-state.js';
import { isInRemovedRow, type Field } from '../../../core/form/fields.js';
import type { GroupRow, RowGroup } from '../../../core/form/row-group.js';
import type { Changes, FieldChange, ListChanges, RowChanges, RowIdentity } from './changes.js';
import { identifyRows, keyIfSentBack } from './identify-rows.js';
import { digestOfRendered, isLocked, scopeOfRow, type Scope } from './scope.js';
import { labelOf, summaryOf, wordingOf } from './wording.js';

/**
 * The label and the text are getters, so that they are worked out only for changes that get stored.
 */
function readField(group: readonly Field[]): FieldChange {
  const value = answerOf(group);
  return {
    value,
    was: digest(group.flatMap(renderedOf)),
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

function readRow(row: GroupRow, identity: RowIdentity, isSending: boolean): RowChanges {
  const scope = scopeOfRow(row);
  return {
    ...identity,
    ...readChanges(scope, isSending),
    removed: row.removal || (row.wasRemoved ? 0 : undefined),
    was: row.removal && identity.kind === 'id' ? digestOfRendered(scope) : undefined,
    index: identity.kind === 'added' ? row.index : undefined,
    sentAs: isSending && identity.kind !== 'id' ? keyIfSentBack(row) : undefined,
    get label() {
      return summaryOf(scope);
    },
  };
}

function readList({ allRows }: RowGroup, isSending: boolean): ListChanges {
  const identities = identifyRows(allRows);
  const places = allRows.map(({ position }) => (position < 0 ? Infinity : position));
  return {
    rows: allRows.map((row, at) => readRow(row, identities[at], isSending)),
    isMoved: places.some((place, at) => place < places[at - 1]),
  };
}

/** Includes the edits that were undone, so that a stored draft can drop them. */
export function readChanges(scope: Scope, isSending = false): Changes {
  const edited = [...scope.fields].filter(([, group]) =>
    group.some((field) => isEdited(field) || isChanged(field)),
  );
  return {
    fields: new Map(edited.map(([name, group]) => [name, readField(group)])),
    lists: new Map([...scope.lists].map(([name, group]) => [name, readList(group, isSending)])),
  };
}
