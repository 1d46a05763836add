import { typeOf, type Field } from './fields.js';
import { Locale } from '../../text/format/locale.js';

/** By a field's type, how its value becomes an ISO moment, and how that is shown. */
const DATES: Readonly<
  Record<string, [toIso: (value: string) => string, Intl.DateTimeFormatOptions]>
> = {
  date: [(day) => `${day}T00:00`, { dateStyle: 'medium' }],
  month: [(month) => `${month}-01T00:00`, { year: 'numeric', month: 'long' }],
  time: [(time) => `1970-01-01T${time}`, { timeStyle: 'short' }],
  'datetime-local': [(moment) => moment, { dateStyle: 'medium', timeStyle: 'short' }],
};

/** The most decimals that every engine formats. */
const MOST_DECIMALS = 20;

function localiseNumber(text: string, locale: Locale): string {
  const [isPlain, decimals = ''] = /^-?(?:0|[1-9]\d*)(?:\.(\d+))?$/.exec(text) ?? [];
  if (!isPlain || decimals.length > MOST_DECIMALS) return text;
  // Four digits may well be a year.
  const useGrouping = /^\d{4}$/.test(text) ? false : undefined;
  const digits = { minimumFractionDigits: decimals.length, maximumFractionDigits: decimals.length };
  // Given as a text, a long number keeps all of its digits.
  return locale
    .intl(Intl.NumberFormat, { ...digits, useGrouping })
    .format(text as Intl.StringNumericLiteral);
}

/** A number's or a date's value in a language. Nothing is rounded, and any other text is left as it is. */
export function localise(text: string, field: Field, language: string): string {
  const type = typeOf(field);
  const locale = Locale.of(language);
  if (type === 'number' || type === 'range') return localiseNumber(text, locale);
  if (!Object.hasOwn(DATES, type)) return text;
  const [toIso, style] = DATES[type];
  const time = Date.parse(`${toIso(text)}Z`);
  const seconds = style.timeStyle && time % 60_000 !== 0 ? ({ timeStyle: 'medium' } as const) : {};
  const options = { ...style, ...seconds, timeZone: 'UTC' };
  return Number.isNaN(time) ? text : locale.intl(Intl.DateTimeFormat, options).format(time);
}
