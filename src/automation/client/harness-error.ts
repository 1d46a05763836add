/** A page object's failure: what it sought, what is there instead, and the last lines of the log. */
export class HarnessError extends Error {
  override readonly name = 'HarnessError';
}
