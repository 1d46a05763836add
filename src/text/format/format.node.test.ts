import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { compileExpression } from './expression.js';
import { compile, format, registerFormatter, TemplateError } from './index.js';

function prints(template, rows, options) {
  for (const [value, expected] of rows) assert.equal(format(template, [value], options), expected);
}

const refuses = (template, message) =>
  assert.throws(() => compile(template), { name: 'TemplateError', message });

describe('placeholders', () => {
  it('reads positions, names in any script, paths and the value itself', () => {
    assert.equal(format('{0} of {1}', [3, 12]), '3 of 12');
    assert.equal(
      format('{имя} {名前} {नाम} {a.b.0} {x-y}', {
        имя: 1,
        名前: 2,
        नाम: 3,
        a: { b: [4] },
        'x-y': 5,
      }),
      '1 2 3 4 5',
    );
    assert.equal(format('<{.}>', 'plain'), '<plain>');
  });

  it('prints 0 and false, and nothing for missing and null', () => {
    assert.equal(format('{a}|{b}|{c}|{d.e}', { a: 0, b: false, c: null }), '0|false||');
    assert.equal(format('[{a}]'), '[]');
  });

  it('leaves other braces as text', () => {
    for (const text of [
      '{} { a } {a',
      '{"id": 5}',
      'p {color:red;}',
      'p {color:rgb(0,0,0);}',
      '{#} {a..b} {[',
    ]) {
      assert.equal(format(text, { a: 1, id: 2 }), text);
    }
    assert.equal(format('{{a}}', { a: 1 }), '{1}');
  });

  it('never reads a value as a template', () => {
    for (const text of ['{0}', '<img onerror=x>', '$& #', '__proto__']) {
      assert.equal(
        format('{0}|{[values[0]]}|{0:defaultValue("")}', [text]),
        `${text}|${text}|${text}`,
      );
    }
  });
});

describe('expressions', () => {
  it('calculates, compares, indexes and calls formatters', () => {
    const values = { a: 7, list: ['x', 'y'], on: false, 'a-b': 1, big: 2n };
    assert.equal(format('{[(a + 1) / 2 - a % 2 * .5]} {[-a]} {[big + 1]}', values), '3.5 -7 3');
    assert.equal(
      format('{[a >= 7 && !on ? list[a - 6] : "no"]} {[on || none || 0]}', values),
      'y 0',
    );
    assert.equal(format('{[uppercase(count(a, other: "# x]}"))]}{["\\u00e9"]}', values), '7 X]}é');
    assert.equal(compileExpression("values['a-b'] === 1")(values), true);
  });

  it('refuses assignments, other calls and what is not an operator', () => {
    for (const source of [
      'a = 1',
      'a and b',
      'a; b',
      '(a, b)',
      'a | b',
      '~a',
      'this',
      'a.b()',
      'f()()',
      'alert(1)',
      'join(a b)',
      '',
    ]) {
      assert.throws(() => compileExpression(source), TemplateError, source);
    }
    refuses('{0:plural(“file”)}', /straight quotes/);
  });

  it('reaches no global, constructor or prototype', () => {
    const values = { a: {}, s: '', key: ['__proto__'], page: { top: globalThis }, f() {} };
    const sources = [
      'globalThis',
      'process',
      'constructor',
      's.constructor',
      'a.__proto__',
      'a[key]',
      'a["constr" + "uctor"]',
      'toString',
      'f.prototype',
      'page.top',
    ];
    for (const source of sources)
      assert.equal(compileExpression(source)(values), undefined, source);
  });

  it('reads inherited getters, and own fields of any name', () => {
    assert.equal(format('{size}', new Set([1])), '1');
    assert.equal(
      format('{__proto__} {constructor}', JSON.parse('{"__proto__": 1, "constructor": 2}')),
      '1 2',
    );
    assert.equal(
      format('[{a}{[a + 1]}{b}]', { a: Object.create(null), b: [Object.create(null)] }),
      '[]',
    );
  });
});

