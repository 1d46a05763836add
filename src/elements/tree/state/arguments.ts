import { parseJson } from '../../../core/element/parse-json.js';
import { mustBe } from '../../../services/errors/describe.js';
import type { TreeItem, TreeItemId } from '../types.js';

export { isTrue } from '../../../core/values/boolean.js';

export const MAX_ITEMS = 5_000_000;
export const MAX_LEVELS = 10_000;
export const TOO_MANY_ITEMS = 'A tree holds at most 5,000,000 items';
export const TOO_MANY_LEVELS = 'A tree holds at most 10,000 levels';

/** Whether a value can be an id or a label. */
export function isText(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number';
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Copies plain JSON. Jest's jsdom has no `structuredClone`. */
export const copyOf = <Json>(json: Json): Json => JSON.parse(JSON.stringify(json)) as Json;

/** An item's field. What every object inherits, such as `constructor`, is no field. */
export function fieldOf(item: TreeItem, key: string): unknown {
  return key in Object.prototype && !Object.hasOwn(item, key) ? undefined : item[key];
}

/** Copies a list of ids. `place` names the property or method that was given it. */
export function requireIds(ids: unknown, place: string): TreeItemId[] {
  if (typeof ids !== 'object' || !ids || !(Symbol.iterator in ids)) {
    throw mustBe(`The ids given to ${place}`, 'an array', ids);
  }
  const list = [...(ids as Iterable<unknown>)];
  const bad = list.findIndex((id) => !isText(id));
  if (bad >= 0) throw mustBe(`Id ${bad + 1} given to ${place}`, 'a string or number', list[bad]);
  return list as TreeItemId[];
}

/** Reads `1,3`, a JSON array or an array. */
export function parseValue(value: unknown): TreeItemId[] {
  if (typeof value === 'number') return [value];
  if (typeof value !== 'string') return requireIds(value, 'value');
  if (value.trim().startsWith('[')) return requireIds(parseJson('value', value), 'value');
  return value
    .split(',')
    .map((id) => id.trim())
    .filter(Boolean);
}

export function requireOneOf<T extends string>(value: T, allowed: readonly T[], place: string): T {
  if (allowed.includes(value)) return value;
  throw new RangeError(`${place} must be one of ${allowed.join(', ')}, not "${value}".`);
}
