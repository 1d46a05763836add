import { parseJson } from '../../core/element/parse-json.js';
import { mustBe } from '../../services/errors/describe.js';
import { read, toText } from '../../text/format/values.js';

/** The field that identifies an item, or a function that gives its id. */
export type IdKey<Item = unknown> = string | { id(item: Item, index: number): unknown }['id'];

/** Whether an item is shown. */
export type ItemFilter<Item = unknown> = { test(item: Item, index: number): unknown }['test'];

/**
 * What identifies an item. The ids 7 and "7" are both the key 7, since converting every number to a
 * string on every update is slow. An item with no id has `~position`, which is negative.
 */
export type Key = string | number;

const isSmallNumber = (id: unknown): id is number => typeof id === 'number' && id >>> 0 === id;

/** The `data-id` of a key. */
export const idOf = (key: Key): string => String(typeof key === 'number' && key < 0 ? ~key : key);

/** Items that have passed validation, with their keys. */
export interface Entries {
  items: readonly unknown[];
  keys: readonly Key[];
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
    throw new RangeError(`There are ${length} items, but the limit is 1,000,000.`);
  }
  return items;
}

/**
 * Throws if a key is repeated. For speed it skips the keys that kept their position, counted from
 * either end.
 */
function checkUnique(keys: Entries['keys'], known: Entries['keys']): void {
  let end = keys.length;
  let knownEnd = known.length;
  for (; end > 0 && knownEnd > 0 && keys[end - 1] === known[knownEnd - 1]; end--) knownEnd--;
  const strays: Key[] = [];
  const displaced: Key[] = [];
  for (let index = 0; index < end; index++) {
    if (index < knownEnd && keys[index] === known[index]) continue;
    strays.push(keys[index]);
    if (index < knownEnd) displaced.push(known[index]);
  }
  if (strays.length === 0) return;
  // Keys that have only changed places are as unique as they were.
  const free = new Set(displaced.concat(known.slice(end, knownEnd)));
  if (strays.every((key) => free.delete(key)) || new Set(keys).size === keys.length) return;
  const seen = new Set<Key>();
  const index = keys.findIndex((key) => seen.size === seen.add(key).size);
  const first = keys.indexOf(keys[index]);
  throw new RangeError(`items[${index}] repeats the id "${keys[index]}" of items[${first}].`);
}

/** The key of any id that is not a small whole number itself. */
function keyOf(id: unknown, index: number, idKey: IdKey): Key {
  if (id == null && idKey === 'id') return ~index;
  const text = toText(id);
  if (text === '' && id !== '') {
    const name = typeof idKey === 'function' ? 'id' : `"${idKey}"`;
    throw mustBe(`The ${name} of items[${index}]`, 'a string or a number', id);
  }
  const number = text.length <= 10 && text.charCodeAt(0) <= 57 ? Number(text) : NaN;
  return isSmallNumber(number) && String(number) === text ? number : text;
}

/** Gives each item its key. `known` are keys that have been checked before. */
export function identify(items: readonly unknown[], idKey: IdKey, known: Entries['keys']): Entries {
  const keys = new Array<Key>(items.length);
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const id = typeof idKey === 'function' ? idKey(item, index) : read(item, idKey);
    keys[index] = isSmallNumber(id) ? id : keyOf(id, index, idKey);
  }
  checkUnique(keys, known);
  // A copy, so that the last valid items survive an invalid change to the array.
  return { items: items.slice(), keys };
}
