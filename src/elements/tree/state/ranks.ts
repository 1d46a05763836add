// Sorts many items by reading each key once into a typed array. Every loop can pause.
import { NumberType } from '../../../core/values/number.js';
import { TextType } from '../../../core/values/text.js';
import type { ValueType } from '../../../core/values/value-type.js';
import { inSteps, mapInSteps, type Steps } from './in-steps.js';
import { sortRoughly, type Collate } from './rough-sort.js';
import { sortInSteps } from './sort-in-steps.js';

/** A number that a double tells from every other of its form. */
const SHORT_DECIMAL = /^-?\d{1,9}(\.\d{1,6})?$/;

/** The values as numbers in their order, with the missing ones last, if they all are numbers. */
function* quantitiesOf(
  values: unknown[],
  type: ValueType,
  sign: number,
): Steps<Float64Array | undefined> {
  const readsText = type instanceof NumberType;
  if (!readsText && !(type instanceof TextType)) return undefined;
  const keys = new Float64Array(values.length);
  let areNumbers = true;
  yield* inSteps(values.length, (start, end) => {
    for (let at = start; at < end && areNumbers; at++) {
      const value = values[at];
      const isNumber =
        Number.isFinite(value) ||
        (readsText && typeof value === 'string' && SHORT_DECIMAL.test(value));
      areNumbers = isNumber || value == null;
      // Adding 0 turns -0 into 0.
      keys[at] = isNumber ? sign * Number(value) + 0 : Infinity;
    }
  });
  return areNumbers ? keys : undefined;
}

/**
 * A number for each value, in the type's order. A rough sort comes first, so that the type, and its
 * collator, is usually asked only once for each value. The result is exact however rough that was.
 */
export function* ranksOf(
  values: unknown[],
  type: ValueType,
  sign: 1 | -1,
  collate: Collate,
): Steps<Float64Array> {
  const quantities = yield* quantitiesOf(values, type, sign);
  if (quantities) return quantities;

  const [present, missing]: number[][] = [[], []];
  yield* mapInSteps(values, (value, at) => (type.has(value) ? present : missing).push(at));
  const texts = yield* mapInSteps(present, (at) => String(values[at]));
  const rough = yield* mapInSteps(yield* sortRoughly(texts, collate), (at) => present[at]);
  const compare = (a: number, b: number): number =>
    values[a] === values[b] ? 0 : type.compare(values[a], values[b], sign);
  const ranks = new Float64Array(values.length);
  function* rank(places: readonly number[]): Steps<boolean> {
    let isInOrder = true;
    ranks[places[0]] = 0;
    yield* inSteps(places.length - 1, (start, end) => {
      for (let at = start; at < end && isInOrder; at++) {
        const order = compare(places[at], places[at + 1]);
        isInOrder = !(order > 0);
        ranks[places[at + 1]] = ranks[places[at]] + (order < 0 ? 1 : 0);
      }
    });
    return isInOrder;
  }
  let places = (sign < 0 ? rough.reverse() : rough).concat(missing);
  if (yield* rank(places)) return ranks;
  places = yield* sortInSteps(places, compare);
  // Values of mixed kinds may have no consistent order.
  if (!(yield* rank(places))) places.forEach((place, at) => (ranks[place] = at));
  return ranks;
}

/** A stable radix sort of places by their keys, 16 bits at a time. It spoils the keys. */
export function* sortByKeys(keys: Float64Array, given: Uint32Array): Steps<Uint32Array> {
  const words = new Uint16Array(keys.buffer);
  // Flipping the sign, and all of a negative number, lets the bits be read as a whole number.
  for (let top = 3; top < words.length; top += 4) {
    if (words[top] & 0x8000) for (let at = top - 3; at <= top; at++) words[at] ^= 0xffff;
    else words[top] ^= 0x8000;
  }
  let [places, spare]: Uint32Array[] = [given, new Uint32Array(given.length)];
  for (let word = 0; word < 4; word++) {
    yield;
    if (sortByWord(words, word, places, spare)) [places, spare] = [spare, places];
  }
  return places;
}

/** Returns `false` if all keys have the same word, so that nothing was done. */
function sortByWord(words: Uint16Array, word: number, from: Uint32Array, to: Uint32Array): boolean {
  const starts = new Uint32Array(0x10001);
  for (let at = word; at < words.length; at += 4) starts[words[at] + 1]++;
  if (starts[words[word] + 1] === from.length) return false;
  for (let at = 1; at < starts.length; at++) starts[at] += starts[at - 1];
  for (let at = 0; at < from.length; at++) to[starts[words[from[at] * 4 + word]]++] = from[at];
  return true;
}
