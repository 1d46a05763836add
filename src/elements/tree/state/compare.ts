import { Locale } from '../../../text/format/locale.js';
import type { TreeSort } from '../types.js';
import type { CompareItems } from './order.js';

const isQuantity = (value: unknown): value is number =>
  typeof value === 'number' || typeof value === 'bigint' || value instanceof Date;

/** Orders items by a field, or by the column's own `compare`. Items without the field go last. */
export function compareBy(
  { key, direction }: TreeSort,
  locale: string,
  custom?: CompareItems,
): CompareItems {
  const sign = direction === 'ascending' ? 1 : -1;
  if (custom) return (a, b) => sign * custom(a, b);
  const collate = Locale.of(locale).intl(Intl.Collator, { numeric: true }).compare;
  return ({ [key]: a }, { [key]: b }) => {
    if (a == null || b == null) return Number(a == null) - Number(b == null);
    if (isQuantity(a) && isQuantity(b)) return a < b ? -sign : a > b ? sign : 0;
    return sign * collate(String(a), String(b));
  };
}
