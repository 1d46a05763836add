import { NumberType } from '../../../core/values/number.js';
import { TextType } from '../../../core/values/text.js';
import type { ValueType } from '../../../core/values/value-type.js';
import type { TreeColumn, TreeItem, TreeSort } from '../types.js';
import { fieldOf } from './arguments.js';
import { shownTypeOf } from './column-type.js';
import { mapInSteps } from './in-steps.js';
import { ranksOf, sortByKeys } from './ranks.js';
import { sortInSteps } from './sort-in-steps.js';

/** Below this many items, comparing them is quicker than ranking them. */
const MANY = 2000;

interface Rule {
  key: string;
  sign: 1 | -1;
  type: ValueType;
  own: TreeColumn['compare'];
}

/** Orders items by some of their fields, or by a column's own `compare`. Items without a field go last. */
export class Ordering {
  readonly #rules: Rule[];
  readonly #texts: TextType;

  constructor(sorts: readonly TreeSort[], columns: readonly TreeColumn[], locale: string) {
    this.#texts = new TextType(locale);
    this.#rules = sorts.map(({ key, direction }) => {
      const column = columns.find((it) => it.key === key);
      const type = column?.numeric ? new NumberType(locale) : shownTypeOf(column, locale);
      return { key, sign: direction === 'ascending' ? 1 : -1, type, own: column?.compare };
    });
  }

  compare(a: TreeItem, b: TreeItem): number {
    for (const { key, sign, type, own } of this.#rules) {
      const order = own ? sign * own(a, b) : type.compare(fieldOf(a, key), fieldOf(b, key), sign);
      if (order) return order;
    }
    return 0;
  }

  /** The places of these items, in order. Equal items stay as they are. */
  *placesOf(items: readonly TreeItem[]): Generator<void, ArrayLike<number>> {
    const places = yield* mapInSteps(items, (_, place) => place);
    if (items.length < MANY || this.#rules.some(({ own }) => own))
      return yield* sortInSteps(places, (a, b) => this.compare(items[a], items[b]) || a - b);
    let sorted: Uint32Array = new Uint32Array(places);
    const collate = (a: string, b: string): number => this.#texts.compare(a, b);
    for (const { key, sign, type } of this.#rules.toReversed()) {
      const values = yield* mapInSteps(items, (item) => fieldOf(item, key));
      sorted = yield* sortByKeys(yield* ranksOf(values, type, sign, collate), sorted);
    }
    return sorted;
  }
}
