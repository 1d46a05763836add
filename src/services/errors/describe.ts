/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  const message = (error as Error | null | undefined)?.message;
  return typeof message === 'string' ? message : String(error);
}

/** Names the kind of a value, for "must be X, not …" messages. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** The error for a value of the wrong kind. */
export function mustBe(place: string, wanted: string, value: unknown): TypeError {
  return new TypeError(`${place} must be ${wanted}, not ${kindOf(value)}.`);
}
