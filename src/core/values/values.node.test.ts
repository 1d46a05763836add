import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { modelRuns } from '../../../test/support/model-runs.js';
import { format } from '../../text/format/index.js';
import { BooleanType } from './boolean.js';
import { DateType } from './date.js';
import { NumberType } from './number.js';
import { OptionType } from './option.js';
import { TextType } from './text.js';
import { isSameValue } from './value-type.js';

process.env.TZ = 'America/Los_Angeles';

/** Every language that `Intl.NumberFormat` knows, and each region that writes it differently. */
function everyLocale() {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const pairs = letters.flatMap((a) => letters.map((b) => a + b));
  const codes = [...pairs, ...pairs.flatMap((ab) => letters.map((c) => ab + c))];
  const languages = Intl.NumberFormat.supportedLocalesOf(codes);
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const regions = [...pairs.map((it) => it.toUpperCase()), '419'].filter((it) => names.of(it));
  const widespread = 'ar de en es ff fr it ms nl pt qu ru sw ta ur bn'.split(' ');
  const regional = widespread.flatMap((language) =>
    regions.map(
      (region) => new Intl.NumberFormat(`${language}-${region}`).resolvedOptions().locale,
    ),
  );
  const scripts = Intl.supportedValuesOf('numberingSystem').map((it) => `en-u-nu-${it}`);
  return [...new Set([...languages, ...regional, ...scripts, 'ff-Adlm', 'uz-Arab', 'pa-Arab'])];
}

const day = fc
  .date({ min: new Date('1000-01-02'), max: new Date('9999-12-30'), noInvalidDate: true })
  .map((it) => it.toISOString());
const NUMBERS = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((it) => it + 0),
  fc.integer().map((it) => it / 1000),
  fc.bigInt(),
  fc.stringMatching(/^-?[1-9]\d{0,24}(\.\d{1,24})?$/),
  fc.constant(null),
);
const DATES = fc.oneof(
  day,
  day.map((it) => it.slice(0, 10)),
  day.map((it) => it.slice(0, 16)),
  day.map((it) => new Date(it)),
  day.map(Date.parse),
  fc.constant(null),
);
const OPTIONS = ['S', 7, { value: 1, label: 'Größe' }, { value: true, label: '1' }];

it('reads back what it wrote, for each type in every locale', () => {
  const locales = everyLocale();
  assert.ok(locales.length > 400);
  for (const [at, locale] of locales.entries()) {
    const cases = [
      [new NumberType(locale), NUMBERS],
      [new NumberType(locale, { plain: true }), NUMBERS],
      [new DateType(locale), DATES],
      [new DateType(locale, { plain: true }), DATES],
      [new TextType(locale), fc.string({ unit: 'grapheme' }).map((it) => it.trim())],
      [new BooleanType(locale), fc.boolean()],
      [new OptionType(locale, OPTIONS), fc.constantFrom('S', 7, 1, true, null)],
    ];
    for (const [type, values] of cases) {
      const property = fc.property(values, (value) => {
        for (const text of [type.format(value), type.export(value)])
          assert.deepEqual(type.parse(text, value), { value }, `${locale}: ${text}`);
      });
      fc.assert(property, modelRuns({ seed: at + 1, numRuns: 6 }));
    }
  }
});

describe('a number', () => {
  const read = (locale, text, previous) => new NumberType(locale).parse(text, previous)?.value;

  it('is read as the language writes it', () => {
    for (const [locale, text, value] of [
      ['de', '12,50', 12.5],
      ['de', '1.234,56', 1234.56],
      ['de', '1.234', 1234],
      ['de', '12.5', 12.5],
      ['de', '0.500', 0.5],
      ['de', '1234.567', 1234.567],
      ['de', '-1.234,50\u00a0€', -1234.5],
      ['de-CH', "CHF-1'234.50", -1234.5],
      ['fr', '1 234,5', 1234.5],
      ['fr', '1.234', 1.234],
      ['pl', '12,50 zł', 12.5],
      ['en', '(250.00)', -250],
      ['en', '($1,250.00)', -1250],
      ['en', ' $ (1,250.00) ', -1250],
      ['en', '-$5', -5],
      ['en', '250-', -250],
      ['de', '1.200,– €', 1200],
      ['de-CH', '5.-', 5],
      ['en', '−3', -3],
      ['en', '+.5', 0.5],
      ['en', '5.', 5],
      ['en', '1 234 567', 1234567],
      ['en', '12 EUR', 12],
      ['en', '1200\r\n', 1200],
      ['en', '๑๒๓', 123],
      ['en', '١٢٫٥', 12.5],
      ['ja', '－１，２３４．５', -1234.5],
      ['en-IN', '12,34,567', 1234567],
      ['ar-EG', '1,234.5', 1234.5],
      ['en', '-0', 0],
      ['en', ' ', null],
    ])
      assert.equal(read(locale, text), value, `${locale}: ${text}`);
  });

  it('is refused unless all of it can be read', () => {
    const english = [
      '1,5',
      '0,500',
      '12,34,567',
      '1.234,56',
      '1.2.3',
      '12abc',
      '12K',
      'abc',
      '1e3',
    ];
    const odd = ['1200\n350\n80', '120\n350', '120\t350', '1 2', '1$2', '$', '-', '.', '()', '--1'];
    for (const text of [...english, ...odd, '(-1)', '5%', '1/2', '2²', '1_000', '$5€', '0x10'])
      assert.equal(read('en', text), undefined, text);
    for (const text of ['1,234.56', '1.234.56', '1,2,3']) assert.equal(read('de', text), undefined);
  });

  it('keeps every digit, and the kind of the value before', () => {
    assert.equal(read('en', '1234567890123456789', 1), '1234567890123456789');
    assert.equal(read('en', '0.12345678901234567891'), '0.12345678901234567891');
    assert.equal(read('de', '12,50', '3.00'), '12.50');
    assert.equal(read('en', '12', 3n), 12n);
    assert.equal(read('en', '12', 'n/a'), 12);
  });

  it('shows a currency and its decimals, never rounds, and reads them back', () => {
    assert.equal(new NumberType('en', { currency: 'EUR' }).format(1234.5), '€1,234.50');
    assert.equal(new NumberType('de', { digits: 2 }).format(-0.125), '-0,125');
    for (const locale of 'ar ar-EG bg de-AT de-CH fa fr he hi ja nl pt ru sv'.split(' ')) {
      for (const currency of ['EUR', 'USD', 'CHF', 'SEK', 'EGP', 'BRL']) {
        const type = new NumberType(locale, { currency });
        const text = type.format(-12345.5);
        assert.deepEqual(type.parse(text), { value: -12345.5 }, `${locale}: ${text}`);
      }
    }
  });

  it("takes its own currency's signs, and no other's", () => {
    const reading = (locale, currency) => (text) =>
      new NumberType(locale, { currency }).parse(text)?.value;
    const euros = ['€5', '5 EUR', '5', '$5', '¥5', '5 £', '5 CHF'].map(reading('de', 'EUR'));
    assert.deepEqual(euros, [5, 5, 5, undefined, undefined, undefined, undefined]);
    const dollars = ['$5', 'US$5', '5 USD', 'CA$5', 'R$5'].map(reading('fr', 'USD'));
    assert.deepEqual(dollars, [5, 5, 5, undefined, undefined]);
  });

  it('sorts by value, then come other texts, then blanks', () => {
    const type = new NumberType('en');
    const sorted = ['-20', 1.25, '1.5', '9007199254740992', '9007199254740993'];
    const mixed = [null, 'n/a', ...sorted.toReversed()];
    assert.deepEqual(
      mixed.toSorted((a, b) => type.compare(a, b)),
      [...sorted, 'n/a', null],
    );
    assert.deepEqual(
      mixed.toSorted((a, b) => type.compare(a, b, -1)),
      [...sorted.toReversed(), 'n/a', null],
    );
  });
});

