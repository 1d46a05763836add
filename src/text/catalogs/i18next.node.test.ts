import i18next from 'i18next';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fromI18next } from './index.js';

const forms = (stem, categories = 'one two few many other') =>
  Object.fromEntries(
    categories.split(' ').map((it) => [`${stem}_${it}`, `{{count}} ${stem} ${it}`]),
  );

const TEXTS = {
  cart: forms('item', 'zero one two few many other'),
  ...forms('place_ordinal', 'zero one two few many other'),
  place: 'place',
  friend: 'a friend',
  ...forms('friend', 'one other'),
  ...forms('friend_work', 'one few'),
  friend_school: 'a school friend',
  hello: '{{who}} {{ who }} {{- who}} {{user.name}} {{missing}} {{nil}} {{gone}} {who}',
  numbers: '{{count, number}} {{count, number(minimumFractionDigits: 2; useGrouping: false)}}',
  money: '{{count, currency(EUR)}} {{price, currency}} {{count, shout}}',
  dates: '{{at, datetime}} {{at, datetime(month: long)}} {{count, relativetime(week)}}',
  list: '{{teams, list}} {{teams, list(type: disjunction)}}',
  nested: '$t(cart.item) $t(cart.item, {"count": {{size}} }) $t({{key}}) $t(absent) $t(days.1)',
  quoted: `$t(greet, {'name': 'x'}) $t(greet, {"name": "{{key}}!"})`,
  greet: 'Hi, {{name}}',
  days: ['Mon', 'Tue'],
  'flat.key': 'flat',
  empty: '',
};

const VALUES = {
  who: '<b>{{count}}</b>',
  user: { name: 'N' },
  nil: null,
  gone: undefined,
  price: 2,
  formatParams: { price: { currency: 'JPY' } },
  at: new Date(1e12),
  teams: ['a', 'b', 'c'],
  size: 5,
  key: 'place',
};

