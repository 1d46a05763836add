import { pageWide } from '../../services/dom/page-wide.js';
import { kindOf, mustBe } from '../../services/errors/describe.js';
import { format } from '../../text/format/compile.js';
import { languageOf, updateAllReaders } from './language.js';

/** What a text is given. A count is both `0` and `count`. */
export type MessageValues = Readonly<Record<string, unknown>>;

/** A template, or a function that returns the text. */
export type Message = string | ((values: MessageValues) => string);

/** The English texts that every element uses. */
export const sharedMessages = {
  'action.stop': 'Stop',
  'action.waiting': 'Still waiting…',
  'error.unexpected': 'Something went wrong. Please try again.',
  'save.unsaved': 'Some changes are not saved. Save or discard them first.',
  'save.leave': 'Some changes are not saved. Leave anyway?',
} as const;

const languages = pageWide('messages', new Map<string, Map<string, Message>>());

const normalise = (lang: string): string => lang.toLowerCase().replaceAll('_', '-');

/** Adds texts for a language, by key: built-in ones, or your own for `msgid`. Elements on the page take them up at once. */
export function registerMessages(lang: string, messages: Readonly<Record<string, Message>>): void {
  if (typeof lang !== 'string' || !lang || kindOf(messages) !== 'an object') {
    throw new TypeError('registerMessages() takes a language, such as "de", and an object.');
  }
  const entries = Object.entries(messages);
  for (const [key, message] of entries) {
    if (typeof message === 'function') continue;
    if (typeof message !== 'string') {
      throw mustBe(`The text "${key}"`, 'a string or function', message);
    }
    // A broken template should fail here, and not in the middle of a render.
    format(message, {}, { locale: lang });
  }
  const tag = normalise(lang);
  languages.set(tag, new Map([...(languages.get(tag) ?? []), ...entries]));
  updateAllReaders();
}

export function formatMessage(message: Message, values: MessageValues, locale: string): string {
  return typeof message === 'function' ? message(values) : format(message, values, { locale });
}

/** The message that was registered for a language: `pt-BR`, else `pt`. */
export function registeredMessage(locale: string, key: string): Message | undefined {
  for (let tag = normalise(locale); tag; tag = tag.replace(/-?[^-]*$/, '')) {
    const message = languages.get(tag)?.get(key);
    if (message !== undefined) return message;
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
  const englishLocale = /^en\b/.test(normalise(locale)) ? locale : 'en';
  return formatMessage(languages.get('en')?.get(key) ?? english[key], values, englishLocale);
}
