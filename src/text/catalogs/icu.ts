import type { MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { mustBe } from '../../services/errors/describe.js';
import { read } from '../format/values.js';
import { isArb, parseArb } from './arb.js';
import { readLocale, type Catalog, type Printer } from './catalog.js';
import { flatten } from './flatten.js';
import { compileElements } from './icu-elements.js';
import { parseIcu } from './icu-syntax.js';
import { Entries, type CatalogOptions } from './warnings.js';

export interface IcuOptions extends CatalogOptions {
  /** For an ARB file, Flutter's `use-escaping`: whether an apostrophe quotes. By default it is text. */
  useEscaping?: boolean;
}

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

/**
 * Reads ICU MessageFormat texts: flat, nested, as FormatJS extracts or compiles them, or Flutter's
 * ARB. A broken entry is left out, with a warning.
 * @example fromIcu({ files: '{n, plural, one {# file} other {# files}}' }, 'en').files({ n: 2 });
 */
export function fromIcu(messages: object, locale: string, options?: IcuOptions): Catalog {
  const language = readLocale('fromIcu', locale);
  const isList = Array.isArray(messages) && messages.every((it) => isDescriptor(it) && it.id);
  const leaves = isList
    ? [...new Map(messages.map((it) => [it.id, { id: it.id, value: it }])).values()]
    : flatten(messages, (value) => isDescriptor(value) || isParsed(value));
  const isFlutter = isArb(messages);

  function elementsOf(id: string, message: unknown): MessageFormatElement[] {
    if (isParsed(message)) return message;
    if (typeof message !== 'string') throw mustBe('it', 'a string', message);
    return isFlutter
      ? parseArb(message, read(messages, `@${id}`), language, options?.useEscaping)
      : parseIcu(message, language);
  }

  const entries = new Entries<Printer>(options);
  for (const { id, value } of leaves) {
    if (isFlutter && id[0] === '@') continue;
    entries.add(id, () => {
      if (entries.sound.has(id)) throw new Error('its id is given twice, flat and nested.');
      const message = isDescriptor(value) ? value.defaultMessage : value;
      return compileElements(elementsOf(id, message), { id, locale: language });
    });
  }
  return Object.fromEntries(entries.sound);
}
