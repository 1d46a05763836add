import { Locale } from '../../text/format/locale.js';

const PLACEHOLDER = /\{(\w+)(?::(\w+)(?:\((.*?)\))?)?\}/g;

/**
 * Fills in a built-in English text without the template compiler. It supports only what those texts
 * use.
 */
export function fillEnglish(
  text: string,
  values: Readonly<Record<string, unknown>>,
  locale: string,
): string {
  return text.replace(PLACEHOLDER, (_, name: string, formatter?: string, forms = '') => {
    const value = values[name];
    if (!formatter || value == null) return String(value ?? '');
    const [one, other, none] = JSON.parse(`[${forms}]`) as string[];
    if (formatter === 'lplural' && (value === 0 || value === 1)) return value ? one : none;
    const number = Locale.of(locale).intl(Intl.NumberFormat, {}).format(Number(value));
    return formatter === 'number' ? number : `${number} ${value === 1 ? one : other}`;
  });
}