describe('fromI18next', () => {
  for (const lng of ['en', 'ru', 'ar', 'lv', 'ja']) {
    it(`prints what i18next prints, in ${lng}`, async () => {
      const resources = { [lng]: { translation: TEXTS } };
      const interpolation = { escapeValue: false };
      const translate = await i18next.createInstance().init({ lng, resources, interpolation });
      const catalog = Object.entries(fromI18next(TEXTS, lng));
      assert.ok(catalog.length > 15);
      for (const [id, print] of catalog) {
        for (const count of [0, 1, 2, 3, 5, 10, 21, 1000, 1e6, 1.5, -1]) {
          for (const more of [{}, { context: 'work' }, { context: 'school' }, { ordinal: true }]) {
            const values = { ...VALUES, count, ...more };
            // Where i18next finds no form, it prints the id. That is tested below.
            const expected = translate(id, values);
            if (expected === id && id === 'friend_work') continue;
            assert.equal(print(values), expected, `${id} ${count} ${JSON.stringify(more)}`);
          }
        }
      }
    });
  }

  it('has an id for each key, and one for the forms of a plural', () => {
    const texts = { ...forms('file', 'one other'), error_too_many: 'Too many', a_0: '', no: null };
    const catalog = fromI18next(texts, 'en');
    const ids = 'file file_one file_other error_too error_too_many a_0';
    assert.equal(Object.keys(catalog).join(' '), ids);
    assert.equal(catalog.error_too_many({ count: 1 }), 'Too many');
  });

  it('takes format options from the call, as i18next does', async () => {
    const translation = { a: '{{n, number}} {{n, currency(EUR)}} {{at, datetime}} $t(b, number)' };
    const resources = { en: { translation: { ...translation, b: '1234' } } };
    const interpolation = { escapeValue: false };
    const translate = await i18next.createInstance().init({ lng: 'en', resources, interpolation });
    for (const options of [
      { minimumFractionDigits: 3, currency: 'JPY', dateStyle: 'long' },
      { maximumFractionDigits: 0, formatParams: { n: { maximumFractionDigits: 1 } } },
      { formatParams: { n: { locale: 'de' }, at: { lng: 'fr' } } },
      { locale: 'de', style: 'bold' },
    ]) {
      const values = { n: 1234.56, at: new Date(1e12), ...options };
      assert.equal(fromI18next(resources, 'en').a(values), translate('a', values));
    }
  });

  it('reads namespaces as i18next does', async () => {
    const all = '$t(b) $t(shop:b) $t(common:b) $t(other:b) $t(b, {"ns": "shop"}) $t(Note: b)';
    const common = { a: all, b: 'common', c: 'base', 'Note: b': 'noted' };
    const resources = {
      'de-AT': { common: { c: 'region' } },
      de: { common, shop: { a: all, b: 'shop' } },
    };
    for (const defaultNS of [undefined, 'shop']) {
      const settings = { lng: 'de-AT', resources, ns: ['common', 'shop'] };
      const instance = i18next.createInstance();
      const translate = await instance.init({ ...settings, ...(defaultNS && { defaultNS }) });
      const catalog = fromI18next(resources, 'de-AT', { defaultNS });
      for (const id of ['a', 'b', 'shop:a', 'common:c']) assert.equal(catalog[id](), translate(id));
    }
    const alone = { a: '$t(common:b) $t(other:b)', b: 'own' };
    assert.equal(fromI18next(alone, 'de', { defaultNS: 'common' }).a(), 'own b');
  });

  it('refuses a message that includes ever more others', () => {
    const entries = Array.from({ length: 60 }, (_, at) => [`k${at}`, `$t(k${at + 1})`.repeat(2)]);
    const catalog = fromI18next({ ...Object.fromEntries(entries), k60: 'x' }, 'en');
    assert.throws(() => catalog.k0(), /"k0" includes more than 1,000 others/);
    assert.equal(catalog.k58(), 'xxxx');
  });

  it('shows a text where the form or the count is missing', () => {
    const { a, b } = fromI18next({ ...forms('a', 'one other'), ...forms('b', 'one many') }, 'ru');
    assert.deepEqual(
      [a({ count: 2 }), a({ count: '21' }), a(), b({ count: 1.5 })],
      ['2 a other', '21 a one', '{{count}} a other', '1.5 b many'],
    );
  });

  it('reads _plural, lone ordinals and whole resources', () => {
    const translation = { a: 'one', a_plural: 'more', ...forms('b_ordinal'), c: '$t(shop:d)' };
    const { a, b, c } = fromI18next({ en: { translation, shop: { d: 'deep' } } }, 'en-GB');
    assert.deepEqual(
      [a({ count: 1 }), a({ count: 2 }), b({ count: 2 }), c()],
      ['one', 'more', '2 b_ordinal two', 'deep'],
    );
  });

  it('never reads a value as a part of the catalog', () => {
    const { a } = fromI18next({ a: '{{x}} $t(b, {"y": "{{x}}"})', b: '{{y}}' }, 'en');
    assert.equal(a({ x: '"$t(b)' }), '"$t(b) "$t(b)');
  });

  it('leaves out a broken message, and names it', () => {
    for (const b of [
      'Hi, {{name',
      'Hi, {{ name }',
      '{{n, currency(EURO)}}',
      '$t(c, {d})',
      String,
    ]) {
      const warnings = [];
      const texts = { a: { b }, c_one: 'sound', c_other: b, d: 'sound' };
      const catalog = fromI18next(texts, 'en', { onWarning: ({ id }) => warnings.push(id) });
      assert.deepEqual(Object.keys(catalog), ['c_one', 'd']);
      assert.deepEqual(warnings, ['c_other', 'a.b']);
    }
    const { a } = fromI18next({ a: '$t(b)$t(b)', b: '$t(a)' }, 'en');
    assert.throws(() => a(), /The message "[ab]" includes itself/);
  });
});
