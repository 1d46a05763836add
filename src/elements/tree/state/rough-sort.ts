// Sorts texts nearly as a collator would, in typed arrays. The collator is asked only about single
// characters, so a text that differs from another just in its case or accents may be out of place.
import { inSteps, type Steps } from './in-steps.js';

export type Collate = (a: string, b: string) => number;

const ZERO = 48;
/** Below this, a key's units spell the length and the digits of a number. */
const FIRST_LETTER = 32;

const isDigit = (unit: number): boolean => unit >= ZERO && unit <= ZERO + 9;

/** The place of each used code unit in the alphabet. It is 0 for one that the collator passes over. */
function weightsOf(isUsed: Uint8Array, collate: Collate): Uint16Array {
  const letters: string[] = [];
  for (let unit = isUsed.indexOf(1); unit >= 0; unit = isUsed.indexOf(1, unit + 1)) {
    const letter = String.fromCharCode(unit);
    if (collate(`${letter}a`, 'b') > 0 || collate(`${letter}z`, 'y') < 0) letters.push(letter);
  }
  const weights = new Uint16Array(isUsed.length);
  let weight = FIRST_LETTER;
  letters.sort(collate).forEach((letter, at) => {
    // What follows decides only between letters that differ in no more than case or accent.
    if (at > 0 && collate(`${letters[at - 1]}b`, `${letter}a`) < 0) weight++;
    weights[letter.charCodeAt(0)] = weight;
  });
  return weights;
}

/** Writes a text's weights from `at` on, and a number by its length first. Returns where they end. */
function spell(text: string, weights: Uint16Array, units: Uint16Array, at: number): number {
  for (let i = 0; i < text.length;) {
    const unit = text.charCodeAt(i);
    if (!isDigit(unit)) {
      if (weights[unit]) units[at++] = weights[unit];
      i++;
      continue;
    }
    const start = (at += 2);
    for (; i < text.length && isDigit(text.charCodeAt(i)); i++)
      if (at > start || text.charCodeAt(i) > ZERO) units[at++] = text.charCodeAt(i) - ZERO + 1;
    units[start - 2] = weights[ZERO];
    units[start - 1] = Math.min(at - start + 1, FIRST_LETTER - 1);
  }
  return at;
}

/** The keys of all texts, one after another. Each unit is from 1, and below `base`. */
interface Keys {
  units: Uint16Array;
  starts: Uint32Array;
  base: number;
}

/** Only this much of a text is read. The collator settles the rest. */
const MAX_LENGTH = 64;

function* keysOf(texts: readonly string[], collate: Collate): Steps<Keys> {
  const isUsed = new Uint8Array(0x10000);
  isUsed[ZERO] = 1;
  let size = 0;
  yield* inSteps(texts.length, (start, end) => {
    for (let at = start; at < end; at++) {
      const text = texts[at];
      for (let i = Math.min(text.length, MAX_LENGTH); i--;) {
        isUsed[text.charCodeAt(i)] = 1;
        size += isDigit(text.charCodeAt(i)) && !isDigit(text.charCodeAt(i - 1)) ? 3 : 1;
      }
    }
  });
  const weights = weightsOf(isUsed, collate);
  const [units, starts] = [new Uint16Array(size), new Uint32Array(texts.length + 1)];
  yield* inSteps(texts.length, (start, end) => {
    for (let at = start; at < end; at++)
      starts[at + 1] = spell(texts[at].slice(0, MAX_LENGTH), weights, units, starts[at]);
  });
  return { units, starts, base: weights.reduce((a, b) => Math.max(a, b)) + 1 };
}

/** A three-way radix quicksort, which reads as many units at a time as a number holds. */
class Sorter {
  readonly places: Uint32Array;
  readonly #keys: Keys;
  /** For each place, its key's units at the current depth. */
  readonly #heads: Float64Array;
  readonly #width: number;
  /** What is left to sort, as a start, an end and a depth each. */
  readonly #ranges: number[] = [];

  constructor(keys: Keys) {
    const length = keys.starts.length - 1;
    this.#keys = keys;
    this.places = new Uint32Array(length).map((_, at) => at);
    this.#heads = new Float64Array(length);
    this.#width = Math.floor(53 / Math.log2(keys.base));
    this.#descend(0, length, 0);
  }

  /** Goes on for about this many places. Returns whether there is more to do. */
  work(amount: number): boolean {
    const ranges = this.#ranges;
    while (ranges.length > 0 && amount > 0) {
      const depth = ranges.pop()!;
      const end = ranges.pop()!;
      const start = ranges.pop()!;
      this.#partition(start, end, depth);
      amount -= end - start;
    }
    return ranges.length > 0;
  }

  #descend(start: number, end: number, depth: number): void {
    const { units, starts, base } = this.#keys;
    for (let at = start; at < end; at++) {
      const from = starts[this.places[at]] + depth;
      const stop = starts[this.places[at] + 1];
      let head = 0;
      for (let i = from; i < from + this.#width; i++)
        head = head * base + (i < stop ? units[i] : 0);
      this.#heads[at] = head;
    }
    this.#ranges.push(start, end, depth);
  }

  #partition(start: number, end: number, depth: number): void {
    const heads = this.#heads;
    const { places } = this;
    const pivot = heads[start + Math.floor(Math.random() * (end - start))];
    let low = start;
    let high = end;
    for (let at = start; at < high;) {
      const head = heads[at];
      const place = places[at];
      const other = head < pivot ? low++ : head > pivot ? --high : at;
      heads[at] = heads[other];
      places[at] = places[other];
      heads[other] = head;
      places[other] = place;
      if (head <= pivot) at++;
    }
    if (low - start > 1) this.#ranges.push(start, low, depth);
    if (end - high > 1) this.#ranges.push(high, end, depth);
    // A head that ends in 0 is the end of its key.
    if (high - low > 1 && pivot % this.#keys.base > 0)
      this.#descend(low, high, depth + this.#width);
  }
}

/** The places of these texts, nearly in order. */
export function* sortRoughly(texts: readonly string[], collate: Collate): Steps<Uint32Array> {
  const sorter = new Sorter(yield* keysOf(texts, collate));
  while (sorter.work(50_000)) yield;
  return sorter.places;
}
