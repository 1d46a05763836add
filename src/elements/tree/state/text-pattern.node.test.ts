import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { foldText } from '../../../core/values/fold-text.js';
import { textPattern } from './text-pattern.js';

const finds = (query, label) => new RegExp(textPattern(query), 'i').test(label);

describe('searching for Latin letters that do not decompose', () => {
  const words = {
    KIRMIZI: 'Kırmızı',
    dorde: 'Đorđe',
    hamrun: 'Ħamrun',
    thordur: 'Þórður',
    aeroskobing: 'Ærøskøbing',
    oeuvre: 'Œuvre',
    ijssel: 'Ĳssel',
    eliyev: 'Əliyev',
    ewe: 'Ɛwɛ',
    office: 'oﬃce',
    massstab: 'Maßstab',
    pdf: 'ＰＤＦ',
  };
  for (const [plain, word] of Object.entries(words)) {
    it(`${plain} finds ${word}, and the other way round`, () => {
      assert.deepEqual([finds(plain, word), finds(word, plain)], [true, true]);
    });
  }

  it('finds a word at each keystroke, even in the middle of a ligature', () => {
    const typed = [...'encyclopaedia'].map((_, at, all) => all.slice(0, at + 1).join(''));
    assert.deepEqual(
      typed.filter((text) => !finds(text, 'Encyclopædia')),
      [],
    );
  });

  it('takes no ligature for fewer or more letters than it has', () => {
    const others = [
      ['xay', 'xæy'],
      ['xaey', 'xaæy'],
      ['xaey', 'xæey'],
      ['asssa', 'aßa'],
    ];
    assert.deepEqual(
      others.filter(([query, label]) => finds(query, label)),
      [],
    );
  });

  it('finds each Latin letter in Unicode by its plain spelling, and by itself', () => {
    const letters = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code)).filter(
      (letter) => /\p{sc=Latin}/u.test(letter),
    );
    assert.ok(letters.length > 1000);
    const isFound = (letter) =>
      [foldText(letter), letter].every((it) => finds(`-${it}-`, `-${letter}-`));
    assert.deepEqual(
      letters.filter((letter) => !isFound(letter)),
      [],
    );
  });

  it('always finds itself, however many ligatures meet', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'sßaeæoœfiﬁﬃtþ'), minLength: 1 });
    fc.assert(
      fc.property(texts, (text) => finds(text, text)),
      { seed: 7, numRuns: 500 },
    );
  });
});

describe('a search of 500 characters', () => {
  // A pattern that backtracks never ends on the label that is one character short.
  for (const character of ['s', 'o', 'ﬃ', 'ж', 'й', '😀', '𐐨']) {
    it(`of ${character} tells its text from a near miss`, () => {
      const text = character.repeat(500);
      assert.deepEqual([finds(text, text), finds(text, character.repeat(499))], [true, false]);
    });
  }
});
