// A browser shows a number field's value in its own language. Once a German page has shown `1.234`
// there, a typed `1.235` may follow that example as well as the page's.
import { Locale } from '../../text/format/locale.js';
import { languageOf } from '../element/language.js';
import { LATIN, notationOf } from '../values/read-number.js';
import type { Field } from './fields.js';

const ONE_SEPARATOR = /^\D*([1-9]\d{0,2})([.,])(\d{3})\D*$/;

const haveShownFraction = new WeakSet<Field>();

const pointIn = (language: string): string => notationOf(Locale.of(language), LATIN).point;

/** The decimal point of the language that an element is in. */
export const pointOf = (element: Element): string => pointIn(languageOf(element));

/** Call before a person's edit replaces what a number field shows. */
export function noteShown(input: HTMLInputElement): void {
  if (input.value.includes('.')) haveShownFraction.add(input);
}

/** If the typed text may be a fraction or a thousand times that, the fraction as the page writes it. */
export function fractionMeant(field: Field): string | undefined {
  const [, whole, separator, fraction] = ONE_SEPARATOR.exec(String(field.value)) ?? [];
  if (!separator || !haveShownFraction.has(field) || separator === pointOf(field)) return undefined;
  return separator === pointIn(navigator.language) ? whole + pointOf(field) + fraction : undefined;
}
