import { textsOf } from '../../core/form/field-state.js';
import { fieldsIn, isCustom, withoutHidden } from '../../core/form/fields.js';
import { fieldNamed, fieldsOf, newRow, type Row } from './row.js';
import type { Setup } from './setup.js';

/** What each new row held before anyone touched it, if that is known. */
const blanks = new WeakMap<Row, { content: string; order: string }>();

const NONE: readonly HTMLInputElement[] = [];

const orderFieldOf = (row: Row, setup: Setup): HTMLInputElement | undefined =>
  fieldNamed(row, setup, setup.orderField);

function contentOf(row: Row, setup: Setup): string {
  const managed = fieldsOf(row, setup)
    .filter(([name]) => name === setup.orderField || name === setup.convention.deleteField)
    .map(([, field]) => field);
  // What is entered in a nested formset touches the row too.
  const others = fieldsIn(row.element).filter((field) => !managed.includes(field));
  return JSON.stringify(others.map(textsOf));
}

/** Whether a row holds other answers than the template, as when the server copies an order. */
export function isPrefilled(row: Row, setup: Setup): boolean {
  // A custom element has no value while it is in the template.
  const answersIn = ({ element }: Row): string =>
    String(withoutHidden(fieldsIn(element)).flatMap((it) => (isCustom(it) ? [] : textsOf(it))));
  return answersIn(row) !== answersIn(newRow(setup, row.index));
}

/** Remembers a row as untouched, unless it comes back from the server with an order or an error. */
export function rememberUntouched(row: Row, setup: Setup): void {
  const field = orderFieldOf(row, setup);
  if (!field || row.isSaved || !setup.convention.skips) return;
  const isSentBack = Number(field.value) > 0 || row.element.querySelector('.errorlist');
  if (row.origin && isSentBack) return;
  if (row.origin && setup.convention.skips === 'blank' && isPrefilled(row, setup)) return;
  blanks.set(row, { content: contentOf(row, setup), order: field.value });
}

/** A server sends rows back by index, whatever order they were in. Rows with no order go last. */
export function inRecordedOrder(rows: readonly Row[], setup: Setup): Row[] {
  const orderOf = (row: Row): number => {
    const order = blanks.has(row) ? NaN : parseFloat(orderFieldOf(row, setup)?.value ?? '');
    return isNaN(order) ? Number.MAX_VALUE : order;
  };
  const orders = new Map(rows.map((row) => [row, orderOf(row)]));
  return rows.toSorted((a, b) => orders.get(a)! - orders.get(b)!);
}

/**
 * Numbers the live rows from 1, and returns the fields that changed. An untouched new row gets no
 * number, because Django and Rails would then treat it as filled in.
 *
 * @param edited - The edited field, if nothing else has changed since the last numbering.
 */
export function writeOrder(live: readonly Row[], setup: Setup, edited?: Node): HTMLInputElement[] {
  return live.flatMap((row, position) => {
    if (edited && !(blanks.has(row) && row.element.contains(edited))) return NONE;
    const field = orderFieldOf(row, setup);
    const blank = blanks.get(row);
    const order = blank && blank.content === contentOf(row, setup) ? blank.order : position + 1;
    if (!field || field.value === String(order)) return [];
    field.value = String(order);
    return field;
  });
}
