// A decimal is a text such as `-1234.50`. Unlike a JavaScript number, it holds every digit.
import { compareQuantities } from './value-type.js';

const NUMERIC = /^([-−+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,3}))?$/i;

/** The decimal of a number, or of a text that writes one as programs do. */
export function decimalOf(value: unknown): string | undefined {
  if (!['number', 'bigint', 'string'].includes(typeof value)) return undefined;
  const [found, sign, whole, fraction = '', exponent = 0] =
    NUMERIC.exec(String(value).trim()) ?? [];
  if (!found) return undefined;
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, '0');
  const [before, after] = [digits.slice(0, Math.max(point, 0)), digits.slice(Math.max(point, 0))];
  const size = (before.replace(/^0+/, '') || '0') + (after && `.${after}`);
  if (!Number.isFinite(Number(size))) return undefined;
  return sign && sign !== '+' && /[1-9]/.test(size) ? `-${size}` : size;
}

export function compareDecimals(a: string, b: string): number {
  const places = Math.max(...[a, b].map((it) => it.split('.')[1]?.length ?? 0));
  const scaled = (decimal: string): bigint => {
    const [whole, fraction = ''] = decimal.split('.');
    return BigInt(whole + fraction.padEnd(places, '0'));
  };
  return compareQuantities(scaled(a), scaled(b));
}

/** A decimal as a value of the same kind as `previous`. It stays a text if a number would round it. */
export function numberLike(previous: unknown, decimal: string): number | bigint | string {
  if (typeof previous === 'string' && decimalOf(previous) !== undefined) return decimal;
  if (typeof previous === 'bigint' && !decimal.includes('.')) return BigInt(decimal);
  const number = Number(decimal);
  return compareDecimals(decimalOf(number)!, decimal) === 0 ? number : decimal;
}
