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

  it('makes one id of the forms of a plural, and keeps keys that only look like forms', () => {
    const texts = { ...forms('file'), step_one: 'a', step_two: 'b', reason_other: 'c', not: null };
    const ids = Object.keys(fromI18next(texts, 'en'));
    assert.deepEqual(ids, ['file', 'step', 'step_one', 'step_two', 'reason', 'reason_other']);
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

  it('names the id of a broken message', () => {
    for (const b of [
      'Hi, {{name',
      'Hi, {{ name }',
      '{{n, currency(EURO)}}',
      '$t(c, {d})',
      String,
    ]) {
      assert.throws(() => fromI18next({ a: { b } }, 'en'), /The message "a.b"/);
    }
    const { a } = fromI18next({ a: '$t(b)$t(b)', b: '$t(a)' }, 'en');
    assert.throws(() => a(), /The message "[ab]" includes itself/);
  });
});
