import { kindOf, mustBe } from '../../services/errors/describe.js';
import { MAX_DEPTH } from '../format/limits.js';
import { Locale } from '../format/locale.js';
import { read } from '../format/values.js';
import { readLocale, type Catalog, type Printer } from './catalog.js';
import { flatten } from './flatten.js';
import { Keys } from './i18next-keys.js';
import { compileText, type Texts } from './i18next-text.js';
import { Entries, type CatalogOptions } from './warnings.js';

export interface I18nextOptions extends CatalogOptions {
  /** The namespace whose ids need no prefix. By default `translation`, or else the first. */
  defaultNS?: string;
}

const USUAL_NAMESPACE = 'translation';
const MOST_INCLUDED = 1000;
/** As in i18next, a key that reads like a sentence names no namespace. */
const NAMESPACED = /^([^ ,?!;:]+):([^ ,?!;]*)$/;
const LANGUAGE_KEY = /^[a-z]{2,3}(?:[-_][a-z]{4})?(?:[-_](?:[a-z]{2}|\d{3}))?$/i;

/** The texts of one language. An id is a key, after its namespace unless that is the default. */
class Resources implements Texts {
  readonly locale: Locale;
  readonly #defaultNS: string;
  readonly #entries: Entries<Printer>;
  readonly #keys: Keys;
  /** The ids that are being printed, the outermost first. */
  readonly #open: string[] = [];
  #included = 0;

  constructor(locale: Locale, defaultNS: string, options: CatalogOptions | undefined) {
    this.locale = locale;
    this.#defaultNS = defaultNS;
    this.#entries = new Entries(options);
    this.#keys = new Keys(locale, (id) => this.#entries.sound.has(id));
  }

  add(namespace: string, texts: unknown): void {
    // As in i18next, a nested key wins over a flat one, and null means not translated.
    for (const { id, value } of flatten(texts).toSorted((a, b) => a.depth - b.depth)) {
      if (value === null) continue;
      this.#entries.add(this.#idOf(namespace, id), () => {
        if (/^(?:string|number|boolean)$/.test(typeof value)) return compileText(`${value}`, this);
        throw mustBe('it', 'a string', value);
      });
    }
  }

  /** Each key, and the stem of each plural whose forms are all sound. */
  get ids(): Set<string> {
    const { sound, broken } = this.#entries;
    const stemOf = (id: string): string => this.#keys.stemOf(id);
    const spoilt = new Set([...broken].flatMap((id) => [stemOf(id), id.replace(/_0$/, '')]));
    const ids = [...sound.keys()].flatMap((id) => [stemOf(id), id]);
    return new Set(ids.filter((id) => !spoilt.has(id)));
  }

  print(id: string, values: unknown): string | undefined {
    const key = this.#keys.find(id, values);
    if (key === undefined) return undefined;
    const open = this.#open;
    this.#included = open.length === 0 ? 0 : this.#included + 1;
    if (open.length > MAX_DEPTH) {
      const fault = open.includes(id) ? 'includes itself' : 'is more than 100 levels deep';
      throw new RangeError(`The message "${id}" ${fault}.`);
    }
    if (this.#included > MOST_INCLUDED) {
      throw new RangeError(`The message "${open[0]}" includes more than 1,000 others.`);
    }
    open.push(id);
    try {
      return this.#entries.sound.get(key)!(values);
    } finally {
      open.pop();
    }
  }

  include(written: string, values: unknown): string {
    const [, named, key = written] = NAMESPACED.exec(written) ?? [];
    const asked = named ?? read(values, 'ns');
    const around = NAMESPACED.exec(this.#open.at(-1)!)?.[1] ?? this.#defaultNS;
    // i18next looks in one of these two, by whether its caller gave the namespace as an option.
    for (const namespace of typeof asked === 'string' ? [asked] : [this.#defaultNS, around]) {
      const text = this.print(this.#idOf(namespace, key), values);
      if (text !== undefined) return text;
    }
    return key;
  }

  #idOf(namespace: string, key: string): string {
    return namespace === this.#defaultNS ? key : `${namespace}:${key}`;
  }
}

const isObject = (value: unknown): value is object => kindOf(value) === 'an object';

/** The namespaces for a locale, if this is the `resources` of `i18next.init()`. A region's come last. */
function namespacesIn(resources: object, locale: Locale): [string, object][] {
  const languages = Object.entries(resources ?? {});
  const isWhole = languages.every(
    ([key, value]) =>
      LANGUAGE_KEY.test(key) && isObject(value) && Object.values(value).every(isObject),
  );
  if (!isWhole) return [];
  return languages
    .map(([key, namespaces]) => ({ tag: Locale.of(key).tags[0], namespaces }))
    .filter(({ tag }) => `${locale.tags[0]}-`.startsWith(`${tag}-`))
    .sort((a, b) => a.tag.length - b.tag.length)
    .flatMap(({ namespaces }) => Object.entries<object>(namespaces));
}

/**
 * Reads i18next's JSON. `file_one` and `file_other` also make the message `file`, which chooses by
 * `count`. A broken entry is left out, with a warning.
 * @example fromI18next({ file_one: 'A file', file_other: '{{count}} files' }, 'en').file({ count: 2 });
 */
export function fromI18next(resources: object, locale: string, options?: I18nextOptions): Catalog {
  const language = readLocale('fromI18next', locale);
  const namespaces = namespacesIn(resources, language);
  const names = namespaces.map(([name]) => name);
  const first = names.includes(USUAL_NAMESPACE) ? undefined : names[0];
  const defaultNS = options?.defaultNS ?? first ?? USUAL_NAMESPACE;
  const all = new Resources(language, defaultNS, options);
  if (namespaces.length === 0) all.add(defaultNS, resources);
  for (const [name, texts] of namespaces) all.add(name, texts);

  const isPrefixedToo = namespaces.length > 0 && defaultNS !== USUAL_NAMESPACE;
  const catalog = new Map<string, Printer>();
  for (const id of all.ids) {
    const print: Printer = (values) => all.print(id, values) ?? id;
    catalog.set(id, print);
    if (isPrefixedToo && !NAMESPACED.test(id)) catalog.set(`${defaultNS}:${id}`, print);
  }
  return Object.fromEntries(catalog);
}
