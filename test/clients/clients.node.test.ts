// What keeps the Python and Java clients in step with the package. It needs neither language.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { AGENT_COPIES, BUILT_AGENT } from '../../scripts/lib/agent-copies.mjs';
import { pageObjectFiles } from '../../scripts/lib/page-objects/files.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';

const FIRST_TESTS = [
  'clients/python/tests/test_first_selenium.py',
  'clients/python/tests/test_first_playwright.py',
  'clients/java/src/test/java/cleat/examples/FirstTest.java',
];

const read = (file: string): string => readFileSync(join(ROOT, file), 'utf8');

it('has the page objects that the table of methods describes', async () => {
  const stale = (await pageObjectFiles()).filter(([path, text]) => read(path) !== text);
  assert.deepEqual(
    stale.map(([path]) => path),
    [],
    'Run `npm run generate`.',
  );
});

describe('the Python and Java clients', () => {
  for (const copy of AGENT_COPIES) {
    it(`carry today’s agent in ${copy}`, () => {
      assert.ok(read(copy) === read(BUILT_AGENT), 'It is stale. Run `npm run generate`.');
    });
  }

  it('have the package’s version', () => {
    const { version } = JSON.parse(read('package.json'));
    assert.equal(read('clients/python/pyproject.toml').match(/^version = "(.*)"/m)?.[1], version);
    assert.equal(read('clients/java/pom.xml').match(/<version>(.*)</)?.[1], version);
  });

  for (const file of FIRST_TESTS) {
    it(`show all of ${file} in the manual`, () => {
      assert.ok(read('docs/clients.md').includes(`\n${read(file)}\`\`\``));
    });
  }
});
