import type { Locale } from '../format/locale.js';

/** A number as Ext reads one, or `NaN`. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  const isText = typeof value === 'string' && value.trim() !== '';
  return isText || typeof value === 'bigint' ? Number(value) : NaN;
}

function separatorsOf(locale: Locale): { group: string; decimal: string } {
  const parts = locale
    .intl(Intl.NumberFormat, { numberingSystem: 'latn' })
    .formatToParts(1e6 + 0.5);
  const find = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  return { group: find('group'), decimal: find('decimal') };
}

/**
 * Prints a number by a pattern such as `$0,000.00##`. A comma anywhere turns grouping on, and each
 * `#` at the end is a decimal that may be left out. With `/i` the pattern has the locale's marks.
 */
export function printNumber(value: number, written: string, locale: Locale): string {
  if (Number.isNaN(value)) return '';
  const { group, decimal } = separatorsOf(locale);
  const isLocal = written.endsWith('/i');
  const pattern = isLocal ? written.slice(0, -2) : written;
  const [comma, point] = isLocal ? [group, decimal] : [',', '.'];
  const digits = new RegExp(`[\\d#,.]+(?:[${comma}][\\d#,.]+)*`).exec(pattern);

  const [, decimals = '', extra] = (digits?.[0] ?? '').replaceAll(comma, '').split(point);
  if (extra !== undefined) {
    throw new RangeError(`The number pattern "${written}" has more than one decimal mark.`);
  }
  if (!digits) return pattern;
  const fixed = Math.abs(value).toFixed(decimals.length);
  const [whole, fraction = ''] = fixed.includes('e') ? [fixed] : fixed.split('.');
  const required = decimals.replace(/#+$/, '').length;
  const kept = fraction.replace(/0+$/, '').padEnd(required, '0');

  const sign = value < 0 && Number(fixed) !== 0 ? '-' : '';
  const grouped = pattern.includes(comma) ? whole.replace(/\B(?=(?:\d{3})+$)/g, group) : whole;
  const number = sign + grouped + (kept && decimal + kept);
  return pattern.slice(0, digits.index) + number + pattern.slice(digits.index + digits[0].length);
}
