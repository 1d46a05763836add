import { NumberType } from '../../../core/values/number.js';
import type { Column } from '../state/columns.js';

/** A count is a plain number, whatever the column holds. */
export function totalText(column: Column, value: unknown, locale: string): string {
  const isOwnKind =
    column.total === 'min' ||
    column.total === 'max' ||
    (column.total !== 'count' && column.type === 'number');
  return (isOwnKind ? column.typeIn(locale) : new NumberType(locale)).format(value);
}
