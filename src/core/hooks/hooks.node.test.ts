import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { buildHooksJson } from '../../../scripts/lib/hook-list.mjs';
import { HOOKS_PAGE, hooksPage } from '../../../scripts/lib/hooks-page.mjs';
import { BUSY_SELECTOR, hooks } from './index.js';

const SNAPSHOT = new URL('../../../test/fixtures/released-hooks.json', import.meta.url);

describe('the hooks', () => {
  it('are all still there, since outside tests depend on them', () => {
    const advice = 'Add a new hook to released-hooks.json. Never remove or rename one.';
    assert.deepEqual(hooks, JSON.parse(readFileSync(SNAPSHOT, 'utf8')), advice);
  });

  it('are named after their element and their part', () => {
    for (const [element, parts] of Object.entries(hooks)) {
      for (const [part, hook] of Object.entries(parts)) {
        assert.equal(hook, `cleat-${element}-${part.replace(/[A-Z]/g, '-$&').toLowerCase()}`);
      }
    }
  });

  it('reach other languages as JSON, each with a line of description', async () => {
    const { descriptions, ...rest } = await buildHooksJson();
    assert.deepEqual(rest, { hooks, busySelector: BUSY_SELECTOR });
    assert.deepEqual(Object.keys(descriptions), Object.values(hooks).flatMap(Object.values));
    for (const line of Object.values(descriptions)) assert.match(line, /^.+\.$/);
  });

  it('are all in the manual', async () => {
    const page = readFileSync(HOOKS_PAGE, 'utf8').replaceAll('\r\n', '\n');
    assert.equal(page, await hooksPage(), 'Run `npm run generate`.');
  });
});
