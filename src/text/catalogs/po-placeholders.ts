import { toNumeric } from '../format/counter.js';
import { read, toText } from '../format/values.js';
import { compileMatches, type Printer } from './catalog.js';

/** How a value is printed, in the terms of `printf`. */
interface Conversion {
  flags?: string;
  width?: string;
  precision?: string;
  type?: string;
}

// There is no space among the flags, or "100% sure" would hold a placeholder.
const PERCENT =
  /%%|%(?:\((?<name>[^()]+)\)|(?<position>[1-9]\d*)\$)?(?<flags>[-+0']*)(?<width>[1-9]\d?)?(?:\.(?<precision>\d{0,2}))?(?:hh?|ll?|z)?(?<type>[sdiufrxX])/;
const BRACES =
  /\{\{|\}\}|\{(?<path>[\p{L}\p{M}\p{N}_.]*)(?:![sr])?(?::(?<zero>0?)(?<size>[1-9]\d?)?(?:\.(?<digits>\d\d?))?(?<kind>[sdfxX])?)?\}/u;
const PLACEHOLDER = new RegExp(`${PERCENT.source}|${BRACES.source}`, 'gu');

function printNumber(value: number, { precision = '6', type }: Conversion): string {
  if (type === 'f') return Number(value).toFixed(Number(precision));
  if (!Number.isFinite(Number(value))) return String(value);
  const whole = BigInt(/^-?\d+$/.test(String(value)) ? value : Math.trunc(value));
  const digits = whole.toString(type === 'x' || type === 'X' ? 16 : 10);
  return type === 'X' ? digits.toUpperCase() : digits;
}

function convert(value: unknown, conversion: Conversion): string {
  const { flags = '', width, precision, type = 's' } = conversion;
  const number = 'sr'.includes(type) ? undefined : toNumeric(value);
  let text = number === undefined ? toText(value) : printNumber(number, conversion);
  if (type === 's' && precision !== undefined)
    text = [...text].slice(0, Number(precision)).join('');
  if (type === 'r' && typeof value === 'string') text = `'${text}'`;
  if (number !== undefined && number >= 0 && flags.includes('+')) text = `+${text}`;

  const size = Number(width ?? 0);
  if (flags.includes('-')) return text.padEnd(size);
  if (number === undefined || !flags.includes('0')) return text.padStart(size);
  return text.replace(/^[+-]?/, (sign) => sign + '0'.repeat(Math.max(0, size - text.length)));
}

/** Compiles a translation. `flags` are those of its entry, such as `python-brace-format`. */
export function compilePoText(text: string, flags: readonly string[]): Printer {
  const hasBraceEscapes = flags.some((flag) => /^(?:python-brace|csharp)-format$/.test(flag));
  const hasFlag = (pattern: RegExp): boolean => flags.some((flag) => pattern.test(flag));
  const isPercentText =
    !hasFlag(/^(?:c|python|javascript|php)-format$/) &&
    (hasBraceEscapes || hasFlag(/^no-(?:c|python|javascript|php)-format$/));
  // Only these write `%{name}`. Elsewhere it is a percent sign before a number, as in Turkish.
  const source = hasFlag(/^(?:ruby|elixir)-format$/)
    ? text.replace(/%%|%(?=\{\w+\})/g, (sign) => (sign === '%' ? '' : sign))
    : text;
  let unnamed = 0;

  return compileMatches(source, PLACEHOLDER, ({ 0: written, groups = {} }) => {
    const isPercent = written[0] === '%';
    if (isPercent ? isPercentText : flags.includes('no-python-brace-format')) return written;
    if (written === '%%') return '%';
    if (written === '{{' || written === '}}') return hasBraceEscapes ? written[0] : written;

    const { name, position, path, zero, size, digits, kind } = groups;
    const named = name ? [name] : path && path.split('.');
    const keys = named || [String(position ? Number(position) - 1 : unnamed++)];
    const isNumbered = /^\d+$/.test(keys[0]);
    const conversion = isPercent
      ? groups
      : { flags: zero, width: size, precision: digits, type: kind };
    return (values) => {
      let value = keys.reduce(read, values);
      if (value === undefined && isNumbered) value = read(values, 'count');
      // Gettext leaves it too, and it may be no placeholder at all, as in the date format "%d.%m".
      return value === undefined ? written : convert(value, conversion);
    };
  });
}
