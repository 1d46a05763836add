// Arithmetic for amounts that people type, in which 10.10 + 20.20 is 30.30.
import type { Formatter } from './built-ins.js';
import { BINARY } from './operators.js';
import { read } from './values.js';

/** With more decimals than this, a number is the result of a division, and is left as it is. */
const MOST_DECIMALS = 12;
/** A code such as `007`, or one with more digits than a number holds, is a text. */
const PLAIN_NUMBER = /^(?!.{17})-?(0|[1-9]\d*)(\.\d+)?$/;

function decimalsOf(number: number): number {
  if (Number.isInteger(number)) return 0;
  const [digits, exponent = 0] = String(number).split('e');
  return (digits.split('.')[1]?.length ?? 0) - Number(exponent);
}

const tidy = (number: number, decimals: number): number =>
  decimals <= MOST_DECIMALS ? Number(number.toFixed(decimals)) + 0 : number;

const isBlank = (value: unknown): boolean => value == null || value === '';

const isNumeric = (value: unknown): boolean =>
  typeof value === 'number' || (typeof value === 'string' && PLAIN_NUMBER.test(value));

/** An answer that is missing adds nothing. */
const amountOf = (value: unknown): number => Number(value ?? 0);

function add(numbers: readonly number[]): number {
  let [total, decimals] = [0, 0];
  for (const number of numbers) {
    total += number;
    // Most amounts have no more decimals than an earlier one, which is quicker to test.
    const scale = 10 ** decimals;
    if (Math.round(number * scale) / scale !== number)
      decimals = Math.max(decimals, decimalsOf(number));
  }
  return tidy(total, decimals);
}

function divide(a: number, b: number): number {
  const rounded = Number((a / b).toPrecision(15));
  return rounded === Number(rounded.toPrecision(MOST_DECIMALS)) ? rounded : a / b;
}

function remainder(a: number, b: number): number {
  const decimals = Math.max(decimalsOf(a), decimalsOf(b));
  if (decimals > MOST_DECIMALS) return a % b;
  const scale = 10 ** decimals;
  return (Math.round(a * scale) % Math.round(b * scale)) / scale;
}

const comparisons = ['<', '>', '<=', '>=', '==', '!=', '===', '!=='].map((sign) => [
  sign,
  (a: number, b: number) =>
    isNumeric(a) && isNumeric(b) ? BINARY[sign](+a, +b) : BINARY[sign](a, b),
]);

/** The operators that work on answers in another way than JavaScript's. */
export const AMOUNT_OPERATORS: typeof BINARY = {
  ...Object.fromEntries(comparisons),
  '+': (a, b) => {
    const areAmounts = [a, b].some(isNumeric) && [a, b].every((it) => isNumeric(it) || isBlank(it));
    return areAmounts ? add([amountOf(a), amountOf(b)]) : a + b;
  },
  '-': (a, b) => add([amountOf(a), -amountOf(b)]),
  '*': (a, b) => tidy(a * b, decimalsOf(+a) + decimalsOf(+b)),
  '/': divide,
  '%': (a, b) => remainder(+a, +b),
};

/** The numbers in `f(list, 'field')`, `f(list)` or `f(a, b, c)`, without the blank answers. */
function amountsIn(args: readonly unknown[]): number[] {
  const [list, field] = args;
  const isColumn = Array.isArray(list) && typeof field === 'string' && args.length === 2;
  const values = isColumn ? list.map((row) => read(row, field)) : args.flat();
  return values.filter((value) => !isBlank(value)).map(Number);
}

const extreme =
  (pick: (a: number, b: number) => number): Formatter =>
  (...args) => {
    const amounts = amountsIn(args);
    return amounts.length > 0 ? amounts.reduce((a, b) => pick(a, b)) : null;
  };

/** Moves the point in the number's text, where that is exact. */
function shift(number: number, places: number): number {
  const [digits, exponent = 0] = String(number).split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

export const AMOUNT_FUNCTIONS: Readonly<Record<string, Formatter>> = {
  sum: (...args) => add(amountsIn(args)),
  min: extreme(Math.min),
  max: extreme(Math.max),
  /** Half goes away from zero. */
  round(value, digits = 0) {
    if (isBlank(value)) return null;
    const [number, places] = [Number(value), Number(digits)];
    return Math.sign(number) * shift(Math.round(shift(Math.abs(number), places)), -places) + 0;
  },
};
