import { readDate } from '../format/dates.js';
import type { Locale } from '../format/locale.js';

/** Prints a `Date`, an ISO text or a timestamp. Any other text stays as it was written. */
export function printDate(
  value: unknown,
  locale: Locale,
  options: Intl.DateTimeFormatOptions,
): string {
  const date = readDate(value, options.timeZone);
  if (!date) return typeof value === 'string' ? value : '';
  return locale
    .intl(Intl.DateTimeFormat, { ...options, timeZone: date.timeZone })
    .format(date.time);
}
