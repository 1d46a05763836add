import { parse, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { mustBe } from '../../services/errors/describe.js';
import { TemplateError } from '../format/template-error.js';
import { namingId, readLocale, type Catalog, type Printer } from './catalog.js';
import { flatten } from './flatten.js';
import { compileElements } from './icu-elements.js';

/** What `formatjs extract` writes for a message. */
interface Descriptor {
  id?: string;
  defaultMessage: string;
}

const DESCRIPTOR_KEY = /^(?:id|defaultMessage|description|meta|file|start|end|line|col)$/;

const isDescriptor = (value: unknown): value is Descriptor =>
  typeof (value as Descriptor | null)?.defaultMessage === 'string' &&
  Object.keys(value as object).every((key) => DESCRIPTOR_KEY.test(key));

/** What `formatjs compile --ast` writes for a message. */
const isParsed = (value: unknown): value is MessageFormatElement[] =>
  Array.isArray(value) && value.every((element) => typeof element?.type === 'number');

function parseText(text: string, locale: Intl.Locale): MessageFormatElement[] {
  try {
    // The result is text, so a tag stays as it was written.
    return parse(text, { ignoreTag: true, locale });
  } catch (error) {
    const { message, location } = error as Error & { location?: { start: { offset: number } } };
    if (!location) throw error;
    // The parser's message is a constant, such as MISSING_OTHER_CLAUSE.
    const reason = message.toLowerCase().replaceAll('_', ' ').replace('expect ', 'expected ');
    throw new TemplateError(reason, text, location.start.offset);
  }
}

/**
 * Reads ICU MessageFormat texts: flat, nested, or as FormatJS extracts or compiles them.
 * @example fromIcu({ files: '{n, plural, one {# file} other {# files}}' }, 'en').files({ n: 2 });
 * @throws {SyntaxError} If a message is broken. The error names its id.
 */
export function fromIcu(messages: object, locale: string): Catalog {
  const language = readLocale('fromIcu', locale);
  const forSkeletons = new Intl.Locale(language.tags[0]);
  const isList = Array.isArray(messages) && messages.every((it) => isDescriptor(it) && it.id);
  const leaves = isList
    ? [...new Map(messages.map((it) => [it.id, { id: it.id, value: it }])).values()]
    : flatten(messages, (value) => isDescriptor(value) || isParsed(value));

  const printers = new Map<string, Printer>();
  for (const { id, value } of leaves) {
    const message = isDescriptor(value) ? value.defaultMessage : value;
    if (typeof message !== 'string' && !isParsed(message)) {
      throw mustBe(`The message "${id}"`, 'a string', message);
    }
    namingId(id, () => {
      if (printers.has(id)) throw new Error('its id is given twice, flat and nested.');
      const elements = typeof message === 'string' ? parseText(message, forSkeletons) : message;
      printers.set(id, compileElements(elements, { id, locale: language }));
    });
  }
  return Object.fromEntries(printers);
}
