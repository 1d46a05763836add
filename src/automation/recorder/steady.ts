// Takes out of a text what will differ when the test runs: clocks, dates and generated ids.
import { looksRandom } from './selectors.js';

const TIME = /\d\d?:\d\d(:\d\d([.,]\d+)?)?(\s?[ap]\.?m\b\.?)?Z?/giu;
const DATE = /\d{4}[-/.]\d\d?[-/.]\d\d?T?|\d\d?[-/.]\d\d?[-/.]\d{2,4}/g;
const DURATION = /\d[\d.,]*\s?(ms|s|secs?|seconds?)\b|\d+\s\p{L}+(?=\sago)/giu;
/** A number that a server gives out, as in "#17" or "Order 17". */
const SERIAL = /(?<=#|\b(?:id|no|number|order|invoice|ticket|ref|reference|record)\W{1,3})\d+/gi;
const WORD = /[\p{L}\d][\p{L}\d_-]*(\.\d{7,})?/gu;

const isGenerated = (word: string): boolean =>
  looksRandom(word) ||
  /\d{5}/.test(word) ||
  (word.length > 5 && /\d.*[a-z]|[a-z].*\d/i.test(word) && !/^\d+-?[a-z]+$|^[a-z]+\d$/i.test(word));

/** Today's date with the name of its month, in English and in the page's language. */
function todayInWords(): RegExp {
  const names = (part: 'month' | 'weekday'): string =>
    ['en', navigator.language, /^[a-z]{2,3}\b/i.exec(document.documentElement.lang)?.[0]]
      .flatMap((locale) =>
        (['long', 'short'] as const).map((form) =>
          new Date().toLocaleString(locale, { [part]: form }),
        ),
      )
      .map((name) => name.replace(/[^\p{L}\d ]/gu, ''))
      .join('|');
  const [month, day] = [
    `(${names('month')})\\.?`,
    `\\b0?${new Date().getDate()}(\\.|st|nd|rd|th)?`,
  ];
  const date = `(${day} (de )?${month}|${month} ${day}(?!\\d))(,? (de )?\\d{4})?`;
  return new RegExp(`((${names('weekday')})\\.?,? )?${date}`, 'giu');
}

/** The text, with `*` for each such part. */
export function steadyText(text: string): string {
  return [DATE, TIME, todayInWords(), DURATION, SERIAL]
    .reduce((rest, pattern) => rest.replace(pattern, '*'), text)
    .replace(WORD, (word) => (isGenerated(word) ? '*' : word))
    .replace(/\*([\s,]*\*)+/g, '*');
}

export const isSteady = (text: string): boolean => steadyText(text) === text;

/** A URL's path, with `*` for each id. */
export const steadyPath = (path: string, isSecret: (text: string) => boolean): string =>
  path.replace(/[^/]+/g, (part) =>
    /^\d+$/.test(part) || isGenerated(part) || isSecret(part) ? '*' : part,
  );
