import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { parseDrafts, stringifyDrafts } from './format.js';

// Users have these in their browsers. Add a sample for a new version, and never edit an old one.
const sample = (version) =>
  readFileSync(new URL(`fixtures/saved-state-v${version}.json`, import.meta.url), 'utf8');
const valueOf = (draft, page, name) => draft.changes.get(page).fields.get(name).value;

describe('the text of a draft', () => {
  it('opens a sample of version 1', () => {
    const [draft] = parseDrafts(sample(1));
    assert.equal(draft.page, 'review');
    assert.deepEqual(valueOf(draft, 'account', 'email'), ['sales@example.com']);
    assert.deepEqual(valueOf(draft, 'company', 'topics'), ['billing', 'security']);
  });

  it('is written as the sample of version 2 is', () => {
    const text = stringifyDrafts(parseDrafts(sample(2)));
    assert.deepEqual(JSON.parse(text), JSON.parse(sample(2)));
  });

  it('keeps names that objects and JSON treat specially', () => {
    const fields = new Map([['__proto__', { value: ['a"b'] }]]);
    const changes = new Map([['__proto__', { fields, lists: new Map() }]]);
    const [draft] = parseDrafts(stringifyDrafts([{ action: '', page: 'a"b c', changes }]));
    assert.deepEqual([draft.page, valueOf(draft, '__proto__', '__proto__')], ['a"b c', ['a"b']]);
  });

  it('is ignored when it is corrupt or of an unknown version', () => {
    const versions = [
      '{"version":1}',
      '{"version":2,"page":"a"}',
      '{"version":3,"action":"","page":"a"}',
    ];
    for (const text of [null, '', '{', 'null', '[]', ...versions]) {
      assert.deepEqual(parseDrafts(text), [], text);
    }
  });

  it('keeps the sound answers beside a damaged one or an unknown key', () => {
    const lists = '"lists":{"l":{"rows":[null,{"kind":"new"}]},"m":4}';
    for (const text of [
      '{"version":1,"page":"a","more":1,"answers":{"a":{"x":[1],"y":["1"]},"b":null}}',
      `{"version":2,"action":"","page":"a","others":[1],"changes":{"a":{"fields":{"x":{"value":[1]},"y":{"value":["1"]}},${lists}}}}`,
    ]) {
      const [draft] = parseDrafts(text);
      assert.deepEqual([...draft.changes.get('a').fields.keys()], ['y']);
      assert.deepEqual(valueOf(draft, 'a', 'y'), ['1']);
    }
  });
});
