// Reads a number as people write it. `@internationalized/number` will not do: it rounds long
// numbers, knows the digits of six scripts, and takes `1,5` for 15.
import type { Locale } from '../../text/format/locale.js';
import { decimalOf } from './decimal.js';
import { withPlainDigits } from './digits.js';

interface Notation {
  point: string;
  group: string;
  /** The size of the other groups, and of the last. They are 2 and 3 in India. */
  sizes: number[];
}

export const LATIN: Intl.NumberFormatOptions = { numberingSystem: 'latn' };
/** Austria, for one, groups money in another way than other numbers. */
const MONEY: Intl.NumberFormatOptions = { style: 'currency', currency: 'EUR' };
const ARABIC: Notation = { point: '٫', group: '٬', sizes: [3, 3] };

/** Spaces and apostrophes come in several shapes, of which a keyboard has one. */
const asTyped = (text: string): string =>
  withPlainDigits(text)
    .replace(/\p{Zs}/gu, ' ')
    .replaceAll('’', "'")
    .replace(/[−–]/g, '-');

export function notationOf(locale: Locale, options?: Intl.NumberFormatOptions): Notation {
  const parts = locale.intl(Intl.NumberFormat, options).formatToParts(123456789.5);
  const all = (type: string): string[] =>
    parts.filter((it) => it.type === type).map(({ value }) => asTyped(value));
  return {
    point: all('decimal')[0],
    group: all('group')[0] ?? ' ',
    sizes: [-2, -1].map((at) => all('integer').at(at)?.length ?? 3),
  };
}

/** The digits before the point, if any separators among them are where they belong. */
function ungrouped(whole: string, { group, sizes }: Notation): string | undefined {
  if (/^\d*$/.test(whole)) return whole;
  const groups = whole.split(whole.includes(group) ? group : ' ');
  const fits = ([size, last]: number[]): boolean =>
    new RegExp(`^[1-9]\\d{0,${size - 1}}(_\\d{${size}})*_\\d{${last}}$`).test(groups.join('_'));
  return !whole.includes('_') && (fits([3, 3]) || fits(sizes)) ? groups.join('') : undefined;
}

function readDigits(text: string, notation: Notation): string | undefined {
  const [whole, fraction = '', ...more] = text.split(notation.point);
  const digits = ungrouped(whole, notation);
  if (digits === undefined || more.length > 0 || !/^\d*$/.test(fraction)) return undefined;
  return `${digits}.${fraction}`;
}

const currencySigns = new WeakMap<Locale, string[]>();

function signOf(currency: string, tags: readonly string[], isNarrow = false): string {
  const currencyDisplay = isNarrow ? 'narrowSymbol' : 'symbol';
  const format = new Intl.NumberFormat([...tags], { style: 'currency', currency, currencyDisplay });
  const sign = format.formatToParts(1).find(({ type }) => type === 'currency');
  return asTyped(sign?.value ?? '').trim() || currency;
}

const longestFirst = (signs: string[]): string[] => signs.sort((a, b) => b.length - a.length);

/** Each currency's code, and its sign in this language, such as `zł` in Polish. */
function currencySignsOf(locale: Locale): string[] {
  if (!currencySigns.has(locale)) {
    const signs = Intl.supportedValuesOf('currency').flatMap((it) => [it, signOf(it, locale.tags)]);
    currencySigns.set(locale, longestFirst(signs));
  }
  return currencySigns.get(locale)!;
}

const ownSigns = new Map<string, string[]>();

/** The ways to write one currency: its code, and its signs in this language and in English. */
function signsOf(currency: string, { tags }: Locale): string[] {
  const key = [currency, ...tags].join();
  if (!ownSigns.has(key)) {
    const signs = [tags, ['en'], ['en-001']].flatMap((it) => [
      signOf(currency, it),
      signOf(currency, it, true),
    ]);
    ownSigns.set(key, longestFirst([currency.toUpperCase(), ...signs]));
  }
  return ownSigns.get(key)!;
}

/** Takes one currency sign from before or after the digits. If a currency is named, it takes no other's. */
function withoutCurrency(text: string, locale: Locale, currency: string | undefined): string {
  const isOutside = (at: number, sign: string): boolean =>
    at >= 0 && !(/\d/.test(text.slice(0, at)) && /\d/.test(text.slice(at + sign.length)));
  const signs = currency
    ? signsOf(currency, locale)
    : [
        ...(/\p{L}/u.test(text) ? currencySignsOf(locale) : []),
        ...(/(US|R)?\$|\p{Sc}/u.exec(text)?.slice(0, 1) ?? []),
      ];
  const sign = signs.find((it) => isOutside(text.indexOf(it), it));
  return sign ? text.replace(sign, '') : text;
}

/** The decimal that a text stands for, or nothing if any of it cannot be read. */
export function readNumber(written: string, locale: Locale, currency?: string): string | undefined {
  const text = withoutCurrency(asTyped(written).trim(), locale, currency)
    .replace(/^ +| +$/g, '')
    // In a price such as `5,-`, the dash stands for no cents.
    .replace(/(?<=\d[.,])[-—]+$/, '');
  const [, negative] =
    /^\((.*)\)$/.exec(text) ?? /^-(.*)$/.exec(text) ?? /^(.*)-$/.exec(text) ?? [];
  const digits = (negative ?? text.replace(/^\+/, '')).replace(/^ +| +$/g, '');
  const own = notationOf(locale);
  // A `.` is the decimal point wherever it cannot be a group separator.
  const withDot = { ...own, point: '.', group: own.group === '.' ? ' ' : own.group };
  const others = [LATIN, MONEY].map((options) => notationOf(locale, options));
  for (const notation of [own, ...others, ARABIC, withDot]) {
    const size = readDigits(digits, notation);
    if (size !== undefined) return decimalOf(negative === undefined ? size : `-${size}`);
  }
  return undefined;
}
