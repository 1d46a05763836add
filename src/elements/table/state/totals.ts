// A column's total over local rows, with no rounding error.
import { decimalOf, numberLike } from '../../../core/values/decimal.js';
import { isBlank, type ValueType } from '../../../core/values/value-type.js';
import { fieldOf } from '../../tree/state/arguments.js';
import { FOLDER } from '../../tree/state/flags.js';
import { ROOT } from '../../tree/state/store.js';
import type { TreeState } from '../../tree/state/tree-state.js';
import type { Column } from './columns.js';

const PLACES = 4;
const UNIT = 10 ** PLACES;

/** Adds decimals exactly. Most amounts fit a whole number of ten-thousandths, which is quick. */
class Sum {
  #small = 0;
  #large = 0n;
  #places = PLACES;

  /** Returns whether it was a number. */
  add(value: unknown): boolean {
    const units = typeof value === 'number' ? Math.round(value * UNIT) : NaN;
    if (units / UNIT === value && Math.abs(units) + Math.abs(this.#small) < 2 ** 50) {
      this.#small += units;
      return true;
    }
    const decimal = decimalOf(value);
    if (decimal === undefined) return false;
    const [whole, fraction = ''] = decimal.split('.');
    this.#large *= 10n ** BigInt(Math.max(0, fraction.length - this.#places));
    this.#places = Math.max(this.#places, fraction.length);
    this.#large += BigInt(whole + fraction.padEnd(this.#places, '0'));
    return true;
  }

  get value(): number | string {
    const units = this.#large + BigInt(this.#small) * 10n ** BigInt(this.#places - PLACES);
    const decimal = decimalOf(`${units}e-${this.#places}`)!
      .replace(/(\.\d*?)0+$/, '$1')
      .replace(/\.$/, '');
    return numberLike(undefined, decimal) as number | string;
  }
}

/** What some rows add up to. */
class Total {
  #count = 0;
  #extreme: unknown;
  readonly #sum = new Sum();

  constructor(
    private readonly column: Column,
    private readonly type: ValueType,
  ) {}

  add(value: unknown): void {
    const { total } = this.column;
    if (isBlank(value)) return;
    if (total === 'sum' || total === 'average') this.#count += Number(this.#sum.add(value));
    else if (total === 'count') this.#count++;
    else if (
      this.type.has(value) &&
      this.type.compare(value, this.#extreme, total === 'min' ? 1 : -1) < 0
    )
      this.#extreme = value;
  }

  get value(): unknown {
    const { total, digits = 2 } = this.column;
    if (total === 'count') return this.#count;
    if (total === 'sum') return this.#sum.value;
    if (total !== 'average') return this.#extreme;
    const places = Math.max(digits, 2);
    const rounded = new Intl.NumberFormat('en', {
      maximumFractionDigits: places,
      useGrouping: false,
    });
    return this.#count > 0
      ? Number(rounded.format(Number(this.#sum.value) / this.#count))
      : undefined;
  }
}

/** The total of the matching leaves, for the top level and for each folder. */
export function totalsOf(state: TreeState, column: Column): Map<number, unknown> {
  const { store, rows, filter, locale } = state;
  const [totals, type] = [new Map<number, Total>(), column.typeIn(locale)];
  const folders: [folder: number, above: Total[]][] = [[ROOT, []]];
  for (const [folder, above] of folders) {
    const counting = [...above, totals.set(folder, new Total(column, type)).get(folder)!];
    for (const node of store.childrenOf(folder)) {
      if (filter && rows.isSiftedOut(node)) continue;
      if (store.has(node, FOLDER)) folders.push([node, counting]);
      else for (const total of counting) total.add(fieldOf(store.items[node], column.key));
    }
  }
  return new Map([...totals].map(([folder, total]) => [folder, total.value]));
}
