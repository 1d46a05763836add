import { parse, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { MAX_DEPTH, TOO_DEEP } from '../format/limits.js';
import type { Locale } from '../format/locale.js';
import { TemplateError } from '../format/template-error.js';

const QUOTED_OR_BRACE = /''|'[{}][^']*|[{}]/g;

/** The parser recurses by depth. A level has two braces: the argument's, and its form's. */
function checkDepth(text: string): void {
  let depth = 0;
  for (const { 0: found, index } of text.matchAll(QUOTED_OR_BRACE)) {
    if (found === '}' && depth > 0) depth--;
    if (found === '{' && ++depth > 2 * MAX_DEPTH + 1)
      throw new TemplateError(TOO_DEEP, text, index);
  }
}

export function parseIcu(text: string, locale: Locale): MessageFormatElement[] {
  checkDepth(text);
  try {
    // The result is text, so a tag stays as it was written.
    return parse(text, { ignoreTag: true, locale: new Intl.Locale(locale.tags[0]) });
  } catch (error) {
    const { message, location } = error as Error & { location?: { start: { offset: number } } };
    if (!location) throw error;
    // The parser's message is a constant, such as MISSING_OTHER_CLAUSE.
    const reason = message.toLowerCase().replaceAll('_', ' ').replace('expect ', 'expected ');
    throw new TemplateError(reason, text, location.start.offset);
  }
}
