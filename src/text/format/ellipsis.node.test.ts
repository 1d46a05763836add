import fc from 'fast-check';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { format } from './index.js';

const cut = (text, length) => format('{0:ellipsis(values[1])}', [text, length]);

it('ellipsis gives the segmenter work in proportion to the text', (test) => {
  const { segment } = Intl.Segmenter.prototype;
  let longest = 0;
  test.mock.method(Intl.Segmenter.prototype, 'segment', function (text) {
    longest = Math.max(longest, text.length);
    return segment.call(this, text);
  });
  assert.equal(cut('é'.repeat(1e6), 500_000), `${'é'.repeat(499_999)}…`);
  assert.ok(longest > 0 && longest < 1000);
});

it('ellipsis splits no character of a long text', () => {
  const pieces = ['a', '\r\n', '👩‍🚀', '👍🏽', '🇩🇪', '🇩', '\u0301', '각', 'क्षि'];
  const run = fc.tuple(fc.constantFrom(...pieces), fc.oneof(fc.nat(3), fc.nat(600)));
  const property = fc.property(fc.array(run, { maxLength: 6 }), fc.nat(), (runs, seed) => {
    const text = runs.map(([piece, times]) => piece.repeat(times)).join('');
    const all = Array.from(new Intl.Segmenter('en').segment(text), (it) => it.segment);
    assert.equal(cut(text, all.length), text);
    if (all.length < 2) return;
    const length = 1 + (seed % (all.length - 1));
    assert.equal(cut(text, length), `${all.slice(0, length - 1).join('')}…`);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});
