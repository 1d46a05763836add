import { Locale } from '../../../text/format/locale.js';
import type { TreeColumn, TreeItem, TreeSort } from '../types.js';
import { fieldOf } from './arguments.js';
import type { CompareItems } from './order.js';

const isQuantity = (value: unknown): value is number =>
  typeof value === 'number' || typeof value === 'bigint' || value instanceof Date;

/**
 * Converts a text such as `-1.5` to a number, and a blank text to `undefined`. Keeps other values.
 */
function asNumber(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (!value.trim()) return undefined;
  // Long whole numbers would lose their last digits.
  if (/^\s*-?\d{16,}\s*$/.test(value)) return BigInt(value);
  const number = Number(value.replace('−', '-'));
  return Number.isNaN(number) ? value : number;
}

/** Orders items by a field, or by the column's own `compare`. Items without the field go last. */
export function compareBy(
  { key, direction }: TreeSort,
  locale: string,
  { compare, numeric }: Pick<TreeColumn, 'compare' | 'numeric'> = {},
): CompareItems {
  const sign = direction === 'ascending' ? 1 : -1;
  if (compare) return (a, b) => sign * compare(a, b);
  const collate = Locale.of(locale).intl(Intl.Collator, { numeric: true }).compare;
  const compareValues = (a: unknown, b: unknown): number => {
    if (a == null || b == null) return Number(a == null) - Number(b == null);
    if (isQuantity(a) && isQuantity(b)) return a < b ? -sign : a > b ? sign : 0;
    if (numeric && isQuantity(a) !== isQuantity(b)) return isQuantity(a) ? -1 : 1;
    return sign * collate(String(a), String(b));
  };
  const read = (item: TreeItem): unknown =>
    numeric ? asNumber(fieldOf(item, key)) : fieldOf(item, key);
  return (a, b) => compareValues(read(a), read(b));
}
