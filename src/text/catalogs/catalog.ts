import { messageOf, mustBe } from '../../services/errors/describe.js';
import { Locale } from '../format/locale.js';

/** For each message id, the function from the values to the text. `registerMessages` takes it. */
export type Catalog = Record<string, (values?: object) => string>;

/** A compiled message, or a part of one. */
export type Printer = (values: unknown) => string;

/** Prints texts and compiled parts one after another. */
export function inSequence(parts: readonly (string | Printer)[]): Printer {
  return (values) => {
    let text = '';
    for (const part of parts) text += typeof part === 'string' ? part : part(values);
    return text;
  };
}

/** Compiles a text, of which `compile` gets each match of a global pattern. */
export function compileMatches(
  text: string,
  pattern: RegExp,
  compile: (match: RegExpExecArray) => string | Printer,
): Printer {
  const parts: (string | Printer)[] = [];
  let done = 0;
  for (const match of text.matchAll(pattern)) {
    parts.push(text.slice(done, match.index), compile(match));
    done = match.index + match[0].length;
  }
  return inSequence([...parts, text.slice(done)].filter(Boolean));
}

/** Runs `compile`, and adds the message's id to what it throws. */
export function namingId<Result>(id: string, compile: () => Result): Result {
  try {
    return compile();
  } catch (cause) {
    throw new SyntaxError(`The message "${id}" is broken: ${messageOf(cause)}`, { cause });
  }
}

/** The locale is required, because a default of English would give wrong plurals with no error. */
export function readLocale(reader: string, locale: unknown): Locale {
  if (typeof locale === 'string') return Locale.of(locale);
  throw mustBe(`The locale of ${reader}()`, 'a language tag, such as "de"', locale);
}
