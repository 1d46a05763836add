// The errors in a refusal, as each framework writes them, and the fields that they are about.
import { kindOf } from '../../services/errors/describe.js';

type Path = readonly string[];
type Json = Readonly<Record<string, unknown>>;

/** The keys under which frameworks put what is about no one field. */
const GENERAL = /^(|\$|__all__|non_?(field|form)_?errors|base|form|message|detail|error)$/i;
/** What problem details, and Spring's own errors, have beside the errors. */
const ENVELOPE = /^(type|title|status|instance|traceId|timestamp|path|code|error)$/;

const isObject = (value: unknown): value is Json => kindOf(value) === 'an object';
const textIn = (json: Json, keys: string): string | undefined =>
  keys
    .split(' ')
    .map((key) => json[key])
    .find((it) => typeof it === 'string');

/** Symfony's forms write `lines[1][sku]` as `children[lines].children[1].children[sku].data`. */
const withoutFormTree = (path: string): string =>
  /^children\[\D/.test(path) ? path.replace(/\bchildren(?=\[)|(?<=])\.data\b/g, '') : path;

/** Each message with the keys that lead to it. */
function* walk(value: unknown, path: Path): Generator<[path: Path, message: string]> {
  if (typeof value === 'string') {
    if (value.trim()) yield [path, value];
  } else if (Array.isArray(value)) {
    for (const [at, item] of value.entries()) {
      // One error may be an object, as Django's `{ message, code }` and Spring's are.
      const message = isObject(item) && textIn(item, 'message defaultMessage detail title error');
      const field = isObject(item) && textIn(item, 'field propertyPath pointer');
      if (message) yield [field ? [...path, withoutFormTree(field)] : path, message];
      else yield* walk(item, typeof item === 'string' ? path : [...path, String(at)]);
    }
  } else if (isObject(value)) {
    for (const [key, inner] of Object.entries(value)) yield* walk(inner, [...path, key]);
  }
}

/** FastAPI gives each error's path as a list, which begins with the part of the request. */
const isLocated = (item: unknown): item is { loc: unknown[]; msg: unknown } =>
  isObject(item) && Array.isArray(item.loc);

function errorsIn(data: unknown): unknown {
  if (!isObject(data)) return data;
  if (Array.isArray(data.detail) && data.detail.every(isLocated))
    return data.detail.map(({ loc, msg }) => ({ field: loc.slice(1).join('.'), message: msg }));
  const inner = data.errors ?? data.violations;
  if (typeof inner === 'object') return inner;
  const isProblem = typeof data.status === 'number' || 'type' in data;
  const isNoise = (key: string): boolean =>
    typeof data[key] === 'string' &&
    (/^(message|detail)$/.test(key) || (isProblem && ENVELOPE.test(key)));
  return Object.fromEntries(Object.entries(data).filter(([key]) => !isNoise(key)));
}

/** `lines-0-unit_price`, `lines.0.unit_price` and `Lines[0].UnitPrice` all have the same words. */
const wordsOf = (name: string): string[] =>
  (name.match(/[\p{L}\p{N}_]+/gu) ?? []).map((word) =>
    word
      .replace(/_attributes$/, '')
      .replaceAll('_', '')
      .toLowerCase(),
  );

/** Rails counts its nested records from 0, whatever keys they were sent under. */
function withPositions(names: readonly string[]): string[] {
  const NESTED = /(?<=_attributes]?\[)\d+(?=])/g;
  const keys = new Map<string, Set<number>>();
  for (const name of names) {
    for (const { index, 0: key } of name.matchAll(NESTED)) {
      keys.set(
        name.slice(0, index),
        (keys.get(name.slice(0, index)) ?? new Set<number>()).add(+key),
      );
    }
  }
  const positionOf = (key: string, at: number, name: string): string =>
    String([...keys.get(name.slice(0, at))!].filter((it) => it < +key).length);
  return names.map((name) => name.replace(NESTED, positionOf));
}

/** Returns a function that finds the field that a path is about. */
function fieldFinder(names: readonly string[]): (path: Path) => string | undefined {
  const fields = withPositions(names)
    .map((name, at) => ({ name: names[at], words: wordsOf(name) }))
    .sort((a, b) => a.words.length - b.words.length);
  const isIndex = (word: string): boolean => /^\d+$/.test(word);
  // A server leaves out the name of its model, but never the index of a row.
  const endingIn = (wanted: Path): string | undefined =>
    fields.find(({ words }) => {
      const start = words.length - wanted.length;
      return (
        start >= 0 &&
        wanted.every((word, at) => word === words[start + at]) &&
        !words.slice(0, start).some(isIndex)
      );
    })?.name;
  return (path) => {
    if (path.length === 1 && names.includes(path[0])) return path[0];
    const words = path.flatMap(wordsOf);
    const [last, before] = [words.at(-1), words.slice(0, -1)];
    if (!last) return undefined;
    // Rails names the association and not its id. An item of a list is an error of the whole field.
    const others = isIndex(last)
      ? [before]
      : [
          [...before, `${last}id`],
          [...before, `${last.replace(/s$/, '')}ids`],
        ];
    return [words, ...others]
      .filter((it) => it.length > 0)
      .map(endingIn)
      .find(Boolean);
  };
}

/**
 * The messages in the JSON of a 400 or a 422, by the name of their field. Those about no field are
 * under `''`.
 * @param names - The names of the fields that were sent.
 */
export function readFieldErrors(data: unknown, names: readonly string[]): Record<string, string[]> {
  const find = fieldFinder(names);
  const errors = new Map<string, string[]>();
  for (const [path, message] of walk(errorsIn(data), [])) {
    const name = find(path);
    const subject = name ? '' : path.filter((key) => !GENERAL.test(key)).join('.');
    // Rails says "can't be blank", and leaves it to the page to say what.
    const text = subject ? `${subject}: ${message}` : message;
    errors.set(name ?? '', [...(errors.get(name ?? '') ?? []), text]);
  }
  return Object.fromEntries(errors);
}
