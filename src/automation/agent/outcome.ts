/**
 * The result of one search of the page: the value, or a sentence that says what is there instead.
 */
export type Outcome<Value> = { value: Value } | { instead: string };

export const found = <Value>(value: Value): Outcome<Value> => ({ value });

export const instead = (sentence: string): Outcome<never> => ({ instead: sentence });

/** Ends a command. The driver raises it as the error of that kind in its own language. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly kind: 'harness' | 'argument' = 'harness',
  ) {
    super(message);
  }
}
