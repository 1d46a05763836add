// What the matchers and the conditions share.
import { HarnessError } from './harness-error.js';
import { glance } from './session.js';

/** A read of a page object, and what it should give. */
export interface Expectation {
  /** The call, as a message names it. */
  name: string;
  read(): Promise<unknown>;
  expected: unknown;
}

/** What a read gave, or why it gave nothing. */
export type Reading = { actual: unknown } | { problem: string };

/** Refuses a page object of another kind, and anything that is no page object. */
export function having<Owner extends object>(on: Owner, method: keyof Owner & string): Owner {
  if (typeof on?.[method] === 'function') return on;
  throw new TypeError(
    `This check needs a page object that has ${method}(), but got a ${on?.constructor.name}.`,
  );
}

/** A row that is not there may yet come. */
export async function attempt({ read }: Expectation): Promise<Reading> {
  try {
    return { actual: await glance(read) };
  } catch (error) {
    if (error instanceof HarnessError) return { problem: error.message };
    throw error;
  }
}

/** Compares deeply. A text may be expected by a pattern. */
export function matches(actual: unknown, expected: unknown): boolean {
  if (expected instanceof RegExp) return typeof actual === 'string' && actual.search(expected) >= 0;
  if (!(actual instanceof Object && expected instanceof Object)) return actual === expected;
  const entries = Object.entries(expected);
  return (
    Object.keys(actual).length === entries.length &&
    entries.every(([key, item]) => matches(Reflect.get(actual, key), item))
  );
}

export const spelt = (value: unknown): string =>
  value instanceof RegExp ? String(value) : JSON.stringify(value);

export const describe = (reading: Reading): string =>
  'actual' in reading ? spelt(reading.actual) : `nothing. ${reading.problem}`;
