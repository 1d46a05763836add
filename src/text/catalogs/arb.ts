// Flutter's ARB: ICU messages, each of which may be described under its id with an `@` before it.
import {
  TYPE,
  type MessageFormatElement,
  type PluralElement,
} from '@formatjs/icu-messageformat-parser';
import type { Locale } from '../format/locale.js';
import { read } from '../format/values.js';
import { parseIcu } from './icu-syntax.js';

/** The number formats of a placeholder, as ICU skeletons. */
const NUMBER_FORMATS = new Map([
  ['compact', 'compact-short'],
  ['compactLong', 'compact-long'],
  ['compactCurrency', 'compact-short'],
  ['compactSimpleCurrency', 'compact-short'],
  ['decimalPercentPattern', 'percent'],
  ['percentPattern', 'percent'],
  ['scientificPattern', 'scientific'],
]);
const EXACT_FORMS = ['zero', 'one', 'two'];

export const isArb = (messages: object): boolean =>
  Object.keys(messages ?? {}).some(
    (key) =>
      key.startsWith('@@') ||
      (key[0] === '@' && typeof read(messages, key) === 'object' && key.slice(1) in messages),
  );

/** The currency and the decimals that a number's `optionalParameters` give, as ICU skeletons. */
function parametersOf(format: string, parameters: unknown): string[] {
  const [name, digits] = [read(parameters, 'name'), read(parameters, 'decimalDigits')];
  const decimals = typeof digits === 'number' ? [`.${'0'.repeat(digits)}`] : [];
  if (!/currency/i.test(format)) return decimals;
  // Flutter would take the currency from the country, which `Intl` does not do.
  if (!name) throw new Error('a currency needs its code in "optionalParameters.name".');
  return [`currency/${String(name)}`, ...decimals];
}

/** The ICU type and style that a placeholder's description asks for, if any. */
function styleOf(placeholder: unknown): string | undefined {
  const format = read(placeholder, 'format');
  if (typeof format !== 'string') return undefined;
  if (read(placeholder, 'type') === 'DateTime') {
    return /^[yMdEHhjms]+$/.test(format) ? `date, ::${format}` : undefined;
  }
  const parameters = parametersOf(format, read(placeholder, 'optionalParameters'));
  return `number, ::${[NUMBER_FORMATS.get(format) ?? 'group-auto', ...parameters].join(' ')}`;
}

/** To Flutter, `=1` and `one` are one form, for the count 1 and for the category. */
function withTwinForms(options: PluralElement['options']): PluralElement['options'] {
  const twins = EXACT_FORMS.flatMap((category, count) => {
    const form = options[`=${count}`] ?? options[category];
    return form ? [category, `=${count}`].map((key) => [key, form]) : [];
  });
  return { ...Object.fromEntries(twins), ...options };
}

/** Parses a message as Flutter reads it. `description` is the value of its `@` key. */
export function parseArb(
  text: string,
  description: unknown,
  locale: Locale,
  useEscaping = false,
): MessageFormatElement[] {
  const placeholders = read(description, 'placeholders');

  function adapt(elements: MessageFormatElement[], count?: string): MessageFormatElement[] {
    const namesCount = elements.some((it) => it.type === TYPE.argument && it.value === count);
    return elements.flatMap((element) => {
      // Flutter writes the count by its name, so beside that a `#` is text.
      if (element.type === TYPE.pound && namesCount) return { type: TYPE.literal, value: '#' };
      if (element.type === TYPE.argument) {
        const style = styleOf(read(placeholders, element.value));
        return style ? parseIcu(`{${element.value}, ${style}}`, locale) : element;
      }
      if (element.type !== TYPE.plural && element.type !== TYPE.select) return element;
      for (const form of Object.values(element.options))
        form.value = adapt(form.value, element.value);
      if (element.type === TYPE.plural) element.options = withTwinForms(element.options);
      return element;
    });
  }

  return adapt(parseIcu(useEscaping ? text : text.replaceAll("'", "''"), locale));
}
