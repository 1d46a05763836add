import assert from 'node:assert/strict';
import { it } from 'node:test';
import { filesUnder, ROOT } from '../../../scripts/lib/shell.mjs';
import { format } from '../../text/format/index.js';
import { fillEnglish } from './fill-english.js';

it('fills every built-in text as the compiler does', async () => {
  const files = filesUnder('src', 'messages.ts');
  const modules = await Promise.all(files.map((file) => import(`${ROOT}/${file}`)));
  const lists = modules.flatMap((it) =>
    Object.entries(it).filter(([name]) => /[a-z]Messages$/.test(name)),
  );
  const texts = lists.flatMap(([, list]) => Object.values(list));
  assert.ok(texts.length > 70);
  for (const text of texts) {
    const names = [...text.matchAll(/\{(\w+)/g)].map(([, name]) => name);
    for (const value of [0, 1, 2, 1_234_567]) {
      const values = Object.fromEntries(names.map((name) => [name, value]));
      for (const locale of ['en', 'en-IN']) {
        assert.equal(fillEnglish(text, values, locale), format(text, values, { locale }));
      }
    }
  }
});
