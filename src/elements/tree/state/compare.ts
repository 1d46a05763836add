import { NumberType } from '../../../core/values/number.js';
import type { TreeColumn, TreeSort } from '../types.js';
import { fieldOf } from './arguments.js';
import { typeOfColumn } from './column-type.js';
import type { CompareItems } from './order.js';

/** Orders items by a field, or by the column's own `compare`. Items without the field go last. */
export function compareBy(
  { key, direction }: TreeSort,
  locale: string,
  column: Partial<TreeColumn> = {},
): CompareItems {
  const sign = direction === 'ascending' ? 1 : -1;
  const { compare, numeric } = column;
  if (compare) return (a, b) => sign * compare(a, b);
  const type = numeric ? new NumberType(locale) : typeOfColumn(column, locale);
  return (a, b) => type.compare(fieldOf(a, key), fieldOf(b, key), sign);
}
