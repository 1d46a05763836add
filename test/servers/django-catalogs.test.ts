import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { fromPo } from '../../src/text/catalogs/index.js';

it('reads every .po file of Django as Python’s gettext reads its compiled form', (test) => {
  const options = { encoding: 'utf8', maxBuffer: 2 ** 28 };
  const output = execFileSync(process.env.PYTHON, ['test/servers/django-catalogs.py'], options);
  const files = output.trim().split('\n');
  const differences = [];
  let compared = 0;
  for (const { path, locale, cases } of files.map((line) => JSON.parse(line))) {
    const catalog = fromPo(readFileSync(path, 'utf8'), locale);
    assert.deepEqual(Object.keys(catalog).sort(), Object.keys(cases).sort(), path);
    for (const [id, results] of Object.entries(cases)) {
      // Python cannot fill a few texts at all.
      for (const [values, expected] of results.filter(Boolean)) {
        const actual = catalog[id](values);
        if (actual !== expected) differences.push({ path, actual, expected });
        compared++;
      }
    }
  }
  test.diagnostic(`${compared} texts in ${files.length} files`);
  assert.deepEqual(differences.slice(0, 10), []);
  assert.ok(compared > 50_000);
});
