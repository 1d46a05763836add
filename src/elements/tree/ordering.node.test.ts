import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { modelRuns } from '../../../test/support/model-runs.js';
import { Ordering } from './state/compare.js';

const text = fc.string({ unit: fc.constantFrom(...'aAäÄzbßå07 9_-é漢😀'), maxLength: 5 });
const number = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);
const day = fc.date({ min: new Date(0), max: new Date(2e12), noInvalidDate: true });
const KINDS = [
  [undefined, text],
  [undefined, number],
  ['number', fc.oneof(number, number.map(String), text)],
  ['number', fc.integer({ min: -99, max: 99 }).map((it) => (it / 4).toFixed(2))],
  [
    'date',
    fc.oneof(
      day,
      day.map((it) => it.toISOString().slice(0, 10)),
    ),
  ],
];
const columns = fc.oneof(
  ...KINDS.map(([editor, value]) =>
    fc.record({
      editor: fc.constant(editor),
      direction: fc.constantFrom('ascending', 'descending'),
      values: fc.array(fc.option(value), { minLength: 1, maxLength: 60, size: 'max' }),
    }),
  ),
);

it('orders many items exactly as comparing them does', () => {
  const property = fc.property(
    fc.array(columns, { minLength: 1, maxLength: 2 }),
    fc.constantFrom('en', 'sv'),
    (given, locale) => {
      const sorts = given.map((it, at) => ({ ...it, key: `k${at}`, label: '' }));
      const items = Array.from({ length: 2100 }, (_, at) =>
        Object.fromEntries(
          sorts.map(({ key, values }, k) => [
            key,
            values[(at * 7 + (at >> (3 * k + 2))) % values.length],
          ]),
        ),
      );
      const ordering = new Ordering(sorts, sorts, locale);
      const steps = ordering.placesOf(items);
      let step;
      do step = steps.next();
      while (!step.done);
      assert.deepEqual(
        [...step.value],
        [...items.keys()].sort((a, b) => ordering.compare(items[a], items[b])),
      );
    },
  );
  fc.assert(property, modelRuns({ seed: 5, numRuns: 25 }));
});
