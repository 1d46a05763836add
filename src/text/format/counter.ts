import { Locale } from './locale.js';

/** A number as it is printed, and the plural form that agrees with that. */
export interface Count {
  /** In the locale's digits, with its separators. */
  text: string;
  /** The same digits in plain notation, such as `-1234.50`. */
  plain: string;
  category: Intl.LDMLPluralRule;
}

const NUMERIC = /^[+-]?(?=\.?\d)\d*(?:\.(\d*))?(e[+-]?\d+)?$/i;

/** The value in a form that `Intl.NumberFormat` prints without loss, if it is a number at all. */
export function toNumeric(value: unknown): number | undefined {
  const isNumeric =
    typeof value === 'string'
      ? NUMERIC.test(value.trim())
      : typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value));
  return isNumeric ? (value as number) : undefined;
}

/** Options for exactly so many decimals, or for the default if there is no number. */
export function decimals(digits: unknown): Intl.NumberFormatOptions {
  const count = digits as number | undefined;
  return { minimumFractionDigits: count, maximumFractionDigits: count, signDisplay: 'negative' };
}

const counters = {
  cardinal: new WeakMap<Locale, Counter>(),
  ordinal: new WeakMap<Locale, Counter>(),
};

/**
 * Prints counts and finds their plural category. Whole numbers mostly use a cache instead of
 * `Intl`.
 */
export class Counter {
  readonly #locale: Locale;
  readonly #type: Intl.PluralRuleType;
  readonly #numbers: Intl.NumberFormat;
  /** The mark between groups, if the locale writes Latin digits in threes. */
  readonly #separator: string | undefined;
  /** Some locales leave 1000, or even 10000, ungrouped. */
  readonly #groupsFrom: number;
  readonly #categories = new Array<Intl.LDMLPluralRule | undefined>(2000);

  private constructor(locale: Locale, type: Intl.PluralRuleType) {
    this.#locale = locale;
    this.#type = type;
    const numbers = (this.#numbers = locale.intl(Intl.NumberFormat, decimals(undefined)));
    this.#separator = /^1(\D)234\1(?:567)\1(?:890)$/.exec(numbers.format(1234567890))?.[1];
    this.#groupsFrom = numbers.format(1000) === '1000' ? 1e6 : 0;
  }

  static of(locale: Locale, type: Intl.PluralRuleType = 'cardinal'): Counter {
    const known = counters[type];
    return known.get(locale) ?? known.set(locale, new Counter(locale, type)).get(locale)!;
  }

  /** Returns nothing for a value that is not a number. */
  count(value: unknown): Count | undefined {
    if (Number.isSafeInteger(value) && (value as number) >= 0) return this.#whole(value as number);
    const numeric = toNumeric(value);
    if (numeric === undefined) return undefined;
    const written = typeof value === 'string' ? NUMERIC.exec(value.trim()) : null;
    const digits = decimals(
      written?.[1] && !written[2] ? Math.min(written[1].length, 20) : undefined,
    );
    const plain = Locale.of().intl(Intl.NumberFormat, digits).format(numeric).replaceAll(',', '');
    const text = this.#locale.intl(Intl.NumberFormat, digits).format(numeric);
    return { text, plain, category: this.#categoryOf(plain) };
  }

  #whole(value: number): Count {
    const plain = String(value);
    // Past 1,000 the rules look only at the last three digits, unless those are all zero.
    const like = value < 1000 ? value : 1000 + (value % 1000);
    const category =
      like === 1000
        ? this.#categoryOf(plain)
        : (this.#categories[like] ??= this.#categoryOf(plain));
    if (!this.#separator || (value >= 1000 && value < this.#groupsFrom)) {
      return { text: this.#numbers.format(value), plain, category };
    }
    let end = plain.length % 3 || 3;
    let text = plain.slice(0, end);
    for (; end < plain.length; end += 3) text += this.#separator + plain.slice(end, end + 3);
    return { text, plain, category };
  }

  /** `PluralRules` rounds long numbers, so it is asked about a short one with the same ending. */
  #categoryOf(plain: string): Intl.LDMLPluralRule {
    const shorten = (digits: string): string =>
      digits.length > 7 ? +/[1-9]/.test(digits.slice(0, -6)) + digits.slice(-6) : digits;
    const [whole, fraction = ''] = plain.replace('-', '').split('.').map(shorten);
    const options = { type: this.#type, ...decimals(fraction.length) };
    return this.#locale.intl(Intl.PluralRules, options).select(Number(`${whole}.${fraction}`));
  }
}
