import {
  attempt,
  describe,
  matches,
  spelt,
  type Expectation,
  type Reading,
} from '../client/expectation.js';

const POLL_MS = 50;

/** What Playwright Test's `expect` gives a matcher as `this`. */
export interface MatcherState {
  isNot?: boolean;
  timeout?: number;
}

export interface MatcherOptions {
  /** In milliseconds. By default that of `expect`. */
  timeout?: number;
}

export interface MatcherResult {
  pass: boolean;
  message(): string;
  expected: unknown;
  actual: unknown;
}

/** Reads until the result is as expected, or with `not` until it no longer is. */
export async function match(
  { isNot = false, timeout: usual = 5000 }: MatcherState,
  { timeout = usual }: MatcherOptions = {},
  expectation: Expectation,
): Promise<MatcherResult> {
  const { name, expected } = expectation;
  let reading: Reading = { problem: 'The element is busy, or what was asked for is not there.' };
  let [pass, isOver] = [isNot, false];
  let timer: ReturnType<typeof setTimeout> | undefined;
  async function poll(): Promise<void> {
    while (!isOver) {
      reading = await attempt(expectation);
      pass = 'actual' in reading ? matches(reading.actual, expected) : isNot;
      if (pass !== isNot) return;
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
  }
  // As in Playwright, 0 means no limit.
  const limit = new Promise((resolve) => timeout > 0 && (timer = setTimeout(resolve, timeout)));
  await Promise.race([poll(), limit]).finally(() => clearTimeout(timer));
  isOver = true;
  const text = `${name} was not as expected within ${timeout} ms.\n\nExpected: ${isNot ? 'not ' : ''}${spelt(expected)}\nReceived: ${describe(reading)}`;
  return { pass, expected, actual: Reflect.get(reading, 'actual'), message: () => text };
}
