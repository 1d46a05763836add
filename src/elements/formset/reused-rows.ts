// A morph may turn the element of one record's row into another's. htmx 4 then leaves what was typed
// or ticked in it, the unseen DELETE box included.
import { resetField } from '../../core/form/answers.js';
import { fieldsIn, isHiddenInput } from '../../core/form/fields.js';
import { fieldsOf, type Row } from './row.js';
import type { Setup } from './setup.js';

const records = new WeakMap<Element, { row: Row; key: string }>();

/** The index that the server gave a row, and its hidden values, such as the record's id. */
function keyOf(row: Row, setup: Setup): string {
  const hidden = fieldsOf(row, setup).filter(
    ([name, field]) => isHiddenInput(field) && name !== setup.orderField,
  );
  return JSON.stringify([row.origin, hidden.map(([, field]) => field.value)]);
}

export function rememberRecord(row: Row, setup: Setup): void {
  records.set(row.element, { row, key: keyOf(row, setup) });
}

/** Gives the fields of a row that has just been read the server's values, if they held another's. */
export function dropEditsOfOtherRecord(row: Row, setup: Setup): void {
  const before = records.get(row.element);
  if (!before || row.element.hasAttribute('data-index')) return;
  if (before.row.isRemoved || before.key !== keyOf(row, setup)) {
    fieldsIn(row.element).forEach(resetField);
  }
}
