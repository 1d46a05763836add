import { dayFrom, dayOf, onDay, timeOf } from './days.js';
import { withPlainDigits } from './digits.js';
import { asText, compareQuantities, isBlank, ValueType, type Parsed } from './value-type.js';

export interface DateStyle {
  /** As `2026-03-01`, whatever the language. */
  plain?: boolean;
}

const IN_DIGITS: Intl.DateTimeFormatOptions = {
  year: 'numeric',
  month: '2-digit',
  day: '2-digit',
  calendar: 'gregory',
  timeZone: 'UTC',
};

const THREE_NUMBERS = /^ *(\d+)[ ./-]+(\d+)[ ./-]+(\d+)[ .]*$/;
const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
/** A day that every month has. */
const PLAIN_DAY = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])$/;

/** A day or a moment: an ISO text, a `Date`, or a timestamp in milliseconds. */
export class DateType extends ValueType {
  readonly #style: DateStyle;

  constructor(language: string, style: DateStyle = {}) {
    super(language);
    this.#style = style;
  }

  has(value: unknown): boolean {
    // A sort asks this millions of times, so the usual values take a short cut.
    if (value instanceof Date) return !Number.isNaN(value.getTime());
    return (typeof value === 'string' && PLAIN_DAY.test(value)) || dayOf(value) !== undefined;
  }

  format(value: unknown): string {
    const day = dayOf(value);
    if (!day || this.#style.plain) return day ?? asText(value);
    const text = this.locale.intl(Intl.DateTimeFormat, IN_DIGITS).format(Date.parse(day));
    // Kyrgyz writes year-day-month, which would be read back as an ISO day.
    return ISO_DAY.test(text) ? day : text;
  }

  override export(value: unknown): string {
    return dayOf(value) ?? asText(value);
  }

  parse(text: string, previous?: unknown): Parsed {
    if (isBlank(text)) return { value: null };
    const day = this.#readDay(withPlainDigits(text).trim());
    return day === undefined ? undefined : { value: onDay(previous, day) };
  }

  protected order(a: unknown, b: unknown): number {
    const isDay = (it: unknown): boolean =>
      typeof it === 'string' && it.length === 10 && it[4] === '-';
    if ((isDay(a) && isDay(b)) || (a instanceof Date && b instanceof Date))
      return compareQuantities(a, b);
    return timeOf(a) - timeOf(b);
  }

  /** A bound takes in the whole of its day. */
  protected override orderAgainst(value: unknown, bound: unknown): number {
    return compareQuantities(dayOf(value), dayOf(bound));
  }

  /** Reads an ISO day, or three numbers in the language's order. The year needs all four digits. */
  #readDay(text: string): string | undefined {
    const parts = this.locale.intl(Intl.DateTimeFormat, IN_DIGITS).formatToParts(0);
    const isNumber = ({ type }: Intl.DateTimeFormatPart): boolean =>
      /^(year|month|day)$/.test(type);
    const words = parts
      .filter((it) => !isNumber(it))
      .map(({ value }) => withPlainDigits(value).trim());
    const bare = words.reduce((rest, word) => (word ? rest.replace(word, ' ') : rest), text);
    const numbers = THREE_NUMBERS.exec(bare)?.slice(1) ?? [];
    const order: string[] = ISO_DAY.test(text)
      ? ['year', 'month', 'day']
      : parts.filter(isNumber).map(({ type }) => type);
    const [year, month, day] = ['year', 'month', 'day'].map((it) => numbers[order.indexOf(it)]);
    return year?.length === 4 ? dayFrom(Number(year), Number(month), Number(day)) : undefined;
  }
}
