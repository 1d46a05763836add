import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, it } from 'node:test';
import { format } from '../format/index.js';

const LANGUAGES = 'ar de es fr it ja nl pl pt ru zh'.split(' ');
const SOURCE = new URL('../..', import.meta.url);

/** Every folder's English texts, so that a new text fails here until it is translated. */
const english = {};
for (const file of readdirSync(SOURCE, { recursive: true })) {
  if (basename(file) !== 'messages.ts') continue;
  for (const [name, texts] of Object.entries(await import(new URL(file, SOURCE)))) {
    if (name.endsWith('Messages') && typeof texts === 'object') Object.assign(english, texts);
  }
}

// English leaves these to the browser, so only their placeholders are given.
const NATIVE = {
  'form.badInput': '',
  'form.valueMissing': '',
  'form.typeMismatch': '',
  'form.patternMismatch': '',
  'form.rangeUnderflow': '{min}',
  'form.rangeOverflow': '{max}',
  'form.stepMismatch': '{step}',
};
Object.assign(english, NATIVE);

const placeholdersOf = (text) => [...text.matchAll(/\{(\w+)/g)].map(([, name]) => name).sort();
const counted = Object.keys(english).filter((key) => /:(l?plural|count)\(/.test(english[key]));

/** In "1 of 300 records", the noun agrees with `total`. */
const valuesFor = (number) => ({ 0: number, count: 1, total: number });

/** The forms of a text's `count(…)`, as the template language itself reads them. */
function formsOf(text) {
  let forms = {};
  format(text, valuesFor(1), { formatters: { count: (_, given) => void (forms = given) } });
  return forms;
}

it('has a file for each language, and finds texts of every element that has some', () => {
  const files = readdirSync(new URL('text/locales', SOURCE)).filter((it) => !it.includes('.test.'));
  assert.deepEqual(
    files.sort(),
    LANGUAGES.map((language) => `${language}.ts`),
  );
  const owners = new Set(Object.keys(english).map((key) => key.split('.')[0]));
  for (const owner of ['error', 'wizard', 'dialog', 'tree', 'formset'])
    assert.ok(owners.has(owner));
  assert.ok(counted.includes('tree.removed'));
});

it('lists every key in the manual', () => {
  const page = readFileSync(new URL('../docs/languages.md', SOURCE), 'utf8');
  for (const key of Object.keys(english)) assert.ok(page.includes(`| \`${key}\``), key);
});

for (const locale of LANGUAGES) {
  const { messages } = await import(`./${locale}.js`);

  describe(`the texts in ${locale}`, () => {
    it('have every key, and no other', () => {
      assert.deepEqual(Object.keys(messages).sort(), Object.keys(english).sort());
    });

    it('use the same placeholders as the English ones', () => {
      for (const [key, text] of Object.entries(messages)) {
        assert.deepEqual(placeholdersOf(text), placeholdersOf(english[key]), key);
      }
    });

    it('have a form for each plural category of the language', () => {
      const { pluralCategories } = new Intl.PluralRules(locale).resolvedOptions();
      for (const key of counted) {
        const categories = Object.keys(formsOf(messages[key])).filter((form) => isNaN(+form));
        assert.deepEqual(categories.sort(), pluralCategories.toSorted(), key);
      }
    });

    it('print every count above two', () => {
      for (const key of counted) {
        for (const count of [3, 5, 11, 21, 22, 100, 101, 1_000_000]) {
          const text = format(messages[key], valuesFor(count), { locale });
          assert.ok(text.includes(count.toLocaleString(locale)), `${key}: ${text}`);
        }
      }
    });
  });
}
