import { toNumeric } from '../format/counter.js';
import type { Locale } from '../format/locale.js';
import { toText } from '../format/values.js';
import { datePrinter } from './date-printer.js';

type Options = Record<string, unknown>;

/** Formats a value. `extra` are the options that the caller gave for it in `formatParams`. */
export type Format = (value: unknown, extra?: object) => unknown;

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
    return [(value, extra) => format(value, locale, { ...options, ...extra })];
  });
  return (value, extra) =>
    value == null
      ? value
      : formats.reduce<unknown>((result, format) => format(result, extra), value);
}
