// Symfony identifies a record by its row's key. A page that comes back with errors lacks the
// removed rows, so the used keys must be remembered for it.
import type { Entry, RowList } from './row-list.js';
import type { Setup } from './setup.js';

interface KeyedRows {
  readonly list: RowList<Entry>;
  readonly setup: Setup;
}

/** Keeps the count in a copy of the page, such as Turbo's. */
const ATTRIBUTE = 'data-cleat-next-index';

function storageKey({ scope, template }: Setup): string {
  const action = scope.closest('form')?.getAttribute('action') ?? '';
  return `cleat-formset:${new URL(action, location.href).pathname}:${template.stem[0]}`;
}

/** The first index that was still free when this form was last shown, or 0. */
export function recallNextIndex(setup: Setup): number {
  const copied = Number(setup.template.element.getAttribute(ATTRIBUTE)) || 0;
  try {
    return Math.max(copied, Number(sessionStorage.getItem(storageKey(setup))) || 0);
  } catch {
    return copied;
  }
}

/** The next index, if the rows that are left would suggest a lower one. */
function hiddenNextIndex({ list, setup }: KeyedRows): string | undefined {
  const { freshIndex } = list;
  const isPlain = list.live.some((row) => Number(row.index) + 1 === Number(freshIndex));
  return setup.convention.isKeyed && !isPlain && freshIndex !== '0' ? freshIndex : undefined;
}

export function markNextIndex(rows: KeyedRows): void {
  const next = hiddenNextIndex(rows);
  if (next) rows.setup.template.element.setAttribute(ATTRIBUTE, next);
}

/**
 * Stores the next index for the page that answers this form. Without storage, `next-index` is
 * needed.
 */
export function storeNextIndex(rows: KeyedRows): void {
  const next = rows.setup.template.element.getAttribute(ATTRIBUTE);
  try {
    if (next) sessionStorage.setItem(storageKey(rows.setup), rows.list.freshIndex);
  } catch {
    // The form must still be sent.
  }
}
