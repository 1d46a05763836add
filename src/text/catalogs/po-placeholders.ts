import { toNumeric } from '../format/counter.js';
import { read, toText } from '../format/values.js';
import { compileMatches, type Printer } from './catalog.js';
import type { PoEntry } from './po-entries.js';

/** How a value is printed, in the terms of `printf`. */
interface Conversion {
  flags?: string;
  width?: string;
  precision?: string;
  type?: string;
}

// There is no space among the flags, or "100% sure" would hold a placeholder.
const PERCENT =
  /%%|%(?:\((?<name>[^()]+)\)|(?<position>[1-9]\d*)\$)?(?<flags>[-+0']*)(?<width>[1-9]\d?)?(?:\.(?<precision>\d{0,2}))?(?:hh?|ll?|z)?(?<type>[sdiufFeEgGrxX])/;
const BRACES =
  /\{\{|\}\}|\{(?<path>[\p{L}\p{M}\p{N}_.]*)(?:![sr])?(?::(?<zero>0?)(?<size>[1-9]\d?)?(?:\.(?<digits>\d\d?))?(?<kind>[sdfFeEgGxX])?)?\}/u;
const PLACEHOLDER = new RegExp(`${PERCENT.source}|${BRACES.source}`, 'gu');

/** As in "50%igem" and "{n} %igem". */
const PERCENT_IN_WORD = /(?<=[\d}]\s?)%\p{L}{2}/uy;

const scientific = (value: number, decimals: number): string =>
  value.toExponential(decimals).replace(/(?<=e[+-])\d$/, '0$&');

/** `%g`: so many significant digits, with no zeros at the end. */
function general(value: number, digits: number): string {
  const text = scientific(value, digits - 1);
  const exponent = Number(text.split('e')[1]);
  const isPlain = exponent >= -4 && exponent < digits;
  return isPlain ? String(Number(text)) : text.replace(/\.?0*e/, 'e');
}

function printNumber(value: number, { precision = '6', type = 'd' }: Conversion): string {
  const [number, places] = [Number(value), Number(precision)];
  if (!Number.isFinite(number)) return String(value);
  if (/f/i.test(type)) return number.toFixed(places);
  if (/[eg]/i.test(type)) {
    const text = /e/i.test(type) ? scientific(number, places) : general(number, places || 1);
    return /[EG]/.test(type) ? text.toUpperCase() : text;
  }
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

/** Compiles a translation. Its entry's flags, or else its `msgid`, say what is a placeholder. */
export function compilePoText(text: string, { flags, id, pluralId }: PoEntry): Printer {
  const hasBraceEscapes = flags.some((flag) => /^(?:python-brace|csharp)-format$/.test(flag));
  const hasFlag = (pattern: RegExp): boolean => flags.some((flag) => pattern.test(flag));
  const isPrintf = hasFlag(/^(?:c|python|javascript|php|ruby|perl)-format$/);
  const isPercentText =
    !isPrintf && (hasBraceEscapes || hasFlag(/^no-(?:c|python|javascript|php)-format$/));
  // A `msgid` with no space may be only a key, which says nothing of the placeholders.
  const isPlainSentence =
    pluralId === undefined && /\s/.test(id) && !PERCENT.test(id.replaceAll('%%', ''));
  // In Turkish, "{n}% off" is "%{n} indirim".
  const isPercentage = (name: string): boolean =>
    hasBraceEscapes || `${id} ${pluralId}`.replaceAll('%{', '').includes(name);
  const source = text.replace(/%%|%(\{\w+\})/g, (written, name?: string) =>
    name && !isPercentage(name) ? name : written,
  );
  let unnamed = 0;

  function isOnlyPercent(at: number): boolean {
    PERCENT_IN_WORD.lastIndex = at;
    return !isPrintf && (isPlainSentence || PERCENT_IN_WORD.test(source));
  }

  return compileMatches(source, PLACEHOLDER, ({ 0: written, index, groups = {} }) => {
    const isPercent = written[0] === '%';
    if (isPercent ? isPercentText : flags.includes('no-python-brace-format')) return written;
    if (written === '%%') return '%';
    if (written === '{{' || written === '}}') return hasBraceEscapes ? written[0] : written;

    const { name, position, path, zero, size, digits, kind } = groups;
    if (isPercent && !name && !position && isOnlyPercent(index)) return written;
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
