import { parseJson } from '../../core/element/parse-json.js';
import { mustBe } from '../../services/errors/describe.js';
import { read, toText } from '../../text/format/values.js';

/** The field that identifies an item, or a function that gives its id. */
export type IdKey<Item = unknown> = string | { id(item: Item, index: number): unknown }['id'];

/** Whether an item is shown. */
export type ItemFilter<Item = unknown> = { test(item: Item, index: number): unknown }['test'];

/** Items that are fit to be drawn. */
export interface Entries {
  items: readonly unknown[];
  /** For each item its id, or its position, as a number, if it has none. */
  keys: readonly (string | number)[];
}

const MAX_ITEMS = 1_000_000;

/** The array that `items` or `count` stands for. */
export function readItems(given: unknown, count: unknown): readonly unknown[] {
  const items = typeof given === 'string' ? parseJson('items', given) : given;
  if (items == null) {
    const length = Number(count ?? 0);
    if (Number.isInteger(length) && length >= 0 && length <= MAX_ITEMS) {
      return Array.from({ length }, (_, index) => index);
    }
    throw new RangeError(`count must be a whole number from 0 to 1,000,000, not ${toText(count)}.`);
  }
  if (!Array.isArray(items)) throw mustBe('items', 'an array', items);
  if (items.length > MAX_ITEMS) {
    const length = items.length.toLocaleString('en');
    throw new RangeError(`There are ${length} items, and the most is 1,000,000.`);
  }
  return items;
}

/** Most updates leave nearly every key where it was, counted from the start or from the end. */
function checkUnique(keys: Entries['keys'], known: Entries['keys']): void {
  let end = keys.length;
  let knownEnd = known.length;
  for (; end > 0 && keys[end - 1] === known[knownEnd - 1]; end--) knownEnd--;
  const strays = new Set<unknown>();
  for (let index = 0; index < end; index++) {
    if (index >= knownEnd || keys[index] !== known[index]) strays.add(keys[index]);
  }
  if (strays.size === 0 || strays.size === keys.length) return;
  const seen = new Set<unknown>();
  keys.forEach((key, index) => {
    if (!strays.has(key) || seen.size < seen.add(key).size) return;
    throw new RangeError(`items[${index}] repeats the id "${key}" of items[${keys.indexOf(key)}].`);
  });
}

/** Gives each item its key. `known` are keys that have been checked before. */
export function identify(items: readonly unknown[], idKey: IdKey, known: Entries['keys']): Entries {
  const keys = new Array<string | number>(items.length);
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const id = typeof idKey === 'function' ? idKey(item, index) : read(item, idKey);
    const key = id == null && idKey === 'id' ? index : toText(id);
    if (key === '' && id !== '') {
      const name = typeof idKey === 'function' ? 'id' : `"${idKey}"`;
      throw mustBe(`The ${name} of items[${index}]`, 'a string or a number', id);
    }
    keys[index] = key;
  }
  checkUnique(keys, known);
  // A copy, so that the last good state outlives a bad change in place.
  return { items: items.slice(), keys };
}
