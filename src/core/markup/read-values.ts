import { parseJson } from '../element/parse-json.js';
import { mustBe } from '../../services/errors/describe.js';

/** Reads a `values` property or attribute: an object, an array, or the JSON of one. */
export function readValues(given: unknown): object | undefined {
  const values = typeof given === 'string' ? given && parseJson('values', given) : given;
  if (values == null || given === '') return undefined;
  if (typeof values === 'object') return values;
  throw mustBe('values', 'an object or an array', values);
}
