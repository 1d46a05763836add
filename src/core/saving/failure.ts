import { ConflictError, isConflictError } from '../../services/errors/conflict-error.js';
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
  /** An address that leads to the sign-in page, if one is known. */
  signInUrl?: string;
  /** In a conflict, what the server now holds, if it said. */
  current?: unknown;
  /** The JSON of the reply, if it had any. */
  data?: unknown;
}

/** An error that carries a failure. It is a `UserError` if the failure has words for the person. */
export function errorFor(failure: Failure, detail: string, cause?: unknown): Error {
  const { outcome, reason, current } = failure;
  if (!reason) return Object.assign(new Error(detail, { cause }), { failure });
  const error =
    outcome === 'conflict' ? new ConflictError(reason, { current }) : new UserError(reason);
  return Object.assign(error, { failure });
}

/** The failure that a request, or an author's own function for one, has thrown. */
export function failureOf(error: unknown): Failure {
  const { failure } = (error ?? {}) as { failure?: Failure };
  if (failure?.outcome) return failure;
  if (!isUserError(error)) return { outcome: 'unknown' };
  const reason = error.message || undefined;
  return isConflictError(error)
    ? { outcome: 'conflict', reason, current: error.current }
    : { outcome: 'refused', reason };
}

/** What `cleat-request-error` carries. */
export type RequestErrorDetail = Pick<Failure, 'outcome' | 'status' | 'url'>;