describe('a date', () => {
  const type = new DateType('en', { plain: true });

  it('is on the day that a template prints', () => {
    const moment = '2026-03-10T02:00:00Z';
    for (const due of [
      moment,
      new Date(moment),
      Date.parse(moment),
      '2026-03-09',
      '2026-03-09T23:30',
    ]) {
      assert.deepEqual(
        [type.format(due), format('{due:date}', { due })],
        ['2026-03-09', 'Mar 9, 2026'],
      );
    }
  });

  it('keeps its kind and its time of day', () => {
    for (const [previous, value] of [
      [null, '2030-07-01'],
      ['2026-03-09', '2030-07-01'],
      ['2026-03-09 23:30:15', '2030-07-01 23:30:15'],
      ['2026-03-09 23:30:15 UTC', '2030-07-01 23:30:15 UTC'],
      ['2026-03-10T02:00:00Z', '2030-07-02T02:00:00Z'],
      ['2026-03-10T07:30:00.123456+05:30', '2030-07-02T07:30:00.123456+05:30'],
      [new Date(2026, 0, 31, 9, 15), new Date(2030, 6, 1, 9, 15)],
      [+new Date(2026, 0, 31, 9, 15), +new Date(2030, 6, 1, 9, 15)],
    ])
      assert.deepEqual(type.parse('2030-07-01', previous), { value });
  });

  it("is read in the language's order, and refused if it is no whole day", () => {
    assert.deepEqual(new DateType('de').parse('1.2.2026'), { value: '2026-02-01' });
    assert.deepEqual(type.parse('1/2/2026'), { value: '2026-01-02' });
    for (const text of ['20261-01-02', '2026-02-30', '1/2/26', '13/13/2026', '1/2', '1/2/2026 x'])
      assert.equal(type.parse(text), undefined, text);
  });

  it('sorts by time, whatever its kind', () => {
    const sorted = [
      new Date(2025, 0, 1),
      '2026-01-01',
      '2026-01-01T09:00',
      +new Date(2027, 0),
      '2030-01-31',
    ];
    assert.deepEqual(
      [null, ...sorted.toReversed()].sort((a, b) => type.compare(a, b)),
      [...sorted, null],
    );
  });
});

it('matches a filter', () => {
  const [text, number, date, flag] = [TextType, NumberType, DateType, BooleanType].map(
    (Type) => new Type('en'),
  );
  for (const [type, condition, yes, no] of [
    [text, { contains: 'apfel' }, 'Äpfel', 'Birnen'],
    [text, { in: ['7'] }, 7, '07'],
    [text, { empty: true }, ' ', 'a'],
    [number, { min: 10, max: 99 }, '99.00', '99.01'],
    [number, { max: 5 }, 0, null],
    [date, { max: '2026-03-09' }, '2026-03-10T02:00:00Z', '2026-03-10'],
    [flag, { in: [false] }, null, 't'],
    [new OptionType('en', OPTIONS), { contains: 'gro' }, 1, 7],
  ])
    assert.deepEqual([type.matches(yes, condition), type.matches(no, condition)], [true, false]);
});

it('keeps the line breaks of a text as they were written', () => {
  assert.deepEqual(new TextType('en').parse(' a\nc ', 'a\r\nb'), { value: 'a\r\nc' });
});

it('knows when a value has not changed', () => {
  assert.ok(isSameValue(new Date(5), new Date(5)) && isSameValue(null, undefined));
  assert.ok(!isSameValue(new Date(5), 5) && !isSameValue('', null) && !isSameValue(1, '1'));
});
