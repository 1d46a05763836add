// Spellings that spreadsheets write by default, and that a column's type does not read.
import { withPlainDigits } from '../../../core/values/digits.js';
import { Locale } from '../../../text/format/locale.js';
import type { Column } from './columns.js';

const TRUE = /^(wahr|vrai|verdadero|verdadeiro|vero|waar|prawda|sant|истина|صح)$/i;
const FALSE = /^(falsch|faux|falso|onwaar|fałsz|falskt|ложь|خطأ)$/i;
/** As in ICU, a year of two digits is at most this far ahead, and otherwise in the past. */
const YEARS_AHEAD = 20;

function fullYear(digits: string): string {
  const latest = new Date().getFullYear() + YEARS_AHEAD;
  return String(latest - ((latest - Number(digits)) % 100));
}

function withFullYear(text: string, language: string): string {
  const format = Locale.of(language).intl(Intl.DateTimeFormat);
  // In Thailand, 69 is the Buddhist year 2569.
  if (format.resolvedOptions().calendar !== 'gregory') return text;
  const plain = withPlainDigits(text).trim();
  return format.formatToParts(0)[0].type === 'year'
    ? plain.replace(/[年月日]/g, ' ').replace(/^\d\d(?!\d)/, fullYear)
    : plain.replace(/(?<!\d)\d\d(?=\.?$)/, fullYear);
}

/** A pasted cell that its column could not read, as the column spells it. */
export function respelled(text: string, { type }: Column, language: string): string {
  if (type === 'date') return withFullYear(text, language);
  return type === 'boolean' ? text.trim().replace(TRUE, 'true').replace(FALSE, 'false') : text;
}
