// The kinds of text that differ from run to run. The recorder finds them, and a check matches them.

const LANGUAGES = ['en', 'en-GB', 'de', 'fr', 'es', 'it', 'nl', 'pt'];

export const TIME = /\d\d?:\d\d(:\d\d([.,]\d+)?)?(\s?[aApP]\.?[mM]\b\.?)?Z?/gu;
export const DATE = /\d{4}[-/.]\d\d?[-/.]\d\d?T?|\d\d?[-/.]\d\d?[-/.]\d{2,4}/gu;

const knownNames = new Map<string, string>();

/** The names of the months or the weekdays, in common languages and in the page's own. */
function namesOf(part: 'month' | 'weekday'): string {
  const own = /^[a-z]{2,3}\b/i.exec(document.documentElement.lang)?.[0];
  const key = `${part} ${own}`;
  if (!knownNames.has(key)) {
    const days = Array.from({ length: 12 }, (_, at) => new Date(2001, 0, 1 + at * 32));
    const names = [...LANGUAGES, navigator.language, own]
      .flatMap((locale) =>
        (['long', 'short'] as const).map((it) => new Intl.DateTimeFormat(locale, { [part]: it })),
      )
      .flatMap((format) => days.map((day) => format.format(day).replace(/[^\p{L}\d -]/gu, '')))
      .flatMap((name) => [name, name[0].toUpperCase() + name.slice(1)]);
    knownNames.set(key, [...new Set(names)].join('|'));
  }
  return `(${knownNames.get(key)})(?!\\p{L})\\.?`;
}

/** A pattern for a date with the name of its month, from patterns for its day and its year. */
export function dateInWords(dayNumber: string, year: string): string {
  const [month, day] = [namesOf('month'), `\\b${dayNumber}(\\.|st|nd|rd|th|er)?`];
  const date = `(${day} (de )?${month}|${month} ${day}(?!\\d))`;
  return `(?<!\\p{L})(${namesOf('weekday')},? (den )?)?${date}${year}`;
}

const WILDCARDS: Record<string, () => string> = {
  '*': () => '.*',
  '{time}': () => TIME.source,
  '{date}': () => `${DATE.source}|${dateInWords('\\d\\d?', '(,? (de )?\\d{4})?')}`,
  '{duration}': () => '\\d[\\d.,]*\\s?\\p{L}+',
  // A random word may happen to have no digit.
  '{id}': () =>
    '(?=[\\p{L}_\\-]*(\\d|[a-z][A-Z]|[b-df-hj-np-tv-z]{4}|q[^u]|\\b[a-f]{6}))[\\p{L}\\d_\\-]+(\\.\\d+)?',
  '{code}': () => '[A-Z\\d]{5,}',
};
export const WILDCARD = /(\*|\{(?:time|date|duration|id|code)\})/g;

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** What matches the texts that fit a pattern. A page may show a wildcard's name too. */
export function matcherOf(pattern: string): RegExp {
  const parts = pattern
    .split(WILDCARD)
    .map((it, at) => (at % 2 ? `(${WILDCARDS[it]()}|${escaped(it)})` : escaped(it)));
  return new RegExp(`^${parts.join('')}$`, 'su');
}
