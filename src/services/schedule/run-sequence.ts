import { requireDelay, requireFunction } from './arguments.js';
import { wait } from './timers.js';

/** A function, or one with its own delay and `this`. */
export type SequenceStep<Result = unknown> =
  (() => Result) | { fn: () => Result; delay?: number; scope?: unknown };

export interface SequenceOptions {
  /** The milliseconds before each step that has no delay of its own. By default 0. */
  delay?: number;
  /** The `this` of each step that has none of its own. */
  scope?: unknown;
  /** Stops the sequence before its next step, and rejects it with the signal's reason. */
  signal?: AbortSignal;
}

/** Runs steps in order, each after its delay, awaiting each. Resolves with their results. */
export async function runSequence<Result>(
  steps: Iterable<SequenceStep<Result>>,
  { delay = 0, scope, signal }: SequenceOptions = {},
): Promise<Awaited<Result>[]> {
  // All are checked first, so that a bad one does not leave the work half done.
  const checked = [...steps].map((given, index) => {
    const step = typeof given === 'object' && given ? given : { fn: given };
    requireFunction(step.fn, `steps[${index}]`);
    requireDelay(step.delay ?? delay, `The delay of steps[${index}]`);
    return step;
  });
  signal?.throwIfAborted();
  const results: Awaited<Result>[] = [];
  for (const step of checked) {
    await wait(step.delay ?? delay, signal);
    results.push(await step.fn.call(step.scope ?? scope));
  }
  return results;
}
