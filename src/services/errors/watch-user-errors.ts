import { isUserError, type UserError } from './user-error.js';

/** What a watched function returns: its own result, or the handler's. */
export type Watched<Result, Handled> =
  Result extends PromiseLike<infer Value> ? Promise<Value | Awaited<Handled>> : Result | Handled;

/** Wraps a function, sync or async, so that user errors go to a handler. Others pass through. */
export function watchUserErrors<This, Args extends unknown[], Result, Handled>(
  fn: (this: This, ...args: Args) => Result,
  onUserError: (this: This, error: UserError) => Handled,
): (this: This, ...args: Args) => Watched<Result, Handled> {
  return function (this: This, ...args: Args) {
    const handle = (error: unknown): Handled => {
      if (!isUserError(error)) throw error;
      return onUserError.call(this, error);
    };
    let outcome: unknown;
    try {
      const result = fn.apply(this, args);
      const isAsync = typeof (result as PromiseLike<unknown> | undefined)?.then === 'function';
      outcome = isAsync ? Promise.resolve(result).catch(handle) : result;
    } catch (error) {
      outcome = handle(error);
    }
    return outcome as Watched<Result, Handled>;
  };
}
