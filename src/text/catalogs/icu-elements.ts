import {
  TYPE,
  type DateElement,
  type ExtendedNumberFormatOptions,
  type MessageFormatElement,
  type NumberElement,
  type PluralElement,
  type SelectElement,
  type TimeElement,
} from '@formatjs/icu-messageformat-parser';
import { Counter, toNumeric } from '../format/counter.js';
import { MAX_DEPTH, TOO_DEEP } from '../format/limits.js';
import type { Locale } from '../format/locale.js';
import { read, toText } from '../format/values.js';
import { inSequence, namingId, type Printer } from './catalog.js';
import { datePrinter } from './date-printer.js';

/** The context of the elements that are being compiled. */
interface Surroundings {
  id: string;
  locale: Locale;
  /** Prints the `#` of the nearest plural. */
  pound?: Printer;
  depth?: number;
}

type Styles<Options> = Readonly<Record<string, Options | undefined>>;

const NUMBER_STYLES: Styles<ExtendedNumberFormatOptions> = {
  integer: { maximumFractionDigits: 0 },
  percent: { style: 'percent' },
  currency: { style: 'currency' },
};

const DIGIT_PATTERN = /^(?=.*[#0])([#,]*[0,]*)(?:\.(0*)(#*))?(%?)$/;

/** The options that a pattern such as `#,##0.00` stands for. */
function patternOptions(pattern: string): ExtendedNumberFormatOptions | undefined {
  const [, whole, zeros = '', optional = '', percent] = DIGIT_PATTERN.exec(pattern) ?? [];
  if (whole === undefined) return undefined;
  return {
    style: percent ? 'percent' : 'decimal',
    useGrouping: whole.includes(','),
    minimumIntegerDigits: whole.replace(/[#,]/g, '').length || 1,
    minimumFractionDigits: zeros.length,
    maximumFractionDigits: zeros.length + optional.length,
  };
}

const DAY = { day: 'numeric', year: 'numeric' } as const;
const DATE_STYLES: Styles<Intl.DateTimeFormatOptions> = {
  short: { ...DAY, month: 'numeric', year: '2-digit' },
  medium: { ...DAY, month: 'short' },
  long: { ...DAY, month: 'long' },
  full: { ...DAY, month: 'long', weekday: 'long' },
};

const MINUTE = { hour: 'numeric', minute: 'numeric' } as const;
const SECOND = { ...MINUTE, second: 'numeric' } as const;
const TIME_STYLES: Styles<Intl.DateTimeFormatOptions> = {
  short: MINUTE,
  medium: SECOND,
  long: { ...SECOND, timeZoneName: 'short' },
  full: { ...SECOND, timeZoneName: 'short' },
};

function compileNumber(
  { value: name, style }: NumberElement,
  { id, locale }: Surroundings,
): Printer {
  const styled =
    typeof style === 'string'
      ? (NUMBER_STYLES[style] ?? patternOptions(style))
      : style?.parsedOptions;
  const { scale = 1, ...options } = styled ?? {};
  const formatIn = (currency: unknown): Intl.NumberFormat =>
    locale.intl(Intl.NumberFormat, { ...options, currency } as Intl.NumberFormatOptions);
  // ICU would take the currency from the country, which `Intl` does not do.
  const needsCurrency = options.style === 'currency' && !options.currency;
  const fixed = needsCurrency ? undefined : formatIn(options.currency);
  return (values) => {
    const number = toNumeric(read(values, name));
    if (number === undefined) return '';
    const format = fixed ?? namingId(id, () => formatIn(read(values, 'currency')));
    return format.format(scale === 1 ? number : Number(number) * scale);
  };
}

function compileDate(element: DateElement | TimeElement, locale: Locale): Printer {
  const { type, value: name, style } = element;
  const [styles, usual] = type === TYPE.date ? [DATE_STYLES, {}] : [TIME_STYLES, SECOND];
  const options = (typeof style === 'string' ? styles[style] : style?.parsedOptions) ?? usual;
  const print = datePrinter(locale, options);
  return (values) => print(read(values, name));
}

const compileOptions = (
  { options }: PluralElement | SelectElement,
  around: Surroundings,
): Map<string, Printer> =>
  new Map(Object.entries(options).map(([key, { value }]) => [key, compileElements(value, around)]));

function compilePlural(element: PluralElement, around: Surroundings): Printer {
  const { value: name, offset, pluralType } = element;
  const counter = Counter.of(around.locale, pluralType);
  const lessOffset = (value: unknown): unknown => {
    if (!offset || toNumeric(value) === undefined) return value;
    return typeof value === 'bigint' ? value - BigInt(offset) : Number(value) - offset;
  };
  const pound: Printer = (values) => counter.count(lessOffset(read(values, name)))?.text ?? '';
  const forms = compileOptions(element, { ...around, pound });
  const exact = new Map(
    [...forms].flatMap(([key, form]) => (key[0] === '=' ? [[Number(key.slice(1)), form]] : [])),
  );
  return (values) => {
    const value = read(values, name);
    const count = counter.count(lessOffset(value));
    if (!count) return '';
    return (exact.get(Number(value)) ?? forms.get(count.category) ?? forms.get('other')!)(values);
  };
}

function compileElement(element: MessageFormatElement, around: Surroundings): string | Printer {
  switch (element.type) {
    case TYPE.literal:
      return element.value;
    case TYPE.argument:
      return (values) => {
        const value = read(values, element.value);
        return value === false ? '' : toText(value);
      };
    case TYPE.number:
      return compileNumber(element, around);
    case TYPE.date:
    case TYPE.time:
      return compileDate(element, around.locale);
    case TYPE.select: {
      const forms = compileOptions(element, around);
      return (values) =>
        (forms.get(toText(read(values, element.value))) ?? forms.get('other')!)(values);
    }
    case TYPE.plural:
      return compilePlural(element, around);
    case TYPE.pound:
      return around.pound ?? '#';
    case TYPE.tag: {
      const { value: tag, children } = element;
      return inSequence([`<${tag}>`, compileElements(children, around), `</${tag}>`]);
    }
  }
}

/** Turns what FormatJS's parser gives into closures. */
export function compileElements(
  elements: readonly MessageFormatElement[],
  around: Surroundings,
): Printer {
  const { depth = 0 } = around;
  if (depth > MAX_DEPTH) throw new RangeError(TOO_DEEP);
  const inside = { ...around, depth: depth + 1 };
  return inSequence(elements.map((element) => compileElement(element, inside)));
}
