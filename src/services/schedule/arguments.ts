import { mustBe } from '../errors/describe.js';

/** Timers treat any longer delay as 0. */
const LONGEST_DELAY = 2 ** 31 - 1;

export function requireFunction(value: unknown, name: string): void {
  if (typeof value !== 'function') {
    throw mustBe(name, 'a function', value);
  }
}

export function requireDelay(value: unknown, name: string): void {
  if (typeof value !== 'number' || !(value >= 0 && value <= LONGEST_DELAY)) {
    throw new RangeError(`${name} must be from 0 to ${LONGEST_DELAY} ms, not ${String(value)}.`);
  }
}

/** A timeout is a delay, or `Infinity` for none. */
export function requireTimeout(value: unknown): void {
  if (value !== Infinity) requireDelay(value, 'timeout');
}
