/**
 * Reads a field of the data. Inherited getters work, but data can never reach code: inherited
 * methods, constructors, prototypes and the global object all give `undefined`.
 */
export function read(holder: unknown, key: string): unknown {
  if (holder == null || typeof holder === 'function') return undefined;
  const value = (holder as Record<string, unknown>)[key];
  const isMachinery = typeof value === 'function' || key === '__proto__';
  return (isMachinery && !Object.hasOwn(holder, key)) || value === globalThis ? undefined : value;
}

/** How a value prints. Null, functions and objects with no text of their own print nothing. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value == null || typeof value === 'function') return '';
  if (typeof value !== 'object') return String(value);
  try {
    return value.toString === {}.toString ? '' : String(value);
  } catch {
    // It has no prototype, or a field named `toString`.
    return '';
  }
}
