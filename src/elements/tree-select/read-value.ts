import { mustBe } from '../../services/errors/describe.js';
import { isText, parseValue, requireIds } from '../tree/state/arguments.js';

/** The ids that a `value` names. Only with `multiple` is a text a list, since an id may hold a comma. */
export function readValue(value: unknown, isMultiple: boolean): string[] {
  if (value == null || value === '') return [];
  if (isMultiple) return parseValue(value).map(String);
  if (isText(value)) return [String(value)];
  if (!Array.isArray(value)) throw mustBe('value', 'a string or number', value);
  return requireIds(value, 'value').slice(0, 1).map(String);
}

/** The labels that `value-label` gives these ids, in their order. */
export function readLabels(given: unknown, ids: readonly string[]): string[] {
  if (Array.isArray(given)) return given.map(String);
  if (!isText(given)) throw mustBe('value-label', 'a string or an array', given);
  const text = String(given);
  const isList = ids.length > 1 || /^\s*\[\s*".*"\s*\]\s*$/s.test(text);
  const labels = isList ? parseValue(text).map(String) : [text];
  if (labels.length === ids.length) return labels;
  throw new RangeError(
    `value-label has ${labels.length} labels for ${ids.length} ids. Give a JSON array with one for each.`,
  );
}
