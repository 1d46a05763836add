import { format } from 'cleat-ui';

/** The names that the manual's examples give to a count. */
const COUNT_NAMES = ['0', 'count', 'n', 'qty'];

const words = (text) => text.split(/[\s,;]+/).filter(Boolean);

/** A comma parts two counts, unless it groups the digits of one, as in 1,000. */
const countsIn = (text) =>
  words(
    text.replace(/(?<![\d.]|\d,)[1-9]\d{0,2}(,\d{3})+(?!,?\d)/g, (it) => it.replaceAll(',', '')),
  );

/** Adds to `missing` each path that is read and has no value. */
function watched(values, missing, prefix = '') {
  return new Proxy(values, {
    get(target, key) {
      const value = target[key];
      if (typeof key === 'symbol') return value;
      if (value === undefined) missing.add(prefix + key);
      return typeof value === 'object' && value
        ? watched(value, missing, `${prefix}${key}.`)
        : value;
    },
  });
}

/** Reads the field of values. */
export function parseValues(text) {
  const values = JSON.parse(text.trim() || '{}');
  if (typeof values !== 'object' || !values)
    throw new TypeError('Write an object, as in {"a": 1}.');
  return values;
}

/** For each language the function that prints a count, and the notes on the template. */
export function tryTemplate({ template, counts, languages }, values) {
  const warnings = new Set();
  const missing = new Set();
  const onWarning = ({ message }) => warnings.add(message);
  // So that a mistake shows even while there is no language.
  format(template, {}, { onWarning });
  const texts = words(languages).map((locale) => {
    const text = ({ count }) => {
      const all = { ...Object.fromEntries(COUNT_NAMES.map((name) => [name, count])), ...values };
      return format(template, watched(all, missing), { locale, onWarning });
    };
    for (const count of countsIn(counts)) text({ count });
    return [locale, text];
  });
  const unknown = [...missing].map((name) => `{${name}} has no value. Add it to Values.`);
  return { counts: countsIn(counts), texts, notes: [...warnings, ...unknown] };
}
