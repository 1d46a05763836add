import type { Formatter } from '../format/built-ins.js';
import type { Context } from '../format/context.js';
import { MAX_OUTPUT, TOO_MUCH_OUTPUT } from '../format/limits.js';
import { toText } from '../format/values.js';
import { compileArithmetic } from './arithmetic.js';
import { printDate } from './date-pattern.js';
import { decodeHtml, encodeHtml, strip } from './html.js';
import { printNumber, toNumber } from './number-pattern.js';

const SIZE_UNITS = ['KB', 'MB', 'GB'];

/** As JavaScript's arithmetic reads a value, so that null and the empty text are 0. */
const toOperand = (value: unknown): number =>
  value === null || value === '' || typeof value === 'boolean' ? Number(value) : toNumber(value);

const onText =
  (change: (text: string, ...args: never[]) => string): Formatter =>
  (value, ...args) =>
    change(toText(value), ...(args as never[]));

function lessThanElse(
  value: unknown,
  threshold: unknown,
  below: unknown,
  above: unknown,
  equal = above,
): unknown {
  const difference = (toNumber(value) || 0) - (toNumber(threshold) || 0);
  if (difference === 0) return equal;
  return difference < 0 ? below : above;
}

function ellipsis(text: string, length: number, atWord?: boolean): string {
  if (!(text.length > length)) return text;
  const head = text.slice(0, Math.max(0, length - 2));
  const wordEnd = atWord ? Math.max(...[...' .!?'].map((mark) => head.lastIndexOf(mark))) : -1;
  const end = wordEnd >= Math.max(0, length - 15) ? wordEnd : Math.max(0, length - 3);
  // Never half a surrogate pair.
  return `${text.slice(0, end).replace(/\p{Cs}$/u, '')}...`;
}

function fileSize(value: unknown): string {
  const size = toNumber(value);
  if (Number.isNaN(size)) return '';
  if (size < 1024) return size === 1 ? '1 byte' : `${size} bytes`;
  const power = SIZE_UNITS.findLastIndex((_, index) => size >= 1024 ** (index + 1));
  return `${Math.round((size * 10) / 1024 ** (power + 1)) / 10} ${SIZE_UNITS[power]}`;
}

function attributes(value: unknown): string {
  if (typeof value !== 'object' || value === null) return toText(value);
  const declaration = ([name, setting]: [string, unknown]): string =>
    `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}:${toText(setting)};`;
  const attribute = ([name, setting]: [string, unknown]): string => {
    const isStyles = name === 'style' && setting instanceof Object;
    const text = isStyles ? Object.entries(setting).map(declaration).join('') : toText(setting);
    return `${encodeHtml(name)}="${encodeHtml(text)}" `;
  };
  return Object.entries(value).map(attribute).join('');
}

/** The formatters of `Ext.util.Format`. Those that it shares with `format` are not repeated. */
export function extFormatters(context: Context): Record<string, Formatter> {
  const { locale, timeZone } = context;

  const repeat = (text: string, times: number): string =>
    text.length * times > MAX_OUTPUT
      ? context.fail(TOO_MUCH_OUTPUT, 0)
      : text.repeat(Math.max(0, times));

  const currency: Formatter = (value, sign, decimals: number = 2, atEnd, spacer) => {
    const amount = toOperand(value);
    const digits = printNumber(Math.abs(amount), `0,0.${repeat('0', decimals)}`, locale);
    const parts = [toText(sign) || '$', toText(spacer), digits];
    return digits && (amount < 0 ? '-' : '') + (atEnd === true ? parts.reverse() : parts).join('');
  };

  return {
    number: (value, pattern) =>
      pattern ? printNumber(toNumber(value), toText(pattern), locale) : value,
    currency,
    usMoney: (value) => currency(value, '$', 2),
    percent(value, pattern) {
      const digits = printNumber(toOperand(value) * 100, toText(pattern) || '0', locale);
      return digits && `${digits}%`;
    },
    round(value, precision: number = 0) {
      const scale = 10 ** precision;
      const number = toOperand(value);
      if (Number.isNaN(number)) return '';
      return typeof precision === 'number' ? Math.round(number * scale) / scale : number;
    },
    hex(value, digits: number = 0) {
      const text = (Math.trunc(toNumber(value)) || 0).toString(16);
      const padded = repeat('0', Math.abs(digits) - text.length) + text;
      return digits < 0 ? padded.slice(digits) : padded;
    },
    math: (value, tail) => compileArithmetic(toText(tail), context, 0)(value),
    fileSize,
    date: (value, pattern) => printDate(value, toText(pattern) || 'm/d/Y', locale, timeZone),

    defaultValue: (value, other) => (value === undefined || value === '' ? other : value),
    undef: (value) => value ?? '',
    nbsp: (value, strict) =>
      (strict === false ? !value : value == null || value === '') ? '\u00a0' : value,
    or: (value, other) => value || other,
    pick: (value, ...choices) =>
      (typeof value === 'number' && choices[value]) || choices[value ? 1 : 0],
    toggle: (value, one, other) => (value === one ? other : one),
    lessThanElse,
    sign: (value, negative, positive, zero) => lessThanElse(value, 0, negative, positive, zero),

    ellipsis: onText(ellipsis),
    uncapitalize: onText((text) => text.replace(/^./u, (first) => first.toLowerCase())),
    trim: onText((text) => text.trim()),
    substr: onText((text, start: number, length: number = Infinity) =>
      text.slice(start).slice(0, Math.max(0, length)),
    ),
    leftPad: onText((text, size: number, filler: unknown) => {
      const fill = toText(filler) || ' ';
      return repeat(fill, Math.ceil((size - text.length) / fill.length)) + text;
    }),
    repeat(count, text, separator) {
      const between = toText(separator);
      return repeat(between + toText(text), toNumber(count) || 0).slice(between.length);
    },
    word: onText(
      (text, index: number = 0, separator?: string) => text.split(separator || /\W+/)[index] ?? '',
    ),

    htmlEncode: onText(encodeHtml),
    htmlDecode: onText(decodeHtml),
    nl2br: onText((text) => text.replace(/\r?\n/g, '<br/>')),
    stripTags: onText((text) => strip(text, /<[^>]/g, />/g)),
    stripScripts: onText((text) => strip(text, /<script/gi, /<\/script>/gi)),
    attributes,
    escape: onText((text) => text.replace(/['\\]/g, '\\$&')),
    escapeRegex: onText((text) => text.replace(/[-.*+?^${}()|[\]/\\]/g, '\\$&')),
    uri: onText((text) => encodeURI(text.replace(/\p{Cs}/gu, '\uFFFD'))),
  };
}
