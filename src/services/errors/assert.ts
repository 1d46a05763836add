import { UserError, type UserErrorOptions } from './user-error.js';

/** The programmer's mistake. */
export class AssertionError extends Error {
  override readonly name = 'AssertionError';
}

/** Throws an {@link AssertionError} unless `condition` holds. */
export function assert(condition: unknown, message = 'Assertion failed.'): asserts condition {
  if (!condition) throw new AssertionError(message);
}

/** Throws a {@link UserError} unless `condition` holds. */
export function assertAboutInput(
  condition: unknown,
  message: string,
  options?: UserErrorOptions,
): asserts condition {
  if (!condition) throw new UserError(message, options);
}
