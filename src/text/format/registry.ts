import { BoundedCache } from './bounded-cache.js';
import type { Formatter } from './built-ins.js';

/** The formatters that authors have added. They come before the built-in ones. */
export const registered = new Map<string, Formatter>();

/**
 * The templates that `format` has compiled. Each keeps the formatters that were registered at the
 * time.
 */
export const compiled = new BoundedCache<(values?: unknown) => string>(500);

/** Adds a formatter for every template compiled from now on. It is given the value, then the arguments. */
export function registerFormatter(name: string, formatter: Formatter): void {
  const isName = typeof name === 'string' && /^[\p{IDS}_$][\p{IDC}$]*$/u.test(name);
  if (!isName || typeof formatter !== 'function') {
    throw new TypeError('registerFormatter() takes a name, such as "shout", and a function.');
  }
  registered.set(name, formatter);
  compiled.clear();
}
