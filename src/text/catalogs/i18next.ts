import { mustBe } from '../../services/errors/describe.js';
import { Counter } from '../format/counter.js';
import { MAX_DEPTH } from '../format/limits.js';
import type { Locale } from '../format/locale.js';
import { read, toText } from '../format/values.js';
import { namingId, readLocale, type Catalog, type Printer } from './catalog.js';
import { flatten, type Leaf } from './flatten.js';
import { compileText, type Texts } from './i18next-text.js';

/** `_plural` is how i18next wrote `_other` before its fourth JSON format. */
const FORM_KEY = /^(.+?)((?:_ordinal)?_(?:zero|one|two|few|many|other)|_plural)$/s;

/** What to try when the count's own form is missing, so that people still see a text. */
const LAST_RESORTS = ['_other', '_plural', '_many', '_few', '_two', '_one', '_zero'].flatMap(
  (suffix) => [suffix, `_ordinal${suffix}`],
);

/** The texts of one language, each under its key as written. */
class Resources implements Texts {
  readonly locale: Locale;
  readonly #printers = new Map<string, Printer>();
  #depth = 0;

  constructor(texts: ReadonlyMap<string, string>, locale: Locale) {
    this.locale = locale;
    for (const [key, text] of texts) {
      this.#printers.set(
        key,
        namingId(key, () => compileText(text, this)),
      );
    }
  }

  print(id: string, values: unknown): string {
    const printer = this.#find(id, values);
    if (!printer) return id.includes(':') ? this.print(id.replace(/^.*?:/s, ''), values) : id;
    if (this.#depth > MAX_DEPTH) throw new RangeError(`The message "${id}" includes itself.`);
    this.#depth++;
    try {
      return printer(values);
    } finally {
      this.#depth--;
    }
  }

  #find(id: string, values: unknown): Printer | undefined {
    const context = toText(read(values, 'context'));
    const stems = context ? [`${id}_${context}`, id] : [id];
    for (const suffixes of [this.#suffixesFor(id, values), LAST_RESORTS]) {
      for (const stem of stems) {
        const suffix = suffixes.find((it) => this.#printers.has(stem + it));
        if (suffix !== undefined) return this.#printers.get(stem + suffix);
      }
    }
    return undefined;
  }

  /** The endings of the keys that suit the count, the best first. */
  #suffixesFor(id: string, values: unknown): string[] {
    const printers = this.#printers;
    const isOrdinal =
      read(values, 'ordinal') ??
      (printers.has(`${id}_ordinal_other`) && !printers.has(`${id}_other`) && !printers.has(id));
    const counter = Counter.of(this.locale, isOrdinal ? 'ordinal' : 'cardinal');
    const count = counter.count(read(values, 'count'));
    if (!count) return [''];
    const suffix = `_${count.category}`;
    if (isOrdinal) return [`_ordinal${suffix}`, suffix, ''];
    const suffixes = suffix === '_one' ? [suffix, ''] : [suffix, '_plural', ''];
    return Number(count.plain) === 0 ? ['_zero', ...suffixes] : suffixes;
  }
}

/** Takes the `resources` of `i18next.init()` too, which hold languages and then namespaces. */
function leavesOf(resources: object, locale: string): Leaf[] {
  const namespaces = read(resources, locale) ?? read(resources, locale.split(/[-_]/)[0]);
  if (typeof read(namespaces, 'translation') !== 'object') return flatten(resources);
  return Object.entries(namespaces as object).flatMap(([name, texts]) =>
    flatten(texts).map((it) => (name === 'translation' ? it : { ...it, id: `${name}:${it.id}` })),
  );
}

function readTexts(leaves: readonly Leaf[]): Map<string, string> {
  const texts = new Map<string, string>();
  // As in i18next, a nested key wins over a flat one, and null means not translated.
  for (const { id, value } of leaves.toSorted((a, b) => a.depth - b.depth)) {
    if (value === null) continue;
    if (!['string', 'number', 'boolean'].includes(typeof value)) {
      throw mustBe(`The message "${id}"`, 'a string', value);
    }
    texts.set(id, String(value));
  }
  return texts;
}

/** `file_one` and `file_other` are the message `file`. `step_one` and `step_two` keep their ids too. */
function idsOf(texts: ReadonlyMap<string, string>): Set<string> {
  const stemOf = (key: string): string => FORM_KEY.exec(key)?.[1] ?? key;
  const plurals = new Set<string>();
  for (const [key, text] of texts) {
    const stem = stemOf(key);
    const isPair = key.endsWith('_other') && texts.has(key.replace(/other$/, 'one'));
    if (isPair || /_(?:few|many)$/.test(key) || /\{\{\s*count\b/.test(text)) plurals.add(stem);
  }
  return new Set(
    [...texts.keys()].flatMap((key) =>
      plurals.has(stemOf(key)) ? stemOf(key) : [stemOf(key), key],
    ),
  );
}

/**
 * Reads i18next's JSON. `file_one` and `file_other` become the message `file`, which chooses by `count`.
 * @example fromI18next({ file_one: 'A file', file_other: '{{count}} files' }, 'en').file({ count: 2 });
 * @throws {SyntaxError} If a message is broken. The error names its id.
 */
export function fromI18next(resources: object, locale: string): Catalog {
  const language = readLocale('fromI18next', locale);
  const texts = readTexts(leavesOf(resources, locale));
  const all = new Resources(texts, language);
  return Object.fromEntries(
    [...idsOf(texts)].map((id) => [id, (values?: object) => all.print(id, values)]),
  );
}
