import { readDate } from '../format/dates.js';
import type { Locale } from '../format/locale.js';

/**
 * Makes the function that prints a `Date`, an ISO text or a timestamp. Any other text stays as it
 * was written. Bad options throw here, and not with the first date.
 */
export function datePrinter(
  locale: Locale,
  options: Intl.DateTimeFormatOptions,
): (value: unknown) => string {
  const usual = locale.intl(Intl.DateTimeFormat, options);
  return (value) => {
    const date = readDate(value, options.timeZone);
    if (!date) return typeof value === 'string' ? value : '';
    const { time, timeZone } = date;
    if (timeZone === options.timeZone) return usual.format(time);
    return locale.intl(Intl.DateTimeFormat, { ...options, timeZone }).format(time);
  };
}
