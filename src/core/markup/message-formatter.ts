import type { Formatter } from '../../text/format/built-ins.js';
import { toText } from '../../text/format/values.js';
import { findMessage, missingMessage } from '../element/message-ids.js';
import type { MessageValues } from '../element/messages.js';

/**
 * Makes the formatter of `{qty:message("cart.items", name: who)}`. It looks the text up each time,
 * since a catalog may be registered after the template was compiled.
 */
export const messageFormatter =
  (locale: string): Formatter =>
  (value, written, named?: MessageValues) => {
    const id = toText(written);
    const message = findMessage(id, locale);
    if (!message) throw missingMessage(id, locale);
    if (typeof value !== 'object' || value === null || value instanceof Date) {
      return message({ 0: value, count: value, ...named });
    }
    return message(named ? { ...value, ...named } : (value as MessageValues));
  };
