// Brings a stored draft up to date. Only what this tab has changed is written, so tabs merge by field.
import { isSameList } from '../../../core/element/same-list.js';
import { digest } from '../../../core/form/digest.js';
import {
  idOf,
  isTouchedList,
  isTouchedRow,
  isUndone,
  NO_CHANGES,
  type Changes,
  type FieldChange,
  type ListChanges,
  type RowChanges,
} from './changes.js';

const NO_ROWS: ListChanges = { rows: [], isMoved: false };

export interface Keeping {
  /** Whether `last` and `now` hold only the row that was edited. */
  isPartial?: boolean;
  /** Whether to list the rows that have not changed too. They are listed anyway once one is moved. */
  needsAllRows?: boolean;
}

/**
 * @param stored - What storage holds, which another tab may have written.
 * @param last - What this tab showed when it last saved.
 * @param now - What it shows now.
 */
export function updateChanges(
  stored: Changes,
  last: Changes,
  now: Changes,
  keeping: Keeping = {},
): Changes {
  const fields = new Map(stored.fields);
  for (const [name, change] of now.fields) {
    const before = last.fields.get(name);
    if (before && isSameList(before.value, change.value)) continue;
    if (!isUndone(change)) fields.set(name, keepOriginal(stored.fields.get(name), change));
    else if (before) fields.delete(name);
  }
  const lists = new Map(stored.lists);
  for (const [name, list] of now.lists) {
    const updated = updateList(
      lists.get(name) ?? NO_ROWS,
      last.lists.get(name) ?? NO_ROWS,
      list,
      keeping,
    );
    if (isTouchedList(updated)) lists.set(name, updated);
    else lists.delete(name);
  }
  return { fields, lists };
}

/**
 * Keeps the original `was` if a page cache or a swap rendered the person's earlier answer as the
 * default.
 */
function keepOriginal(earlier: FieldChange | undefined, later: FieldChange): FieldChange {
  const isOwnAnswer = earlier && later.was === digest(earlier.value);
  return { ...later, was: isOwnAnswer ? earlier.was : later.was };
}

const byId = ({ rows }: ListChanges): Map<string, RowChanges> =>
  new Map(rows.map((row) => [idOf(row), row]));

function updateList(
  stored: ListChanges,
  last: ListChanges,
  now: ListChanges,
  keeping: Keeping,
): ListChanges {
  const [storedRows, lastRows, nowRows] = [stored, last, now].map(byId);
  const common = [...nowRows.keys()].filter((id) => lastRows.has(id));
  const isReordered =
    !isSameList(
      common,
      [...lastRows.keys()].filter((id) => nowRows.has(id)),
    ) ||
    (now.isMoved && common.length < nowRows.size);
  const [first, second] = isReordered ? [nowRows, storedRows] : [storedRows, nowRows];
  const rows = [...new Set([...first.keys(), ...second.keys()])].flatMap((id) => {
    const [row, kept] = [nowRows.get(id), storedRows.get(id)];
    if (row) return updateRow(kept, lastRows.get(id), row, keeping);
    if (keeping.isPartial) return kept!;
    // Keep another tab's row, or a change to a deleted record, which the notice still shows.
    const isForgotten = kept!.kind === 'added' && (lastRows.has(id) || !!kept!.removed);
    return isTouchedRow(kept!) && !isForgotten ? kept! : [];
  });
  const isMoved = isReordered ? now.isMoved : stored.isMoved;
  return { rows: isMoved || keeping.needsAllRows ? rows : rows.filter(isTouchedRow), isMoved };
}

function updateRow(
  stored: RowChanges | undefined,
  last: RowChanges | undefined,
  now: RowChanges,
  keeping: Keeping,
): RowChanges {
  const { kind, key, twin, index, sentAs } = now;
  const { removed, was } = (now.removed === last?.removed ? stored : now) ?? {};
  const changes = updateChanges(stored ?? NO_CHANGES, last ?? NO_CHANGES, now, keeping);
  const row = { kind, key, twin, index, sentAs, removed, was, ...changes };
  return kind !== 'added' && isTouchedRow(row)
    ? { ...row, label: stored?.label ?? now.label }
    : row;
}
