import { formatMessage, registeredMessage, type MessageValues } from './messages.js';

/** The text with this id in `pt-BR`, else in `pt`, else in English with English plurals. */
export function findMessage(
  id: string,
  locale: string,
): ((values: MessageValues) => string) | undefined {
  for (const language of [locale, 'en']) {
    const message = registeredMessage(language, id);
    if (message !== undefined) return (values) => formatMessage(message, values, language);
  }
  return undefined;
}

export function missingMessage(id: string, locale: string): RangeError {
  const advice = 'Add it with registerMessages().';
  return new RangeError(`There is no message "${id}" for the language "${locale}". ${advice}`);
}
