import { parse } from '@formatjs/icu-messageformat-parser';
import { IntlMessageFormat } from 'intl-messageformat';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fromIcu } from './index.js';

const FORMS = 'zero {# z} one {# o} two {# t} few {# f} many {# m} other {# x}';
const MESSAGES = [
  `{n, plural, ${FORMS}}`,
  `{n, selectordinal, ${FORMS}}`,
  `{n, plural, offset:2 =0 {none} =1 {{who}} =-1 {owed} ${FORMS}}`,
  '{kind, select, a {{n, plural, one {# {who}} other {#, {m, plural, other {#}}, #}}} other {#}}',
  '{n, plural, other {{kind, select, a {# a} other {b}}}} {who, select, a {a} other {other}}',
  '{n} {n, number} {n, number, integer} {n, number, percent} {n, number, custom}',
  '{n, number, ::currency/EUR} {n, number, ::compact-short} {n, number, ::percent scale/100 .0}',
  ...['', ', short', ', medium', ', long', ', full', ', ::yMMMd', ', ::jmm'].map(
    (style) => `{at, date${style}} {at, time${style}}`,
  ),
  "It's '{'quoted'}' '{n}' '' {n, plural, other {'#' is #}} <b>{who}</b> {no}",
  '',
];
const COUNTS = [0, 1, 2, 3, 5, 11, 21, 22, 102, 1000, 1e6, 1.5, 0.25, -1, 1234.5678, '3'];

const nested = (depth) => `${'{n, select, other {'.repeat(depth)}{n}${'}}'.repeat(depth)}`;

function load(messages) {
  const warnings = [];
  const catalog = fromIcu(messages, 'en', { onWarning: (warning) => warnings.push(warning) });
  return { ids: Object.keys(catalog), warnings };
}

