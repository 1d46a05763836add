// The rows as a form sees them.
import { renderedOf } from '../../core/form/field-state.js';
import { isHiddenInput, nameOf } from '../../core/form/fields.js';
import type { GroupRow } from '../../core/form/row-group.js';
import { isRemovable } from './removal.js';
import { fieldsOf, newRow, type Row } from './row.js';
import type { FormsetRows } from './rows.js';
import type { Setup } from './setup.js';

function statusOf(row: Row, { convention }: Setup): GroupRow['status'] {
  if (row.isSaved) return 'saved';
  return convention.deleteField ? 'unsaved' : 'unknown';
}

/** A row's fields, without its order field, its delete field and the server's hidden markers. */
function ownFieldsOf(row: Row, setup: Setup): GroupRow['fields'] {
  const managed = [setup.orderField, setup.convention.deleteField];
  return fieldsOf(row, setup).filter(
    ([name, field]) =>
      !managed.includes(name) &&
      (!isHiddenInput(field) ||
        field.hasAttribute('data-cleat-key') ||
        nameOf(field).startsWith(setup.template.stem[0])),
  );
}

/**
 * Whether a row has the template's values. A spare row does, and one sent back with errors does
 * not.
 */
function isAsStamped(row: Row, setup: Setup): boolean {
  const answersOf = (it: Row): string =>
    JSON.stringify(
      ownFieldsOf(it, setup).flatMap(([, field]) =>
        isHiddenInput(field) ? [] : [renderedOf(field)],
      ),
    );
  return answersOf(row) === answersOf(newRow(setup, row.index));
}

export function describeRows({ list, setup, initialLayout }: FormsetRows): GroupRow[] {
  const initial = new Map(
    initialLayout.map((entry, position) => {
      const [origin, index] = entry.split(':');
      return [origin, { position, wasRemoved: !index }];
    }),
  );
  const removals = new Map(list.removals.map((row, at) => [row, at + 1]));
  const late = { position: initial.size, wasRemoved: false };
  return list.all.map((row) => ({
    element: row.element,
    index: row.index,
    origin: row.origin,
    ...(row.origin ? (initial.get(row.origin) ?? late) : { position: -1, wasRemoved: false }),
    status: statusOf(row, setup),
    removal: removals.get(row) ?? 0,
    fields: ownFieldsOf(row, setup),
    get isLikeNew() {
      return (
        !row.isSaved && (!row.origin || (!!setup.convention.deleteField && isAsStamped(row, setup)))
      );
    },
    get isRemovable() {
      return isRemovable(row, setup);
    },
  }));
}

/** The `name-prefix`, and the last word before the index: `lines` for `order[lines_attributes][0]`. */
export function listNamesOf(namePrefix: string, { template }: Setup): string[] {
  const word = /([\p{L}\p{N}_]+?)(_attributes)?[^\p{L}\p{N}]*$/u.exec(template.stem[0])?.[1];
  return [namePrefix, word ?? ''].filter(Boolean);
}
