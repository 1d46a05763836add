import { mustBe } from '../../../services/errors/describe.js';
import type { TreeItemId } from '../types.js';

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

export function requireOneOf<T extends string>(value: T, allowed: readonly T[], place: string): T {
  if (allowed.includes(value)) return value;
  throw new RangeError(`${place} must be one of ${allowed.join(', ')}, not "${value}".`);
}
