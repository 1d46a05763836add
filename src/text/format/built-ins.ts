import { Counter, decimals, toNumeric } from './counter.js';
import { readDate } from './dates.js';
import { graphemeStarts } from './graphemes.js';
import type { Locale } from './locale.js';
import { toText } from './values.js';

/** Turns a value into what is printed. Named arguments arrive last, as one object. */
// Written as a method, so that TypeScript lets an author give the parameters narrower types.
export type Formatter = { format(value: unknown, ...args: unknown[]): unknown }['format'];

/** Makes a formatter for one language and time zone. */
type BuiltIn = (locale: Locale, timeZone: string | undefined) => Formatter;

/** Texts by exact value or by category. It has no prototype. */
type Forms = Record<string, unknown>;

const SIZE_UNITS = ['', 'kilo', 'mega', 'giga', 'tera', 'peta'];

/** A text with digits that does not even start as an ISO date does. */
const OTHER_NOTATION = /^(?!\s*\d{4}-)\D*\d/;

const pluralOf = (singular: unknown, plural: unknown): string =>
  toText(plural ?? `${toText(singular)}s`);

const byCategory =
  (type: Intl.PluralRuleType): BuiltIn =>
  (locale) => {
    const counter = Counter.of(locale, type);
    return (value, forms: Forms) => {
      const count = counter.count(value);
      if (!count) return '';
      const form = toText(forms[count.plain] ?? forms[count.category] ?? forms.other);
      // Several times quicker than `replaceAll`, on the path that every message takes.
      let text = '';
      let from = 0;
      for (let mark; (mark = form.indexOf('#', from)) >= 0; from = mark + 1) {
        text += form.slice(from, mark) + count.text;
      }
      return text + form.slice(from);
    };
  };

function printNumber(locale: Locale, value: unknown, options: Intl.NumberFormatOptions): string {
  const numeric = toNumeric(value);
  return numeric === undefined ? '' : locale.intl(Intl.NumberFormat, options).format(numeric);
}

const byStyle =
  (option: 'dateStyle' | 'timeStyle', usual: string): BuiltIn =>
  (locale, zone) =>
  (value, style = usual) => {
    const date = readDate(value, zone);
    // A date such as 01/02/2024 is ambiguous, and is better shown as written than lost.
    if (!date) return typeof value === 'string' && OTHER_NOTATION.test(value) ? value : '';
    const options = { [option]: style, timeZone: date.timeZone };
    return locale.intl(Intl.DateTimeFormat, options).format(date.time);
  };

export const builtIns: Readonly<Record<string, BuiltIn>> = {
  plural(locale) {
    const counter = Counter.of(locale);
    return (value, singular, plural) => {
      const count = counter.count(value);
      if (!count) return '';
      const noun = count.category === 'one' ? toText(singular) : pluralOf(singular, plural);
      return `${count.text} ${noun}`;
    };
  },

  lplural: (locale) => (value, singular, plural, zero, withNumber) => {
    const count = Counter.of(locale).count(value);
    if (!count) return '';
    if (count.plain === '0' && zero != null) return zero;
    if (count.plain === '1') return singular;
    return (withNumber ? `${count.text} ` : '') + pluralOf(singular, plural);
  },

  count: byCategory('cardinal'),
  ordinal: byCategory('ordinal'),
  select: () => (value, forms: Forms) => forms[toText(value)] ?? forms.other,

  join: (locale) => (value, separator, last) => {
    const list = Array.isArray(value) || value instanceof Set ? [...value] : [value];
    const texts = list.map(toText).filter(Boolean);
    if (separator == null) return locale.intl(Intl.ListFormat).format(texts);
    const tail = texts.splice(-2).join(toText(last ?? separator));
    return [...texts, tail].join(toText(separator));
  },

  number: (locale) => (value, digits) =>
    digits == null
      ? (Counter.of(locale).count(value)?.text ?? '')
      : printNumber(locale, value, decimals(digits)),

  percent: (locale) => (value, digits) =>
    printNumber(locale, value, { style: 'percent', ...decimals(digits) }),

  currency: (locale) => (value, currency: string, digits) =>
    printNumber(locale, value, { style: 'currency', currency, ...decimals(digits) }),

  fileSize: (locale) => (value) => {
    let size = Number(toNumeric(value));
    let step = 0;
    // From 999.95, so that rounding never prints "1,000 kB".
    for (; Math.abs(size) >= 999.95 && step < SIZE_UNITS.length - 1; step++) size /= 1000;
    return printNumber(locale, size, {
      style: 'unit',
      unit: `${SIZE_UNITS[step]}byte`,
      unitDisplay: step ? 'short' : 'long',
      maximumFractionDigits: 1,
    });
  },

  date: byStyle('dateStyle', 'medium'),
  time: byStyle('timeStyle', 'short'),

  uppercase: (locale) => (value) => toText(value).toLocaleUpperCase(locale.tags[0]),
  lowercase: (locale) => (value) => toText(value).toLocaleLowerCase(locale.tags[0]),
  capitalize: (locale) => (value) =>
    toText(value).replace(/^./u, (first) => first.toLocaleUpperCase(locale.tags[0])),

  ellipsis: (locale) => (value, length: number) => {
    if (!(length >= 0)) throw new RangeError('it takes a length, as in ellipsis(20)');
    const text = toText(value);
    if (text.length <= length) return text;
    let seen = 0;
    let cut = 0;
    for (const index of graphemeStarts(text, locale.intl(Intl.Segmenter))) {
      if (++seen > length) return seen > 1 ? `${text.slice(0, cut)}…` : '';
      cut = index;
    }
    return text;
  },

  defaultValue: () => (value, text) => (value == null || value === '' ? text : value),

  // Half a surrogate pair would make the encoder throw.
  uriCmp: () => (value) => encodeURIComponent(toText(value).replace(/\p{Cs}/gu, '\uFFFD')),
};
