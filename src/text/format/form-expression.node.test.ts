import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { modelRuns } from '../../../test/support/model-runs.js';
import { compileFormExpression, namesIn } from './form-expression.js';

const rows = [{ n: 0.1 }, { n: null }, { n: '0.2' }];

for (const [source, expected] of [
  ['10.10 + 20.20 == 30.30', true],
  ['3 * 19.90', 59.7],
  ['1000.10 - 1000', 0.1],
  ['0.3 / 0.1', 3],
  ['1 / 3 * 3', 1],
  ['0.3 % 0.1', 0],
  ['two + three', 5],
  ['ten > three', true],
  ['two + missing', 2],
  ['two + "" + three', '23'],
  ['code + two', '0072'],
  ['round(1.005, 2)', 1.01],
  ['round(-2.5)', -3],
  ['round(1250, -2)', 1300],
  ['sum(rows, "n")', 0.3],
  ['min(rows, "n") + max(rows, "n")', 0.3],
  ['max(two, ten, 4)', 10],
  ['min([], "n")', null],
]) {
  it(`gives ${expected} for ${source}`, () => {
    const values = { two: '2', three: '3', ten: '10', code: '007', rows };
    assert.equal(compileFormExpression(source)(values), expected);
  });
}

it('works with amounts as whole cents do', () => {
  const cents = fc.integer({ min: -1e9, max: 1e9 });
  const total = compileFormExpression('a + b - c * n');
  const property = fc.property(cents, cents, cents, fc.nat(999), (a, b, c, n) => {
    assert.equal(total({ a: a / 100, b: b / 100, c: c / 100, n }), (a + b - c * n) / 100 + 0);
  });
  fc.assert(property, modelRuns({ seed: 1, numRuns: 2000 }));
});

it('lists the names on every branch', () => {
  const source = 'a ? values["b-c"].length : !d[e] && sum(f, "g") > round(values.h)';
  assert.deepEqual(namesIn(source), ['a', 'b-c', 'd', 'e', 'f', 'g', 'h']);
});
