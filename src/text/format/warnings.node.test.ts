import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compile, format } from './index.js';

function warningsOf(template, options) {
  const warnings = [];
  compile(template, { ...options, onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

describe('a likely mistake', () => {
  const ICU = '{count, plural, one { # file } other { files }}';
  for (const [template, printed, column, advice] of [
    ['{0:plural(file, files)}', '2 s', 11, /Missing quotes.*write "file", "files", or values.file/],
    ['{0:count(one: file, other: "x")}', 'x', 15, /Missing quotes.*write "file"/],
    ['{[ plural(count, файл) ]}', '2 s', 18, /Missing quotes.*write "файл"/],
    ['{1:defaultValue(None)}', '', 17, /write "None"/],
    ['a {0: plural("file")}', 'a {0: plural("file")}', 3, /space.*write \{0:plural\(…\)\}/],
    ['{0:plural ("file")}', '{0:plural ("file")}', 1, /space/],
    ['{ name:uppercase }', '{ name:uppercase }', 1, /write \{name:uppercase\}/],
    ['{ name }', '{ name }', 1, /write \{name\}/],
    [ICU, ICU, 1, /ICU.*write \{count:count\(one.*fromIcu/],
    ['{n, number}', '{n, number}', 1, /ICU.*write \{n:number\}/],
    ['{0:plural("файл","файла","файлов")}', '2 файла', 4, /two forms.*write count\(/],
    ['{0:count(few: "a", few: "b", other: "c")}', 'c', 20, /"few" is given twice/],
    ['{{count}}', '{2}', 1, /pair of braces.*write \{count\}/],
    ['{0:count(one: "a", other: "{0} b")}', '{0} b', 4, /\{0\} is printed as text.*write #/],
    ['{0:plural("a", "{{count}} b")}', '2 {{count}} b', 4, /\{\{count\}\} is printed as text/],
    ['{0:select(other: "{name}")}', '{name}', 4, /\{name\} is printed as text/],
    ['{0:ordinal(one: "#st", other: "#th")}', '2th', 4, /no "two" or "few" form/],
  ]) {
    it(`is reported, and prints as before: ${template}`, () => {
      const [warning, ...others] = warningsOf(template);
      assert.match(warning.message, advice);
      assert.match(String(warning), new RegExp(`line 1, column ${column}: `));
      assert.deepEqual([warning.line, warning.column, others], [1, column, []]);
      assert.equal(format(template, { 0: 2, count: 2 }, { onWarning() {} }), printed);
    });
  }

  it('may be a form that the language needs', () => {
    const said = (template, locale) => warningsOf(template, { locale }).join();
    const twoForms = '{n:count(one: "# файл", other: "# файлов")}';
    assert.match(said(twoForms, 'ru'), /no "many" or "few" form, which "ru" needs/);
    for (const locale of ['ru', 'ar', 'cy']) {
      assert.match(said('{n:plural("a", "b")}', locale), /two forms.*write count\(one.*few/);
      assert.equal(said('{n:count(0: "none", other: "all: #")} {n:plural("a", "a")}', locale), '');
    }
    for (const locale of ['en', 'fr', 'es', 'pt', 'ja']) {
      assert.equal(said(`${twoForms} {n:plural("a", "b")}`, locale), '');
    }
    assert.equal(said('{n:count(0: "", 1: "", 2: "", few: "", many: "", other: "")}', 'ar'), '');
  });

  it('may be a locale that is no language', () => {
    assert.match(warningsOf('a', { locale: 'Russian' })[0].message, /"Russian".*write "ru"/);
    for (const locale of ['not a locale', 'zz']) {
      assert.match(warningsOf('a', { locale })[0].message, /write a language tag/);
    }
    for (const locale of ['en', 'EN_gb', 'cy', 'la', 'zh-Hant-TW', '', undefined]) {
      assert.deepEqual(warningsOf('a', { locale }), []);
    }
  });

  it('is not found in styles, JSON or sound templates', () => {
    for (const template of [
      'p {color: red} a {color:rgb(0,0,0);} b { text-transform: uppercase }',
      '{"a": 1} { } {a, b} {{ vue }} function () { return x; }',
      '{0:plural(unit.one, values.many)} {price:currency(code)} {nick:defaultValue(name)}',
      '{0:lplural("a", "b", "c", withNumber)} {0:select(a: label, other: name)}',
    ]) {
      assert.deepEqual(warningsOf(template), []);
    }
    assert.deepEqual(warningsOf('{0:plural(a, b, c)}', { formatters: { plural: String } }), []);
  });

  it('is reported with its line, beside the others', () => {
    const lines = warningsOf('{0:plural(a)}\n\n{0: number}').map(({ line }) => line);
    assert.deepEqual(lines, [1, 3]);
  });

  it('goes to onWarning every time, and otherwise to the console once', (test) => {
    const warn = test.mock.method(console, 'warn', () => {});
    const onWarning = test.mock.fn();
    for (const locale of ['en', 'de']) {
      compile('{0:plural(box)}', { locale });
      format('{0:plural(box)}', [1], { locale });
      format('{0:plural(box)}', [1], { onWarning });
    }
    assert.equal(onWarning.mock.callCount(), 2);
    assert.equal(warn.mock.callCount(), 1);
    assert.match(warn.mock.calls[0].arguments[0], /Missing quotes/);
  });
});
