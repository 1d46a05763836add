import { languages, type MessageValues } from './message-store.js';
import { formatMessage, tagsFor } from './messages.js';

/** The text with this id in the language that suits best, else in English with English plurals. */
export function findMessage(
  id: string,
  locale: string,
): ((values: MessageValues) => string) | undefined {
  for (const language of [locale, 'en']) {
    const message = tagsFor(language)
      .map((tag) => languages.get(tag)?.get(id))
      .find((it) => it !== undefined);
    if (message !== undefined) return (values) => formatMessage(message, values, language);
  }
  return undefined;
}

export function missingMessage(id: string, locale: string): RangeError {
  const advice = 'Add it with registerMessages().';
  return new RangeError(`There is no message "${id}" for the language "${locale}". ${advice}`);
}