describe('fromIcu', () => {
  for (const locale of ['en', 'de', 'fr', 'ru', 'ar-EG', 'cy', 'ja', 'pt-PT']) {
    it(`prints what intl-messageformat prints, in ${locale}`, () => {
      for (const message of MESSAGES) {
        const { print } = fromIcu({ print: message }, locale);
        const { format } = new IntlMessageFormat(message, locale, {}, { ignoreTag: true });
        for (const n of COUNTS) {
          const at = n === 1 ? new Date(1e12) : 1.7e12;
          const values = { n, m: 7, at, kind: n > 2 ? 'a' : 'constructor', who: '{n}#', no: false };
          assert.equal(print(values), format(values), `${message} for ${n}`);
        }
      }
    });
  }

  it('reads nested, extracted, listed and compiled catalogs', () => {
    const text = 'Hi, <b>{who}</b>';
    for (const messages of [
      { 'a.b': text },
      { a: { b: text } },
      { 'a.b': { defaultMessage: text, description: { note: 'A {' } } },
      [{ id: 'a.b', defaultMessage: text }],
      { 'a.b': parse(text) },
    ]) {
      const catalog = fromIcu(messages, 'en');
      assert.deepEqual(Object.keys(catalog), ['a.b']);
      assert.equal(catalog['a.b']({ who: 'you' }), 'Hi, <b>you</b>');
    }
  });

  it('takes any key for an id', () => {
    const messages = JSON.parse('{"__proto__": "a", "b": {"defaultMessage": "c", "title": "d"}}');
    const ids = Object.keys(fromIcu(messages, 'en'));
    assert.deepEqual(ids, ['__proto__', 'b.defaultMessage', 'b.title']);
  });

  it('takes ISO dates, bigints, decimals in a string, and a currency among the values', () => {
    const print = (text, values) => fromIcu({ text }, 'en').text(values);
    assert.equal(print('{d, date, long}', { d: '2024-03-01' }), 'March 1, 2024');
    assert.equal(print(MESSAGES[2], { n: 10n ** 18n + 3n }), '1,000,000,000,000,000,001 x');
    assert.equal(print(MESSAGES[0], { n: '1.0' }), '1.0 x');
    assert.equal(print('{n, number, currency}', { n: 2, currency: 'EUR' }), '€2.00');
    assert.throws(() => print('{n, number, currency}', { n: 2 }), /"text".*currency/i);
    assert.equal(print('[{a}{a, number}{a, date}{a, plural, other {#}}]'), '[]');
  });

  it('leaves out a broken message, and names it', () => {
    for (const [b, message] of [
      ['x {n, plural, one {#}}', /"a.b" is broken: missing other clause at line 1/],
      ['{n', /"a.b" is broken: expected argument closing brace/],
      ['{n, number, ::currency/EURO}', /"a.b" is broken/],
      [5, /"a.b" is broken: it must be a string, not a number/],
      [nested(101), /"a.b" is broken: .*more than 100 levels deep/],
      [nested(20_000), /"a.b" is broken: .*more than 100 levels deep/],
      [parse(nested(101)), /"a.b" is broken: .*more than 100 levels deep/],
    ]) {
      const { ids, warnings } = load({ a: { b }, c: nested(100) });
      assert.deepEqual([ids, warnings.map(({ id }) => id)], [['c'], ['a.b']]);
      assert.match(warnings[0].message, message);
    }
    assert.match(load({ 'a.b': 'x', a: { b: 'y' } }).warnings.join(), /"a.b".*twice/);
  });

  it('logs a broken message by default', (test) => {
    const warn = test.mock.method(console, 'warn', () => {});
    assert.equal(fromIcu({ a: '{n', b: 'sound' }, 'en').b(), 'sound');
    assert.match(warn.mock.calls[0].arguments[0], /"a" is broken: expected argument closing/);
  });

  it('reads Flutter’s ARB', () => {
    const placeholders = {
      n: { type: 'int', format: 'compact' },
      at: { type: 'DateTime', format: 'yMMMd' },
    };
    const arb = {
      '@@locale': 'fr',
      of: "l'{x} et d'{x}",
      '@of': { description: 'A { in a note', placeholders: { x: {} } },
      files: '{n, plural, zero{aucun} =1{fichier #{n}} other{{n} au {at}}}',
      '@files': { placeholders },
    };
    const catalog = fromIcu(arb, 'fr');
    assert.deepEqual(Object.keys(catalog), ['of', 'files']);
    assert.equal(catalog.of({ x: 'eau' }), "l'eau et d'eau");
    assert.deepEqual(
      [0, 1, 1.5, 2000].map((n) => catalog.files({ n, at: '2026-03-01' }).replace(/\s/g, ' ')),
      ['aucun', 'fichier #1', 'fichier #1,5', '2 k au 1 mars 2026'],
    );
    const escaped = fromIcu({ ...arb, of: "l''{x} '{x}'" }, 'fr', { useEscaping: true });
    assert.equal(escaped.of({ x: 'eau' }), "l'eau {x}");
  });

  it('prints a number by its pattern', () => {
    const print = (pattern: string, n: number): string =>
      fromIcu({ text: `{n, number, ${pattern}}` }, 'de').text({ n });
    assert.equal(print('#,##0.00', 1234.5), '1.234,50');
    assert.equal(print('0.0#', 1234.567), '1234,57');
    assert.equal(print('000', 7.2), '007');
    assert.equal(print('#0.0%', 0.25), '25,0\u00a0%');
  });

  it('prints an ARB currency with its sign and decimals, and refuses one with no code', () => {
    const arb = (format: string, optionalParameters: object): object => ({
      price: '{n}',
      '@price': { placeholders: { n: { type: 'double', format, optionalParameters } } },
    });
    const print = (format: string, parameters: object): string =>
      fromIcu(arb(format, parameters), 'en').price({ n: 1200.4 });
    assert.equal(print('currency', { name: 'EUR' }), '€1,200.40');
    assert.equal(print('simpleCurrency', { name: 'EUR', decimalDigits: 0 }), '€1,200');
    assert.equal(print('compactCurrency', { name: 'EUR' }), '€1.2K');
    assert.equal(print('decimalPatternDigits', { decimalDigits: 3 }), '1,200.400');
    const { ids, warnings } = load(arb('currency', { symbol: '€' }));
    assert.deepEqual(ids, []);
    assert.match(warnings.join(), /"price".*optionalParameters\.name/);
  });

  it('refuses what is no catalog, or has no locale', () => {
    const circular = {};
    circular.a = circular;
    assert.throws(() => fromIcu(circular, 'en'), /more than 100 levels/);
    assert.throws(() => fromIcu('{}', 'en'), /must be an object, not a string/);
    assert.throws(() => fromIcu(Promise.resolve({}), 'en'), /Await it/);
    assert.throws(() => fromIcu({}), /locale of fromIcu\(\)/);
  });
});
