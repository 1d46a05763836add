import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { parseSavedState, stringifySavedState } from './saved-state.js';

// Users have this in their browsers. Add a sample for a new version, and never edit an old one.
const VERSION_1 = readFileSync(new URL('fixtures/saved-state-v1.json', import.meta.url), 'utf8');

describe('the saved state', () => {
  it('opens a sample of version 1', () => {
    const { page, answers } = parseSavedState(VERSION_1);
    assert.equal(page, 'review');
    assert.deepEqual(answers.get('account').get('email'), ['sales@example.com']);
    assert.deepEqual(answers.get('company').get('topics'), ['billing', 'security']);
  });

  it('is written as that sample is', () => {
    const text = stringifySavedState(parseSavedState(VERSION_1));
    assert.deepEqual(JSON.parse(text), JSON.parse(VERSION_1));
  });

  it('keeps names that objects and JSON treat specially', () => {
    const fields = new Map([['__proto__', ['a"b']]]);
    const state = { page: 'a"b c', answers: new Map([['__proto__', fields]]) };
    assert.deepEqual(parseSavedState(stringifySavedState(state)), state);
  });

  it('is ignored when it is corrupt or of an unknown version', () => {
    for (const text of [null, '', '{', 'null', '[]', '{"version":1}', '{"version":2,"page":"a"}']) {
      assert.equal(parseSavedState(text), undefined, text);
    }
  });

  it('keeps the sound answers beside a damaged one or an unknown key', () => {
    const text = '{"version":1,"page":"a","more":1,"answers":{"a":{"x":[1],"y":["1"]},"b":null}}';
    assert.deepEqual([...parseSavedState(text).answers.get('a')], [['y', ['1']]]);
  });
});
