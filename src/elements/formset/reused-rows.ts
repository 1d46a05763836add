// A morph may reuse one record's row element for another. htmx 4 then keeps what was typed or
// ticked in it, even the hidden DELETE box.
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

/** Resets the fields of a newly read row, if its element held another record before. */
export function dropEditsOfOtherRecord(row: Row, setup: Setup): void {
  const before = records.get(row.element);
  if (!before || row.element.hasAttribute('data-index')) return;
  if (before.row.isRemoved || before.key !== keyOf(row, setup)) {
    fieldsIn(row.element).forEach(resetField);
  }
}
