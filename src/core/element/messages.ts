import { kindOf, mustBe } from '../../services/errors/describe.js';
import { BoundedCache } from '../../text/format/bounded-cache.js';
import { format } from '../../text/format/compile.js';
import { languageOf } from './language.js';
import { matchTags } from './match-tags.js';
import { addMessages, languages, type Message, type MessageValues } from './message-store.js';

export type { Message, MessageValues };

/** The English texts that every element uses. */
export const sharedMessages = {
  'action.stop': 'Stop',
  'action.waiting': 'Still waiting…',
  'error.unexpected': 'Something went wrong. Please try again.',
  'save.unsaved': 'Some changes are not saved. Save or discard them first.',
  'save.leave': 'Some changes are not saved. Leave anyway?',
} as const;

const matches = new BoundedCache<string[]>(100);

/** Adds texts for a language, by key: built-in ones, or your own for `msgid`. Elements on the page take them up at once. */
export function registerMessages(lang: string, messages: Readonly<Record<string, Message>>): void {
  if (typeof lang !== 'string' || !lang || kindOf(messages) !== 'an object') {
    throw new TypeError('registerMessages() takes a language, such as "de", and an object.');
  }
  for (const [key, message] of Object.entries(messages)) {
    if (typeof message === 'function') continue;
    if (typeof message !== 'string') {
      throw mustBe(`The text "${key}"`, 'a string or function', message);
    }
    // A broken template should fail here, and not in the middle of a render.
    format(message, {}, { locale: lang });
  }
  addMessages(lang, messages);
}

export function formatMessage(message: Message, values: MessageValues, locale: string): string {
  return typeof message === 'function' ? message(values) : format(message, values, { locale });
}

/** The tags to look in, the best first. `en` counts as registered, since it is built in. */
export function tagsFor(locale: string): string[] {
  // Languages are only ever added.
  const key = `${languages.size} ${locale}`;
  return matches.get(key) ?? matches.keep(key, matchTags(locale, ['en', ...languages.keys()]));
}

/** The best message that was registered for a language, unless the built-in English suits it better. */
export function registeredMessage(locale: string, key: string): Message | undefined {
  for (const tag of tagsFor(locale)) {
    const message = languages.get(tag)?.get(key);
    if (message !== undefined || tag === 'en') return message;
  }
  return undefined;
}

/** The text that was registered for the element's language. */
export function registeredText(
  element: Element,
  key: string,
  values: MessageValues = {},
): string | undefined {
  const locale = languageOf(element);
  const message = registeredMessage(locale, key);
  return message === undefined ? undefined : formatMessage(message, values, locale);
}

/** The text in the element's language, or else English with English plurals. */
export function builtInText<Key extends string>(
  element: Element,
  english: Readonly<Record<Key, string>>,
  key: Key,
  values: MessageValues = {},
): string {
  const registered = registeredText(element, key, values);
  if (registered !== undefined) return registered;
  const locale = languageOf(element);
  const englishLocale = /^en(?![a-z])/i.test(locale) ? locale : 'en';
  return formatMessage(languages.get('en')?.get(key) ?? english[key], values, englishLocale);
}
