import { Locale } from '../../text/format/locale.js';
import { foldText } from './fold-text.js';

/** What a text means. It is `undefined` for a text that cannot be read whole. */
export type Parsed = { value: unknown } | undefined;

/** What a filter asks of a value. Every part that is given must hold, and bounds are included. */
export interface Condition {
  in?: readonly unknown[];
  min?: unknown;
  max?: unknown;
  contains?: string;
  empty?: boolean;
}

export const asText = (value: unknown): string => String(value ?? '');

export const isBlank = (value: unknown): boolean =>
  value == null || (typeof value === 'string' && !value.trim());

export const compareQuantities = <T>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0);

/** Whether storing `b` in place of `a` would change nothing. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  return a === b || Object.is(a ?? null, b ?? null);
}

/** How the values of one type are shown, read, ordered, filtered and exported in one language. */
export abstract class ValueType {
  protected readonly locale: Locale;
  protected readonly collate: (a: string, b: string) => number;

  constructor(language: string) {
    this.locale = Locale.of(language);
    this.collate = this.locale.intl(Intl.Collator, { numeric: true }).compare;
  }

  /** Whether a value is of this type. Any other is shown as it is, and sorts after those that are. */
  abstract has(value: unknown): boolean;

  /** The text that a person sees. */
  abstract format(value: unknown): string;

  /** Reads what `format`, `export` or a person wrote, as a value of the same kind as `previous`. */
  abstract parse(text: string, previous?: unknown): Parsed;

  /** The ascending order of two values that it `has`. */
  protected abstract order(a: unknown, b: unknown): number;

  /** The text for a spreadsheet. */
  export(value: unknown): string {
    return this.format(value);
  }

  /** Orders any two values. Missing ones go last, also when `sign` is -1 for descending. */
  compare(a: unknown, b: unknown, sign: 1 | -1 = 1): number {
    const hasA = this.has(a);
    if (hasA !== this.has(b)) return hasA ? -1 : 1;
    if (hasA) return sign * this.order(a, b);
    if (isBlank(a) || isBlank(b)) return Number(isBlank(a)) - Number(isBlank(b));
    return sign * this.collate(String(a), String(b));
  }

  matches(value: unknown, { in: among, min, max, contains, empty }: Condition): boolean {
    // Every comparison with NaN is false.
    const against = (bound: unknown): number =>
      this.has(value) && this.has(bound) ? this.orderAgainst(value, bound) : NaN;
    const equals = (it: unknown): boolean => (isBlank(it) ? isBlank(value) : against(it) === 0);
    return (
      (empty === undefined || empty === isBlank(value)) &&
      (among === undefined || among.some(equals)) &&
      (isBlank(min) || against(min) >= 0) &&
      (isBlank(max) || against(max) <= 0) &&
      (!contains || foldText(this.format(value)).includes(foldText(contains)))
    );
  }

  /** Orders a value and a filter's bound. */
  protected orderAgainst(value: unknown, bound: unknown): number {
    return this.order(value, bound);
  }
}
