import { Condition } from 'selenium-webdriver';
import {
  attempt,
  describe,
  matches,
  spelt,
  type Expectation,
  type Reading,
} from '../client/expectation.js';

export function condition(expectation: Expectation): Condition<boolean> {
  const { name, expected } = expectation;
  const goal = `for ${name} to be ${spelt(expected)}`;
  let reading: Reading = { problem: 'It was not read.' };
  const made = new Condition(goal, async () => {
    reading = await attempt(expectation);
    return 'actual' in reading && matches(reading.actual, expected);
  });
  // `wait()` asks for the description first, but calls a function only when it gives up.
  const message = (): string => `Waiting ${goal}. It was ${describe(reading)}`;
  return Object.assign(made, {
    description: () => Object.assign(() => message(), { toString: message }),
  });
}
