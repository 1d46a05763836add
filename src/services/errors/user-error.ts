/** Where a {@link UserError} belongs. */
export interface UserErrorOptions extends ErrorOptions {
  /** The name of the field that the message is shown beside. */
  field?: string;
}

/** The user's mistake. Its message is written for them, and elements show it as it is. */
export class UserError extends Error {
  override readonly name: string = 'UserError';
  /** The name of the field that the message is shown beside. */
  readonly field: string | undefined;

  constructor(message: string, options: UserErrorOptions = {}) {
    super(message, options);
    this.field = options.field;
  }
}

/** Goes by `name`, so that errors from another copy of Cleat or another window count too. */
export function isUserError(error: unknown): error is UserError {
  const name = (error as Error | null | undefined)?.name;
  return name === 'UserError' || name === 'ConflictError';
}
