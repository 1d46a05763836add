import { toNumeric } from '../format/counter.js';
import { Locale } from '../format/locale.js';
import { read, toText } from '../format/values.js';
import { datePrinter } from './date-printer.js';

type Options = Record<string, unknown>;

/** Formats the value of this name. The caller's `values` may hold options for it. */
export type Format = (value: unknown, values: unknown, name: string) => unknown;

/** i18next hands all of a call's values to `Intl`, which reads these. */
const INTL_OPTION =
  /^(?:(?:min|max)imum\w+Digits|(?:currency|unit|compact|sign|trailingZero)Display|rounding\w+|currency|currencySign|unit|notation|useGrouping|numberingSystem|(?:date|time)Style|timeZone|timeZoneName|calendar|era|year|month|weekday|day|dayPeriod|hour|hour12|hourCycle|minute|second|fractionalSecondDigits|style|type|numeric|range|locale|lng)$/;

function optionsIn(values: unknown, name: string): Options {
  const shared = Object.entries(values ?? {}).filter(([key]) => INTL_OPTION.test(key));
  return { ...Object.fromEntries(shared), ...(read(read(values, 'formatParams'), name) as object) };
}

const printNumber = (value: unknown, locale: Locale, options: Options): unknown =>
  toNumeric(value) === undefined
    ? value
    : locale.intl(Intl.NumberFormat, options).format(value as number);

/** The formats that i18next has built in. */
const FORMATS = new Map<string, (value: unknown, locale: Locale, options: Options) => unknown>([
  ['number', printNumber],
  [
    'currency',
    (value, locale, options) =>
      options.currency ? printNumber(value, locale, { ...options, style: 'currency' }) : value,
  ],
  ['datetime', (value, locale, options) => datePrinter(locale, options)(value)],
  [
    'relativetime',
    (value, locale, { range = 'day', ...options }) =>
      Number.isFinite(Number(toNumeric(value)))
        ? locale
            .intl(Intl.RelativeTimeFormat, options)
            .format(Number(value), range as Intl.RelativeTimeFormatUnit)
        : value,
  ],
  [
    'list',
    (value, locale, options) =>
      Array.isArray(value)
        ? locale.intl(Intl.ListFormat, options).format(value.map(toText))
        : value,
  ],
]);

/** The option that `currency(EUR)` and `relativetime(week)` give without its name. */
const UNNAMED_OPTIONS: Readonly<Record<string, string>> = {
  currency: 'currency',
  relativetime: 'range',
};

function readOption(name: string, written: string): [string, unknown] {
  const [, key = UNNAMED_OPTIONS[name], text] = /^(?:([^:]*):)?(.*)/s.exec(written)!;
  const value = text.trim().replace(/^'(.*)'$/, '$1');
  return [key?.trim(), /^(?:true|false|0|[1-9]\d*)$/.test(value) ? JSON.parse(value) : value];
}

/** Compiles a list such as `number(minimumFractionDigits: 2), uppercase`. */
export function compileFormats(written: string, locale: Locale): Format {
  const formats = [...written.matchAll(/(\w+)\s*(?:\(([^)]*)\))?/g)].flatMap((match): Format[] => {
    const name = match[1].toLowerCase();
    const format = FORMATS.get(name);
    // The application's own formats are code, which is not in the catalog. i18next skips them too.
    if (!format) return [];
    const settings = (match[2] ?? '').split(';').filter((setting) => setting.trim());
    const options = Object.fromEntries(settings.map((setting) => readOption(name, setting)));
    // A trial run, so that a bad option throws now and not with the first real value.
    format(name === 'list' ? [] : 0, locale, options);
    return [
      (value, values, field) => {
        const { lng, locale: tag = lng, ...given } = optionsIn(values, field);
        const language = typeof tag === 'string' ? Locale.of(tag) : locale;
        try {
          return format(value, language, { ...options, ...given });
        } catch {
          // As in i18next. A value of the caller's may only happen to have an option's name.
          return value;
        }
      },
    ];
  });
  return (value, values, name) =>
    value == null
      ? value
      : formats.reduce<unknown>((result, format) => format(result, values, name), value);
}
