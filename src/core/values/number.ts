import { compareDecimals, decimalOf, numberLike } from './decimal.js';
import { withoutMarks } from './digits.js';
import { LATIN, notationOf, readNumber } from './read-number.js';
import { asText, compareQuantities, isBlank, ValueType, type Parsed } from './value-type.js';

export interface NumberStyle {
  /** No group separators, currency sign or marks of direction, as in a field. */
  plain?: boolean;
  /** A text with another currency's sign is refused. */
  currency?: string;
  /** The fewest decimals to show. A value that has more is never rounded. */
  digits?: number;
}

/** A number, a `bigint`, or a text such as `"12.50"`. */
export class NumberType extends ValueType {
  readonly #style: NumberStyle;

  constructor(language: string, style: NumberStyle = {}) {
    super(language);
    this.#style = style;
  }

  has(value: unknown): boolean {
    return typeof value === 'number' ? !Number.isNaN(value) : decimalOf(value) !== undefined;
  }

  format(value: unknown): string {
    const decimal = decimalOf(value);
    if (decimal === undefined) return asText(value);
    const { plain, currency, digits } = this.#style;
    const options: Intl.NumberFormatOptions = {
      ...(plain ? { useGrouping: false } : currency && { style: 'currency', currency }),
    };
    const fewest =
      digits ??
      this.locale.intl(Intl.NumberFormat, options).resolvedOptions().minimumFractionDigits!;
    const [whole, given = ''] = decimal.split('.');
    const fraction = given.padEnd(fewest, '0');
    // `Intl` prints only so many decimals, so it lays out one, and the real ones take its place.
    const places = fraction ? 1 : 0;
    const text = this.locale
      .intl(Intl.NumberFormat, {
        ...options,
        minimumFractionDigits: places,
        maximumFractionDigits: places,
      })
      .formatToParts(whole as Intl.StringNumericLiteral)
      .map(({ type, value: part }) => (type === 'fraction' ? this.#spell(fraction) : part))
      .join('');
    return plain ? withoutMarks(text) : text;
  }

  override export(value: unknown): string {
    return decimalOf(value)?.replace('.', notationOf(this.locale, LATIN).point) ?? asText(value);
  }

  parse(text: string, previous?: unknown): Parsed {
    if (isBlank(text)) return { value: null };
    const decimal = readNumber(text, this.locale, this.#style.currency);
    return decimal === undefined ? undefined : { value: numberLike(previous, decimal) };
  }

  protected order(a: unknown, b: unknown): number {
    if (typeof a === 'number' && typeof b === 'number') return compareQuantities(a, b);
    const [first, second] = [decimalOf(a), decimalOf(b)];
    const rough = compareQuantities(Number(first ?? a), Number(second ?? b));
    return rough || first === second ? rough : compareDecimals(first!, second!);
  }

  /** Digits in the language's own script. */
  #spell(digits: string): string {
    const { format } = this.locale.intl(Intl.NumberFormat);
    return digits.replace(/\d/g, (digit) => format(Number(digit)));
  }
}