describe('counts', () => {
  const russian = '{0:count(0: "нет файлов", one: "# файл", few: "# файла", other: "# файлов")}';

  it('plural prints the number and the noun', () => {
    prints('{0:plural("record")}', [
      [1, '1 record'],
      [0, '0 records'],
      [1000, '1,000 records'],
      [-1, '-1 record'],
      [-0, '0 records'],
    ]);
    prints(
      '{0:plural("cheval","chevaux")}',
      [
        [0, '0 cheval'],
        [2, '2 chevaux'],
      ],
      { locale: 'fr' },
    );
  });

  it('lplural has a text for none, for one and for more', () => {
    prints('{0:lplural("one record","records","no records",true)}', [
      [0, 'no records'],
      [1, 'one record'],
      [2000, '2,000 records'],
    ]);
    prints('{0:lplural("it","them")}', [
      [0, 'them'],
      [1, 'it'],
      [2, 'them'],
    ]);
  });

  it('count takes an exact number, then the category, then other', () => {
    prints(
      russian,
      [
        [0, 'нет файлов'],
        [21, '21 файл'],
        [22, '22 файла'],
        [11, '11 файлов'],
      ],
      { locale: 'ru' },
    );
    prints('{0:count(-1: "owed", 1.5: "half", other: "#/#")}', [
      [-1, 'owed'],
      [1.5, 'half'],
      [3, '3/3'],
    ]);
  });

  it('ordinal and select choose in the same way', () => {
    prints('{0:ordinal(one: "#st", two: "#nd", few: "#rd", other: "#th")}', [
      [1, '1st'],
      [12, '12th'],
      [1023, '1,023rd'],
    ]);
    prints('{0:select(a: "A", "b c": "B", true: "T", other: "#")}', [
      ['a', 'A'],
      ['b c', 'B'],
      [true, 'T'],
      ['constructor', '#'],
      [null, '#'],
    ]);
  });

  it('agrees with the number as printed, be it a bigint or a numeric string', () => {
    prints('{0:plural("record")}', [
      ['1', '1 record'],
      ['1.0', '1.0 records'],
      [1.0001, '1 record'],
      [1n, '1 record'],
    ]);
    prints(
      russian.replaceAll('# ', ''),
      [
        [10n ** 30n + 21n, 'файл'],
        ['9007199254740993', 'файла'],
      ],
      { locale: 'ru' },
    );
  });

  it('prints nothing for a count that is not a number', () => {
    for (const call of [
      'plural("a")',
      'lplural("a")',
      'count(other: "#")',
      'number',
      'percent',
      'fileSize',
    ]) {
      prints(
        `{0:${call}}`,
        [undefined, null, NaN, '', ' ', 'abc', true, [], {}].map((value) => [value, '']),
      );
    }
  });

  it('agrees with Intl in every language, for any number', () => {
    const locales =
      'en en-IN de de-CH fr es pt pt-PT it nl pl ru uk ar ar-EG fa he ja zh cy br ga gv kw lv lt mt ro sl hr is az ka ee my'.split(
        ' ',
      );
    const forms = 'zero one two few many other'.split(' ').map((name) => `${name}: "# ${name}"`);
    const numbers = fc.oneof(
      fc.integer({ min: -200, max: 12_000 }),
      fc.maxSafeInteger(),
      fc.integer({ min: 0, max: 1e7 }),
      fc.integer({ min: 0, max: 30_000 }).map((n) => n * 1000),
      fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 100),
    );
    const types = fc.constantFrom(['count', 'cardinal'], ['ordinal', 'ordinal']);
    const property = fc.property(
      fc.constantFrom(...locales),
      types,
      numbers,
      (locale, [name, type], n) => {
        const expected = `${n.toLocaleString(locale)} ${new Intl.PluralRules(locale, { type }).select(n)}`;
        assert.equal(format(`{0:${name}(${forms})}`, [n], { locale }), expected);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 8000 });
  });

  it('understands loose locales, and falls back to English', () => {
    prints('{0:date("short")}', [['2024-03-01', '01/03/2024']], { locale: 'en_GB' });
    prints('{0:date("short")}', [['2024-03-01', '01/03/2024']], { locale: 'EN-gb' });
    for (const locale of ['', 'zz', 'not a locale', null])
      prints('{0:plural("a")}', [[1000, '1,000 as']], { locale });
  });
});

