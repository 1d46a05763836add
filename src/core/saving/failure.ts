import { isUserError, UserError } from '../../services/errors/user-error.js';

/** What became of a request. */
export type Outcome = 'saved' | 'refused' | 'conflict' | 'signed-out' | 'unknown';

/** Why a request did not succeed. */
export interface Failure {
  outcome: Exclude<Outcome, 'saved'>;
  /** The server's or the author's words for the person, if there are any. */
  reason?: string;
  /** It is missing if there was no reply. */
  status?: number;
  url?: string;
  /** The address of the sign-in page, if that is known. */
  signInUrl?: string;
  /** The JSON of the reply, if it had any. */
  data?: unknown;
}

/** An error that carries a failure. It is a `UserError` if the failure has words for the person. */
export function errorFor(failure: Failure, detail: string, cause?: unknown): Error {
  const error = failure.reason ? new UserError(failure.reason) : new Error(detail, { cause });
  return Object.assign(error, { failure });
}

/** The failure that a request, or an author's own function for one, has thrown. */
export function failureOf(error: unknown): Failure {
  const { failure } = (error ?? {}) as { failure?: Failure };
  if (failure?.outcome) return failure;
  return isUserError(error)
    ? { outcome: 'refused', reason: error.message }
    : { outcome: 'unknown' };
}
