import fc from 'fast-check';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { TemplateError, XTemplate } from './index.js';

const apply = (template, values, options = {}) =>
  new XTemplate(template, { timeZone: 'UTC', ...options }).apply(values);

const refuses = (template, message) =>
  assert.throws(() => new XTemplate(template), { name: 'TemplateError', message });

function prints(rows, options) {
  for (const [template, v, expected] of rows) {
    assert.equal(apply(template, { v }, options), expected, template);
  }
}

describe('results recorded from Ext JS 6.2', () => {
  const file = new URL('../../../test/fixtures/xtemplate-cases.json', import.meta.url);
  const cases = JSON.parse(readFileSync(file, 'utf8'), (_, value) =>
    value?.$date ? new Date(value.$date) : value,
  );
  for (const { group, template, values, expected } of cases) {
    it(`${group}: ${JSON.stringify(template)}`, () =>
      assert.equal(apply(template, values), expected));
  }
});

describe('the constructor', () => {
  it('joins strings, given singly or in an array', () => {
    assert.equal(new XTemplate('{a}', '-', '{b}').apply({ a: 1, b: 2 }), '1-2');
    assert.equal(
      new XTemplate(['{a:plural("x")}', '!'], { locale: 'de' }).apply({ a: 1000 }),
      '1.000 xs!',
    );
    assert.equal(new XTemplate(['{[this.n]}', { n: 3 }]).apply(), '3');
    assert.throws(() => new XTemplate('a', 5, 'b'), TypeError);
  });

  it('lets a template call member functions, which can call each other', () => {
    const members = {
      limit: 17,
      isAdult(age) {
        return age > this.limit;
      },
      label(age, word) {
        return this.isAdult(age) ? word : 'child';
      },
    };
    const template =
      '<tpl for="."><tpl if="this.isAdult(age)">+</tpl>{age:this.label("adult")} </tpl>';
    assert.equal(apply(template, [{ age: 30 }, { age: 4 }], members), '+adult child ');
    assert.throws(() => apply('{a:this.lable}', {}, members), /did you mean "this.label"/);
  });

  it('takes formatters, which come before those of Ext', () => {
    assert.equal(
      apply('{a:trim}{[fm.trim(1)]}', { a: 2 }, { formatters: { trim: (n) => n * 2 } }),
      '42',
    );
  });
});

describe('blocks', () => {
  it('takes the first arm that holds', () => {
    const template =
      '<tpl for="."><tpl if=". > 9">big<tpl elseif=". &gt; 0">small<tpl else>none</tpl> </tpl>';
    assert.equal(apply(template, [10, 1, 0]), 'big small none ');
  });

  it('restores the position and the parent after an inner loop', () => {
    const template =
      '<tpl for="rows"><tpl for="cells">{parent.n}{.}</tpl>{#}/{[xcount]}{parent.t} </tpl>';
    const rows = [
      { n: 'a', cells: [1, 2, 3] },
      { n: 'b', cells: [] },
    ];
    assert.equal(apply(template, { t: '!', rows }), 'a1a2a31/2! 2/2! ');
    assert.equal(apply('<tpl for="a"><tpl for="..">{t}</tpl></tpl>', { t: 'T', a: [1] }), 'T');
  });

  it('walks the own keys of an object', () => {
    const values = JSON.parse('{"__proto__": {"n": 1}, "b": {"n": 2}}');
    assert.equal(apply('<tpl foreach="." between=",">{#}{$}{n}</tpl>', values), '1__proto__1,2b2');
  });

  it('switches strictly, with digits as numbers and the default anywhere', () => {
    const template = '<tpl for="."><tpl switch="."><tpl default>?<tpl case="1">one</tpl></tpl>';
    assert.equal(apply(template, [1, '1', 2]), 'one??');
  });

  it('names what is wrong with a block, and where', () => {
    refuses('a\n <tpl if="a">b', /no <\/tpl> at line 2, column 2/);
    refuses('</tpl>', /closes nothing/);
    refuses('<tpl else>', /directly inside a <tpl if>/);
    refuses('<tpl if="a"><tpl else><tpl else></tpl>', /cannot follow/);
    refuses('<tpl fro="a"></tpl>', /did you mean "for"/);
    refuses('<tpl if="a></tpl>', /Unclosed quote/);
    refuses('<tpl if="a and b"></tpl>', /column 12/);
    refuses('<tpl for="a" if="b"></tpl>', /nest two/);
  });

  it('refuses code, and says what to write instead', () => {
    refuses('{% break; %}', /member function/);
    refuses('<tpl exec="a = 1"></tpl>', /member function/);
    refuses('{[values.name.toUpperCase()]}', /use a formatter/);
    assert.equal(apply('{[this.constructor]}{[this.apply]}{[parent.constructor.name]}', {}), '');
  });

  it('stops at its limits', () => {
    refuses('<tpl>'.repeat(101) + '</tpl>'.repeat(101), /100 levels/);
    const values = Array(100).fill('x'.repeat(1e6));
    assert.throws(() => apply('<tpl for=".">{.}</tpl>', values), /50,000,000/);
    assert.throws(() => apply('{a:leftPad(1e9)}', {}), /50,000,000/);
  });

  it('compiles any string or throws a TemplateError', () => {
    const words =
      '<tpl| if="| for="| else| case="1"| switch="a"|"|>|</tpl>|{|}|{[|]}|{%|%}|a|.|*2|(|)|:number|#'.split(
        '|',
      );
    const source = fc
      .array(fc.constantFrom(...words), { maxLength: 14 })
      .map((parts) => parts.join(''));
    const property = fc.property(source, (template) => {
      try {
        return typeof apply(template, { a: [1] }) === 'string';
      } catch (error) {
        return error instanceof TemplateError;
      }
    });
    fc.assert(property, { seed: 5, numRuns: 5000 });
  });
});

