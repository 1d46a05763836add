import { UserError, type UserErrorOptions } from './user-error.js';

/** What a {@link ConflictError} found. */
export interface ConflictErrorOptions extends UserErrorOptions {
  /** What is stored now. For a tree, an array of the items that differ. */
  current?: unknown;
}

/** Someone else has changed what the user was saving. With `current`, the user is offered both. */
export class ConflictError extends UserError {
  override readonly name: string = 'ConflictError';
  /** What is stored now. For a tree, an array of the items that differ. */
  readonly current: unknown;

  constructor(message = '', options: ConflictErrorOptions = {}) {
    super(message, options);
    this.current = options.current;
  }
}

export function isConflictError(error: UserError): error is ConflictError {
  return error.name === 'ConflictError';
}
