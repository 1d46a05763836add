// The catalog readers beside the libraries that are too old or too large for `npm test`.
import { setupI18n } from '@lingui/core';
import { compileMessage } from '@lingui/message-utils/compileMessage';
import i18next from 'i18next23';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { fromI18next, fromPo } from '../../src/text/catalogs/index.js';

const COUNTS = [...Array(130).keys(), 1000, 1001, 1.5, -2];

it('chooses the forms of i18next’s third JSON format as i18next 23 does', async () => {
  const languages =
    'ar be cs cy de en ga gd he hr id ja ko kw lt lv mt pl ro ru sk sl sr th uk vi zh';
  for (const lng of languages.split(' ')) {
    const instance = i18next.createInstance();
    const translate = await instance.init({ lng, compatibilityJSON: 'v3', resources: {} });
    const keys = instance.services.pluralResolver.getPluralFormsOfKey(lng, 'f');
    const texts = Object.fromEntries(keys.map((key) => [key, `{{count}} ${key}`]));
    instance.addResources(lng, 'translation', texts);
    const { f } = fromI18next(texts, lng);
    for (const count of COUNTS) assert.equal(f({ count }), translate('f', { count }), lng);
  }
});

it('prints the texts of a .po file of Lingui’s as Lingui does', () => {
  const header = 'msgid ""\nmsgstr "X-Generator: @lingui/cli\\n"\n';
  for (const text of [
    '{n, plural, =0 {keins} one {# Buch} other {# Bücher von {who}}}',
    '{who, select, Ada {sie} other {es}}: {n, number, percent}',
    "l'{who} <0>{0}</0>, 50%igem %d",
    "'{who}' it''s",
  ]) {
    const lingui = setupI18n({ locale: 'de', messages: { de: { a: compileMessage(text) } } });
    const { a } = fromPo(`${header}msgid "a"\nmsgstr "${text}"`, 'de');
    for (const n of [0, 1, 2, 1000]) {
      const values = { n, who: 'Ada', 0: 'first' };
      assert.equal(a(values), lingui._('a', values));
    }
  }
});