describe('formatters', () => {
  it('prints numbers by pattern', () => {
    prints([
      ['{v:number("0.00##")}', 1.23456, '1.2346'],
      ['{v:number("0,0.##")}', -1000, '-1,000'],
      ['{v:number("0.00")}', '-0.001', '0.00'],
      ['{v:number("$0.0")}', -2, '$-2.0'],
      ['{v:currency("¥",0)}', 1234.5, '¥1,235'],
      ['{v:percent("0.0")}', 0.1234, '12.3%'],
      ['{v:round(2)} {v:round(-1)}', 15.126, '15.13 20'],
      ['{v:hex} {v:hex(6)} {v:hex(-2)}', 0x12e4, '12e4 0012e4 e4'],
      ['{v:math("* 10")}', 4, '40'],
      ['{v:fileSize}', 2 ** 40, '1024 GB'],
      ['[{v:usMoney}{v:percent}{v:round}{v:fileSize}{v:uppercase}]', undefined, '[]'],
    ]);
    prints([['{v:number("0,000.00")} {v:number("0.000,0/i")}', 1234.5, '1.234,50 1.234,5']], {
      locale: 'de',
    });
  });

  it('knows every date code', () => {
    const date = new Date('2021-01-03T00:04:09.012Z');
    prints([
      ['{v:date("d D j l N S w z")}', date, '03 Sun 3 Sunday 7 rd 0 2'],
      ['{v:date("W o F m M n t L Y y")}', date, '53 2020 January 01 Jan 1 31 0 2021 21'],
      ['{v:date("a A g G h H i s u T U")}', date, 'am AM 12 0 12 00 04 09 012 UTC 1609632249'],
      ['{v:date("C")} {v:date("time")}', date, '2021-01-03T00:04:09.012Z 1609632249012'],
      ['{v:date("t L z")}', '2024-02-29', '29 1 59'],
      ['{v:date("Y-m-d H")}', 'March 7, 2021 10:00 GMT', '2021-03-07 10'],
      ['[{v:date}]', 'soon', '[]'],
    ]);
    prints([['{v:date("c O Z")}', date, '2021-01-02T20:34:09-03:30 -0330 -12600']], {
      timeZone: 'America/St_Johns',
    });
    prints([['{v:date("l, j. F")}', date, 'Sonntag, 3. Januar']], { locale: 'de' });
  });

  it('chooses between values', () => {
    prints([
      ['{v:pick("a","b","c")}', 2, 'c'],
      ['{v:pick("a","b")}', 7, 'b'],
      ['{v:sign("-","+")}', 0, '+'],
      ['{v:lessThanElse(5,"lo","hi","eq")}', '5', 'eq'],
      ['{v:toggle("ASC","DESC")}', 'ASC', 'DESC'],
      ['{v:nbsp}|{v:nbsp(false)}', 0, '0|\u00a0'],
      ['[{v:defaultValue("x")}{v:undef}]', null, '[]'],
    ]);
  });

  it('cuts, pads and escapes text', () => {
    prints([
      ['{v:ellipsis(6)}', 'ab😀cdef', 'ab...'],
      ['{v:leftPad(3)}|{v:repeat("ab","-")}', 2, '  2|ab-ab'],
      ['{v:word(1)} {v:word(0,",")}', 'one two,three', 'two one two'],
      ['{v:stripTags}|{v:stripScripts}', '<b>a</b><script>b</script>', 'ab|<b>a</b>'],
      ['{v:htmlDecode}', '&lt;&#65;&amp;lt;', '<A&lt;'],
      ['{v:nl2br}', 'a\r\nb\nc', 'a<br/>b<br/>c'],
      ['{v:escape} {v:escapeRegex}', "it's.", "it\\'s. it's\\."],
      ['{v:attributes}', { id: '"', style: { fontSize: 1 } }, 'id="&quot;" style="font-size:1;" '],
    ]);
  });
});

describe('the options of Ext', () => {
  it('disableFormats leaves out the formatter of a placeholder, but not one in an expression', () => {
    const template =
      '{a:uppercase} {a:this.twice} {a:unknown(1)} {n:usMoney*2} {[fm.uppercase(a)]}';
    const options = { disableFormats: true, twice: (text) => text + text };
    assert.equal(apply(template, { a: 'x', n: 2 }, options), 'x x x 4 X');
    assert.equal(apply('{a:uppercase}', { a: 'x' }, { disableFormats: false }), 'X');
  });

  it('definitions is refused, since it is code', () => {
    for (const definitions of ['var rate = 2;', ['var rate = 2;']]) {
      assert.throws(() => apply('{[rate]}', {}, { definitions }), {
        name: 'TemplateError',
        message: /"definitions" would run code.*member/,
      });
    }
    assert.equal(apply('a', {}, { definitions: [] }), 'a');
  });
});

it('takes a missing name in a condition as undefined', () => {
  assert.equal(apply('<tpl if="!missing">yes<tpl else>no</tpl>', {}), 'yes');
});

it('warns of likely mistakes', () => {
  const warnings = [];
  apply('{n:plural(file)}', {}, { onWarning: ({ column }) => warnings.push(column) });
  assert.deepEqual(warnings, [11]);
});
