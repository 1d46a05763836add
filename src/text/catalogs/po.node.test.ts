import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fromPo } from './index.js';

const header = (formula) => `#, fuzzy\nmsgid ""\nmsgstr "Plural-Forms: ${formula}\\n"\n\n`;
const plural = (...texts) =>
  `msgid "%d file"\nmsgid_plural "%d files"\n${texts.map((it, at) => `msgstr[${at}] "${it}"\n`).join('')}`;
const RUSSIAN = header(
  'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && "\n"n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);',
);
const printed = (catalog) => Object.entries(catalog).map(([id, print]) => [id, print()]);
const counted = (text, counts) => counts.map((count) => fromPo(text, 'ru')['%d file']({ count }));

const ENTRIES = String.raw`# A translator's "comment
#: shop/views.py:3
msgid "Open"
msgstr "Öffnen"
msgctxt "state"
msgid "Open"
msgstr "Offen"

#, fuzzy, python-format
#| msgid "Older"
msgid "Guessed"
msgstr "Geraten"

#, fuzzy
#~ msgid "Gone"
#~ msgstr "Weg"

msgid ""
  "Two "
  "lines"
msgstr "a\n\t\"b\" \\n # c \303\244\x41"

msgid "Untranslated"
msgstr ""
`;

describe('fromPo', () => {
  it('reads contexts, long texts and escapes, and leaves out what is not translated', () => {
    for (const text of [ENTRIES, `\uFEFF${ENTRIES.replaceAll('\n', '\r\n')}`, RUSSIAN + ENTRIES]) {
      assert.deepEqual(printed(fromPo(text, 'de')), [
        ['Open', 'Öffnen'],
        ['state\u0004Open', 'Offen'],
        ['Two lines', 'a\n\t"b" \\n # c äA'],
      ]);
    }
    assert.deepEqual(fromPo(RUSSIAN + plural('a', '', 'c'), 'ru'), {});
  });

  it('chooses by Plural-Forms', () => {
    const counts = [1, 2, 5, 11, '21', -22, 10n ** 20n + 1n];
    assert.deepEqual(counted(RUSSIAN + plural('a', 'b', 'c', ''), counts), [...'abccaba']);
    const asInC = header('nplurals=3; plural=(n/10 == 1) + !(n < 15)');
    assert.deepEqual(counted(asInC + plural('a', 'b', 'c'), [9, 14, 15, 20]), [...'abcb']);
  });

  it('counts as English does with no header, and takes the last form for a missing one', () => {
    assert.deepEqual(counted(plural('a', 'b'), [0, 1, 2]), [...'bab']);
    assert.deepEqual(counted(RUSSIAN + plural('a', 'b'), [5]), ['b']);
  });

  for (const [text, values, expected, flags = '', id = 'a'] of [
    ['%(a)s, %(b)d, {a} {c.d}', { a: '%s{b}', b: 2.9, c: { d: 0 } }, '%s{b}, 2, %s{b} 0'],
    ['%s has %d', ['a', 1000], 'a has 1000'],
    ['%s has %d', { 0: 'a', count: 3 }, 'a has 3'],
    ['%2$s %1$s {1} {}', ['a', 'b'], 'b a b a'],
    ['%.2f|%03d|%-3s|%+i|%x|%r|{0:.1f}', [1.5, -7, 'a', 1, 255, 'b'], "1.50|-07|a  |+1|ff|'b'|1.5"],
    ['100% sure, %d%%', { count: 5 }, '100% sure, 5%'],
    ['%d.%m.%Y {name} %(name)s', {}, '%d.%m.%Y {name} %(name)s'],
    ['{{{a}}} %s', { a: 1, 0: 2 }, '{1} %s', '#, python-brace-format'],
    ['%{n} files, %%{n}', { n: 5 }, '5 files, %5', '#, ruby-format'],
    ['%{n} Dateien', { n: 5 }, '5 Dateien', '#, elixir-autogen, elixir-format'],
    ['%{n} indirim', { n: 5 }, '%5 indirim', '#, python-brace-format'],
    ['50%discount', [1], '50%discount', '#, no-c-format'],
    ['%{count} neu', { count: 2 }, '2 neu'],
    ['%{count} neue', { count: 2 }, '2 neue', '', '%{count} new'],
    ['%{n} indirimli', { n: 5 }, '%5 indirimli', '', '{n}% off'],
    ['mit 50%igem Rabatt', { count: 2 }, 'mit 50%igem Rabatt', '', 'at a 50% discount'],
    ['%d mit 50 %igem, {n}%igem', { count: 2, n: 9 }, '2 mit 50 %igem, 9%igem'],
    ['unter /a%20dir', { count: 2 }, 'unter /a%20dir', '', 'in the folder'],
    ['Seite 1%sxy', ['-'], 'Seite 1-xy', '#, c-format', 'Page 1%sxy'],
    ['%g|%g|%g|%.2G|%e', [2.5, 100, 1234567, 1e-5, 12], '2.5|100|1.23457e+06|1E-05|1.200000e+01'],
    ['{n, plural, one {# Buch} other {# Bücher}}', { n: 2 }, '2 Bücher'],
  ]) {
    it(`fills ${text}`, () => {
      assert.equal(fromPo(`${flags}\nmsgid "${id}"\nmsgstr "${text}"`, 'en')[id](values), expected);
    });
  }

  for (const [text, message] of [
    ['msgid "a"\nmsgstr "\\q"', /"a" at line 1 .*\\q is not a valid escape/],
    [plural('a', 'b', 'c'), /line 1 .*needs Plural-Forms/],
    ['msgid "a"\nmsgstr "b"\nmsgid "a"\nmsgstr "c"', /"a" at line 3 .*another .* line 1/],
    ['msgid "a"\nmsgstr "\uFFFDffnen"', /line 1 .*UTF-8/],
    ['msgid "a"\nmsgstr "{n, plural, one {#}}"', /line 1 .*missing other clause/],
  ]) {
    it(`leaves out an entry with ${message}`, () => {
      const warnings = [];
      const onWarning = (warning) => warnings.push(warning);
      const catalog = fromPo(`${text}\nmsgid "Open"\nmsgstr "Öffnen"`, 'de', { onWarning });
      assert.deepEqual(printed(catalog), [['Open', 'Öffnen']]);
      assert.match(warnings.join(), message);
    });
  }

  for (const [text, message] of [
    ['\nmsgid "a"\nmsgstr "b', /line 3: a quote is not closed/],
    ['msgid "a"\nmsgstr "say "b""', /line 2: expected a keyword/],
    ['msgid "a"\n\nmsgid "b"\nmsgstr "c"', /line 1: the entry "a" has no msgstr/],
    ['\nmsgstr "a"', /line 2: expected msgid, not msgstr/],
    ['msgid "a"\nmsgstr', /line 2: msgstr has no text/],
    [plural('a', 'b').replace('[1]', '[2]'), /line 4: expected msgstr\[1\]/],
    ['msgid "a"\nmsgstr "\uFFFDffnen"', /line 1: .*UTF-8/],
    [header('nplurals=2; plural=alert(1);'), /line 3: Plural-Forms is not valid/],
    [header('nplurals=2; plural=(n > 1;'), /line 3: Plural-Forms is not valid/],
    [new Uint8Array(1), /given as its text/],
  ]) {
    it(`refuses a file with ${message}`, () =>
      assert.throws(() => fromPo(text, 'en'), { message }));
  }
});