describe('other formatters', () => {
  it('joins a list without changing it', () => {
    const list = Object.freeze(['one', 'two', 'three']);
    prints('{0:join()}', [
      [list, 'one, two, and three'],
      [[], ''],
      [null, ''],
    ]);
    prints('{0:join(", ", " and ")}', [
      [list, 'one, two and three'],
      [[0], '0'],
    ]);
    prints('{0:join}', [[list, 'one, two und three']], { locale: 'de' });
  });

  it('prints numbers through Intl', () => {
    prints('{0:number()} {0:number(2)} {0:percent()} {0:currency("EUR")}', [
      [1234.5, '1,234.5 1,234.50 123,450% €1,234.50'],
    ]);
    prints('{0:fileSize}', [
      [1, '1 byte'],
      [999, '999 bytes'],
      [1500, '1.5 kB'],
      [999_999, '1 MB'],
    ]);
  });

  it('reads a Date, an ISO text or a timestamp, and never shifts a plain date', () => {
    const moment = '2024-03-01T02:30:00Z';
    const options = { locale: 'en-GB', timeZone: 'America/Los_Angeles' };
    const rows = [moment, new Date(moment), Date.parse(moment)].map((value) => [
      value,
      '29 Feb 2024 18:30',
    ]);
    prints(
      '{0:date("medium")} {0:time("short")}',
      [...rows, ['2024-03-01 09:00', '1 Mar 2024 09:00']],
      options,
    );
    prints(
      '{0:date}',
      [
        ['2024-03-01', '1 Mar 2024'],
        ['2024-02-30', ''],
        ['01/03/2024', '01/03/2024'],
        ['March 1, 2024', 'March 1, 2024'],
        ['soon', ''],
        [null, ''],
      ],
      options,
    );
  });

  it('changes text without splitting a character', () => {
    prints('{0:uppercase} {0:lowercase} {0:capitalize}', [['𐐨aB', '𐐀AB 𐐨ab 𐐀aB']]);
    prints('{0:uppercase}', [['i', 'İ']], { locale: 'tr' });
    prints('{0:ellipsis(3)}', [
      ['👩‍🚀👩‍🚀👩‍🚀', '👩‍🚀👩‍🚀👩‍🚀'],
      ['👩‍🚀e\u0301cd', '👩‍🚀e\u0301…'],
    ]);
    prints('{0:defaultValue("none")}', [
      [null, 'none'],
      ['', 'none'],
      [0, '0'],
    ]);
    prints('{0:uriCmp}', [
      ['a b/😀', 'a%20b%2F%F0%9F%98%80'],
      ['\ud83d', '%EF%BF%BD'],
    ]);
  });

  it('takes custom formatters, registered or given', () => {
    registerFormatter('shout', (value, mark = '!') => `${value}${mark}`);
    assert.equal(format('{0:shout} {0:shout("?")}', ['a']), 'a! a?');
    registerFormatter('shout', () => 'anew');
    assert.equal(format('{0:shout} {0:shout("?")}', ['a']), 'anew anew');
    const formatters = { shout: (value, { times }) => value.repeat(times) };
    assert.equal(format('{0:shout(times: 2)}', ['a'], { formatters }), 'aa');
    assert.throws(() => registerFormatter('a b', String), TypeError);
  });
});

describe('errors and limits', () => {
  it('gives the cause, the line, the column and the text there', () => {
    assert.throws(() => compile('one\r\ntwo {n:plurl("a")}'), {
      line: 2,
      column: 8,
      text: 'plurl("a")}',
      message: /did you mean "plural"/,
    });
    refuses('{n:plural("a)}', /Unclosed quote at line 1, column 11: "a\)}/);
    refuses('{n:plural("a")', /Expected "}"/);
    refuses('{n:count(one: "a")}', /needs an "other" form/);
    refuses('{n:count(on: "a", other: "b")}', /not "on"/);
    refuses('{n:currency("EURO")}', /Bad argument for currency/);
    refuses('{n:toString}', /Unknown formatter/);
    assert.throws(() => format(undefined), TypeError);
  });

  it('refuses a template that is too long or too deep', () => {
    assert.equal(format('x'.repeat(1e6)).length, 1e6);
    refuses('x'.repeat(1e6 + 1), /1,000,000 characters/);
    assert.equal(format(`{[${'('.repeat(100)}1${')'.repeat(100)}]}`), '1');
    for (const step of ['(', '[', '!', 'a?', 'a?a:', 'a+', 'a.', 'a[', 'join(']) {
      refuses(`{[${step.repeat(100_000)}a]}`, /100 levels deep/);
    }
  });

  it('gets through a million hostile characters', () => {
    for (const step of ['{', '{a', '{[', '{a:b', '{a.', '{a:b();', 'a']) {
      const template = `{${step.repeat(999_990 / step.length)}`;
      assert.equal(format(template), template);
    }
  });

  it('stops output at 50,000,000 characters', () => {
    assert.throws(() => format('{0}'.repeat(51), ['x'.repeat(1e6)]), /50,000,000/);
  });

  it('holds no more memory after many more templates and locales', () => {
    setFlagsFromString('--expose-gc');
    const collectGarbage = runInNewContext('gc');
    const heapAfter = (from, to) => {
      for (let n = from; n < to; n++) {
        format(`${'-'.repeat(1000)}${n} {0}`, [n], { locale: `en-x-${n}` });
      }
      collectGarbage();
      return process.memoryUsage().heapUsed;
    };
    const full = heapAfter(0, 2000);
    // Keeping them all would take over 10 MB.
    assert.ok(heapAfter(2000, 12_000) - full < 2e6);
  });

  it('compiles any string or throws a TemplateError', () => {
    const words =
      `{ } {[ ]} [ ] ( ) : , . " ' \\ ? ! + a 0 # plural count other: date join ellipsis`.split(
        ' ',
      );
    const soup = fc
      .array(fc.constantFrom(...words), { maxLength: 12 })
      .map((parts) => parts.join(''));
    const sources = fc.oneof(
      fc.string({ unit: 'binary' }),
      soup,
      soup.map((s) => `{[${s}]}`),
      soup.map((s) => `{a:${s})}`),
    );
    const property = fc.property(sources, (source) => {
      try {
        return typeof format(source, { a: 1 }) === 'string';
      } catch (error) {
        return error instanceof TemplateError;
      }
    });
    fc.assert(property, { seed: 2, numRuns: 20_000 });
  });
});
