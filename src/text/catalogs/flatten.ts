import { kindOf, mustBe } from '../../services/errors/describe.js';
import { MAX_DEPTH } from '../format/limits.js';

/** A value of a nested catalog, and the keys that lead to it. */
export interface Leaf {
  /** The keys, joined with dots. */
  id: string;
  depth: number;
  value: unknown;
}

/** Lists the values of a nested catalog. `isMessage` tells an object that is itself a message. */
export function flatten(
  catalog: unknown,
  isMessage: (value: object) => boolean = () => false,
): Leaf[] {
  if (kindOf(catalog) !== 'an object') throw mustBe('A catalog', 'an object', catalog);
  if (catalog instanceof Promise) throw new TypeError('The catalog is a promise. Await it first.');
  const leaves: Leaf[] = [];
  const visit = (group: object, prefix: string, depth: number): void => {
    if (depth > MAX_DEPTH) {
      throw new RangeError(`"${prefix.slice(0, 40)}…" is nested more than 100 levels deep.`);
    }
    for (const [key, value] of Object.entries(group)) {
      const id = prefix + key;
      if (typeof value === 'object' && value && !isMessage(value))
        visit(value, `${id}.`, depth + 1);
      else leaves.push({ id, depth, value });
    }
  };
  visit(catalog as object, '', 0);
  return leaves;
}
