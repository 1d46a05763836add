// `npm run test:spreadsheet` tries the same with a real spreadsheet.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { defineColumns } from './columns.js';
import { cellOf, valueIn } from './sheet-text.js';

const [code, due, paid] = defineColumns([
  { key: 'code' },
  { key: 'due', type: 'date' },
  { key: 'paid', type: 'boolean' },
]);

it('keeps the digits of a text that looks like a number, there and back', () => {
  for (const [text, cell] of [
    ['007', '="007"'],
    ['1.10', '="1.10"'],
    ['12E3', '="12E3"'],
    ['1234567890123456', '="1234567890123456"'],
    ['="007"', `'="007"`],
    ['0', '0'],
    ['700', '700'],
    ['007 b', '007 b'],
  ]) {
    assert.equal(cellOf({ code: text }, code, 'en'), cell);
    assert.deepEqual(valueIn(cell, code, undefined, 'en'), { value: text });
  }
});

it('reads a year of two digits as one from 79 years ago to 20 years ahead', (t) => {
  t.mock.timers.enable({ apis: ['Date'], now: new Date(2026, 5, 1) });
  for (const [locale, text, day] of [
    ['en', '03/01/26', '2026-03-01'],
    ['en', '03/01/46', '2046-03-01'],
    ['en', '03/01/47', '1947-03-01'],
    ['de', '01.03.00', '2000-03-01'],
    ['zh', '26年3月1日', '2026-03-01'],
    ['en', '26-03-01', undefined],
    ['en', '03/26', undefined],
    ['ja', '3月1日', undefined],
    ['th', '1/3/69', undefined],
  ])
    assert.equal(valueIn(text, due, undefined, locale)?.value, day, `${text} in ${locale}`);
});

it('reads yes and no as spreadsheets translate them', () => {
  const read = (text: string): unknown => valueIn(text, paid, undefined, 'de')?.value;
  assert.deepEqual(['WAHR', 'FALSCH', 'ИСТИНА', 'wahrscheinlich'].map(read), [
    true,
    false,
    true,
    undefined,
  ]);
});
