// Merges a draft's two layers. A page that came back with errors renders the sent answers as its
// defaults, so its draft holds them apart from the later changes. Any other page needs both as one.
import {
  idOf,
  isTouchedRow,
  isUndone,
  isUnsaved,
  NO_CHANGES,
  type Changes,
  type Draft,
  type ListChanges,
  type RowChanges,
} from './changes.js';

export function flatten({ sentBack, ...draft }: Draft): Draft {
  if (!sentBack) return draft;
  const changes = new Map(sentBack.changes);
  for (const [page, later] of draft.changes) {
    changes.set(page, stack(changes.get(page) ?? NO_CHANGES, later));
  }
  return { ...draft, changes };
}

function stack(sent: Changes, later: Changes): Changes {
  const fields = new Map(sent.fields);
  for (const [name, change] of later.fields) {
    const stacked = { ...change, was: (fields.get(name) ?? change).was };
    if (isUndone(stacked)) fields.delete(name);
    else fields.set(name, stacked);
  }
  const lists = new Map(sent.lists);
  for (const [name, list] of later.lists) {
    const earlier = lists.get(name);
    lists.set(name, earlier ? stackRows(earlier, list) : list);
  }
  return { fields, lists };
}

/** Pairs each row of the page that came back with the sent row that it came from. */
function pairRows(sent: ListChanges, later: ListChanges): Map<RowChanges, RowChanges> {
  const pairs = new Map<RowChanges, RowChanges>();
  const free = new Set(sent.rows);
  const pairBy = (isSame: (earlier: RowChanges, row: RowChanges) => boolean): void => {
    for (const row of later.rows) {
      if (pairs.has(row)) continue;
      for (const earlier of free) {
        if (!isSame(earlier, row)) continue;
        pairs.set(row, earlier);
        free.delete(earlier);
        break;
      }
    }
  };
  pairBy((earlier, row) => ['id', 'added'].includes(row.kind) && idOf(earlier) === idOf(row));
  // If two sent rows look the same, they may be paired only if they are not saved records.
  pairBy(
    (it, row) => it.sentAs === row.key && !it.removed && (row.kind !== 'alike' || isUnsaved(it)),
  );
  // A server may tidy what it sends back. Unsaved rows come back in the order that they went.
  pairBy((earlier, row) => isUnsaved(earlier) && !earlier.removed && row.kind === 'spare');
  return pairs;
}

function stackRows(sent: ListChanges, later: ListChanges): ListChanges {
  const pairs = pairRows(sent, later);
  const rows = later.rows.flatMap((row) => {
    const earlier = pairs.get(row);
    if (!earlier) return isTouchedRow(row) || row.kind === 'id' ? row : [];
    const { sentAs, removed } = row;
    const label = earlier.label ?? row.label;
    return { ...earlier, ...stack(earlier, row), sentAs, removed: removed || undefined, label };
  });
  const paired = new Set(pairs.values());
  const rest = sent.rows.filter((row) => !paired.has(row));
  return { rows: [...rows, ...rest], isMoved: sent.isMoved || later.isMoved };
}
