import type { Locale } from '../format/locale.js';
import { read, toText } from '../format/values.js';
import { compileMatches, type Printer } from './catalog.js';
import { compileFormats } from './i18next-formats.js';

/** What a text needs of its catalog. */
export interface Texts {
  locale: Locale;
  /** Prints another text, for `$t(id)`. */
  include(key: string, values: unknown): string;
}

type Getter = (values: unknown) => unknown;

const VALUE = /\{\{(?!\{)((?:(?!\{\{).)+?)\}\}/g;
const NESTING = /\$t\(((?:[^()"']|"[^"]*"|'[^']*'|\([^()]*\))*)\)/;
const PLACEHOLDER = new RegExp(`${VALUE.source}|${NESTING.source}`, 'g');
const UNCLOSED = /\{\{(?:[\p{L}_][\p{L}\d_.]*|\s*[\p{L}_][\p{L}\d_.]*\s*\})/u;
const STRING_OR_VALUE = /"(?:[^"\\]|\\.)*"|\{\{[^{}]+\}\}/g;

/** Compiles what stands between `{{` and `}}`. */
function compileValue(written: string, locale: Locale): Getter {
  // The `-` of `{{- name}}` turns escaping off, and nothing is escaped here.
  const [field, ...formats] = written.replace(/^-/, '').split(',');
  const name = field.trim();
  const path = name.split('.');
  const get: Getter = (values) => path.reduce(read, values) ?? read(values, name);
  if (formats.length === 0) return get;
  const format = compileFormats(formats.join(), locale);
  return (values) => format(get(values), values, name);
}

/** Compiles the `{"count": {{files}} }` of a nesting. Values are put in after it is parsed. */
function compileOptions(written: string, texts: Texts): (values: unknown) => object {
  const json = (written.includes('"') ? written : written.replaceAll("'", '"')).replace(
    STRING_OR_VALUE,
    (found) => (found[0] === '"' ? found : JSON.stringify(found)),
  );
  const getters = Object.entries(JSON.parse(json)).map(([key, option]): [string, Getter] => {
    if (typeof option !== 'string') return [key, () => option];
    const sole = /^\{\{([^{}]+)\}\}$/.exec(option);
    return [key, sole ? compileValue(sole[1], texts.locale) : compileText(option, texts)];
  });
  return (values) => Object.fromEntries(getters.map(([key, get]) => [key, get(values)]));
}

/** Compiles what stands between `$t(` and `)`. */
function compileNesting(written: string, texts: Texts): Printer {
  const [, key, json, formats] = /^((?:\{\{.*?\}\}|[^,])*)(?:,\s*(\{.*\}))?(.*)/s.exec(written)!;
  const idOf = compileText(key.trim(), texts);
  const optionsOf = json ? compileOptions(json, texts) : undefined;
  const format = compileFormats(formats, texts.locale);
  return (values) => {
    const given = optionsOf ? { ...(values as object), ...optionsOf(values) } : values;
    const id = idOf(values);
    return toText(format(texts.include(id, given), values, id));
  };
}

/** Compiles a text with `{{name}}` and `$t(id)`. */
export function compileText(text: string, texts: Texts): Printer {
  const unclosed = UNCLOSED.exec(text.replace(PLACEHOLDER, ''));
  if (unclosed) throw new SyntaxError(`"${unclosed[0]}" is not closed with "}}".`);
  return compileMatches(text, PLACEHOLDER, ([written, inside, nesting]) => {
    if (inside === undefined) return compileNesting(nesting, texts);
    const get = compileValue(inside, texts.locale);
    return (values) => {
      const value = get(values);
      // As in i18next, a placeholder that was given no value stays on show.
      const isMissing = value === undefined && !Object.hasOwn(values ?? {}, inside.trim());
      return isMissing ? written : toText(value);
    };
  });
}
