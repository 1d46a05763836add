import assert from 'node:assert/strict';
import { it } from 'node:test';
import { parseJson } from './parse-json.js';

it('keeps the digits of whole numbers that JavaScript would round', () => {
  const json = '[{"id":1541815603606036481}, {"id": -9007199254740993},\n1541815603606036482]';
  assert.deepEqual(parseJson('items', json), [
    { id: '1541815603606036481' },
    { id: '-9007199254740993' },
    '1541815603606036482',
  ]);
  assert.equal(parseJson('value', '1541815603606036481'), '1541815603606036481');
});

it('leaves other numbers, and digits in strings, as JSON.parse has them', () => {
  const json = String.raw`[9007199254740991, 10000000000000000, 0.12345678901234567891,
    12345678901234567891.5, 12345678901234567891e2, "a \" 1541815603606036481 \\", 7]`;
  assert.deepEqual(parseJson('items', json), JSON.parse(json));
});

it('still refuses a long number where JSON allows none', () => {
  assert.throws(
    () => parseJson('items', '{ 1541815603606036481: 1}'),
    /items is not valid JSON: .*position 2/,
  );
});
