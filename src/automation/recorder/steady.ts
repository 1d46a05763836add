// Takes out of a text what will differ when the test runs: clocks, dates and generated ids.
import { DATE, dateInWords, TIME, WILDCARD } from '../page/wildcards.js';
import { secretsInPath } from './secret-signs.js';
import { looksRandom } from './selectors.js';

const DURATION =
  /(?<![\p{L}\d])(\d[\d.,]*\s?(ms|s|secs?|seconds?)(?![\p{L}\d])|\d+\s\p{L}+(?=\sago))/giu;
/** A number that a server gives out, as in "#17" or "Order 17". */
const SERIAL =
  /(?<=#|\b(?:id|no|nr|number|order|invoice|ticket|ref|reference|record|booking|bestellung|auftrag|rechnung)[^\w}]{1,3})\d+(?![\p{L}\d_-])/giu;
const WORD = /[\p{L}\d][\p{L}\d_-]*(\.\d{7,})?/gu;
const CURRENCY = `(?:\\p{Sc}|\\b(?:${Intl.supportedValuesOf('currency').join('|')})\\b)`;
const NUMBER = "\\d(?:[\\d.,']*\\d)?(?![\\p{L}\\d:/-]|[.,]\\d)";
/** An amount is a result, however long it is. */
const AMOUNT = new RegExp(
  `((?<![\\p{L}\\d:/.-])${NUMBER}\\s?${CURRENCY}|(?:${CURRENCY}|\\b(?:[Tt]otal|[Ss]um(?:me)?|[Aa]mount|[Bb]alance|[Pp]rice|Betrag):?)\\s?${NUMBER})`,
  'u',
);

/** Capitals that nobody could say. */
const isCode = (word: string): boolean =>
  /^[A-Z]{6,12}$/.test(word) && /[^AEIOUY]{5}|Q[^UL]|^[^AEIOUY]{4}/.test(word);

const isGenerated = (word: string): boolean =>
  looksRandom(word) ||
  isCode(word) ||
  // A short number by itself is more often a count.
  (/\d{5}/.test(word) && !/^[1-9]\d*$/.test(word)) ||
  (word.length > 5 && /\d.*[a-z]|[a-z].*\d/i.test(word) && !/^\d+-?[a-z]+$|^[a-z]+\d$/i.test(word));

/** A date of this year with the name of its month, or today's with no year. */
function recentDate(): RegExp {
  const now = new Date();
  const withYear = dateInWords('\\d\\d?', `,? (de )?${now.getFullYear()}`);
  const today = dateInWords(`0?${now.getDate()}`, '(?![.,]? (de )?\\d{4})');
  return new RegExp(`${withYear}|${today}`, 'gu');
}

const wildcardFor = (word: string): string => (/^\d*[A-Z][A-Z\d]*$/.test(word) ? '{code}' : '{id}');

const withWildcards = (text: string): string =>
  (/\d/.test(text) ? text.replace(recentDate(), '{date}') : text)
    .replace(DATE, '{date}')
    .replace(TIME, '{time}')
    .replace(DURATION, '{duration}')
    .replace(SERIAL, '{id}')
    .replace(WORD, (word) => (isGenerated(word) ? wildcardFor(word) : word));

/** The text, with a wildcard of the right kind for each such part. */
export const steadyText = (text: string): string =>
  text
    .split(AMOUNT)
    .map((part, at) => (at % 2 ? part : withWildcards(part)))
    .join('');

export const isSteady = (text: string): boolean => steadyText(text) === text;

export const hasSteadyWords = (text: string): boolean =>
  /\p{L}/u.test(steadyText(text).replace(WILDCARD, ''));

export const tellsTime = (text: string): boolean => /\{(time|duration)\}/.test(steadyText(text));

/** A URL's path, with a wildcard for each id and each secret. */
export const steadyPath = (path: string, isSecret: (text: string) => boolean): string =>
  path.replace(/[^/]+/g, (part) => {
    if (/^\d+$/.test(part)) return '{id}';
    return isGenerated(part) || secretsInPath(path).includes(part) || isSecret(part) ? '*' : part;
  });
