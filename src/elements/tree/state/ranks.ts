// Sorts many items by reading each key once into a typed array. Every loop can pause.
import { foldText } from '../../../core/values/fold-text.js';
import { NumberType } from '../../../core/values/number.js';
import { TextType } from '../../../core/values/text.js';
import type { ValueType } from '../../../core/values/value-type.js';
import { sortInSteps } from './sort-in-steps.js';

type Steps<Result = void> = Generator<void, Result>;

/** How many cheap operations are done between two chances to pause. */
const STEP = 8192;
/** A number that a double tells from every other of its form. */
const SHORT_DECIMAL = /^-?\d{1,9}(\.\d{1,6})?$/;

export function* mapInSteps<From, To>(
  list: ArrayLike<From>,
  change: (it: From, at: number) => To,
): Steps<To[]> {
  const changed = new Array<To>(list.length);
  const fill = (start: number, end: number): void => {
    for (let at = start; at < end; at++) changed[at] = change(list[at], at);
  };
  for (let start = 0; start < list.length; start += STEP)
    yield fill(start, Math.min(start + STEP, list.length));
  return changed;
}

/** The values as numbers in their order, with the missing ones last, if they all are numbers. */
function* quantitiesOf(
  values: unknown[],
  type: ValueType,
  sign: number,
): Steps<Float64Array | undefined> {
  const readsText = type instanceof NumberType;
  if (!readsText && !(type instanceof TextType)) return undefined;
  const keys = new Float64Array(values.length);
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    const isNumber =
      Number.isFinite(value) ||
      (readsText && typeof value === 'string' && SHORT_DECIMAL.test(value));
    if (!isNumber && value != null) return undefined;
    // Adding 0 turns -0 into 0.
    keys[at] = isNumber ? sign * Number(value) + 0 : Infinity;
    if (at % STEP === 0) yield;
  }
  return keys;
}

/** A text whose code units are nearly in the collator's order: no case, no accents, numbers by length. */
function roughly(value: unknown): string {
  const text = String(value);
  return (/^[ -~]*$/.test(text) ? text.toLowerCase() : foldText(text)).replace(
    /0*(\d+)/g,
    (_, digits: string) => String.fromCharCode(48 + Math.min(digits.length, 15)) + digits,
  );
}

/** A three-way radix quicksort by code units, which reads a shared beginning only once. */
function* sortByUnits(texts: readonly string[], places: number[]): Steps {
  const ranges = [0, places.length, 0];
  for (let work = 0; ranges.length > 0 && places.length > 0;) {
    const depth = ranges.pop()!;
    const end = ranges.pop()!;
    const start = ranges.pop()!;
    const pivot = texts[places[(start + end) >> 1]].charCodeAt(depth) || 0;
    let low = start;
    let high = end;
    for (let at = start; at < high;) {
      const place = places[at];
      const unit = texts[place].charCodeAt(depth) || 0;
      if (unit < pivot) {
        places[at++] = places[low];
        places[low++] = place;
      } else if (unit > pivot) {
        places[at] = places[--high];
        places[high] = place;
      } else at++;
      if (++work % (4 * STEP) === 0) yield;
    }
    if (low - start > 1) ranges.push(start, low, depth);
    if (end - high > 1) ranges.push(high, end, depth);
    if (high - low > 1 && pivot > 0) ranges.push(low, high, depth + 1);
  }
}

/**
 * A number for each value, in the type's order. A rough sort comes first, so that the type, and its
 * collator, is usually asked only once for each value. The result is exact however rough that was.
 */
export function* ranksOf(values: unknown[], type: ValueType, sign: 1 | -1): Steps<Float64Array> {
  const quantities = yield* quantitiesOf(values, type, sign);
  if (quantities) return quantities;

  const [present, missing]: number[][] = [[], []];
  const texts = yield* mapInSteps(values, (value, at) => {
    (type.has(value) ? present : missing).push(at);
    return roughly(value);
  });
  yield* sortByUnits(texts, present);
  const compare = (a: number, b: number): number =>
    values[a] === values[b] ? 0 : type.compare(values[a], values[b], sign);
  const ranks = new Float64Array(values.length);
  function* rank(places: readonly number[]): Steps<boolean> {
    ranks[places[0]] = 0;
    for (let at = 1; at < places.length; at++) {
      const order = compare(places[at - 1], places[at]);
      if (order > 0) return false;
      ranks[places[at]] = ranks[places[at - 1]] + (order < 0 ? 1 : 0);
      if (at % 1024 === 0) yield;
    }
    return true;
  }
  let places = (sign < 0 ? present.reverse() : present).concat(missing);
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
