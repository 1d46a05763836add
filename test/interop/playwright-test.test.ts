// The matchers, in Playwright Test's own `expect`.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { expect as baseExpect } from '@playwright/test';
import { usePlaywright } from '../../e2e/support/playwright.js';
import { matchers, TreeHarness, WizardHarness } from '../../src/automation/playwright/index.js';

const session = usePlaywright();
const open = (name) => session.page.goto(`${session.url}/test/scenarios/pages/${name}.html`);

it('has matchers that retry, and that say what was there', async () => {
  const expect = baseExpect.extend(matchers);
  await open('tree');
  const tree = await TreeHarness.find(session.page, '#files');
  await session.page.evaluate(`void setTimeout(() => (files.selectedIds = ['a']), 100)`);
  await expect(tree).toHaveStatus(/selected/, { timeout: 20_000 });
  await expect(tree).not.toHaveRows(['a']);
  await assert.rejects(
    expect(tree).toHaveRows(['a'], { timeout: 500 }),
    /Expected: \["a"\]\nReceived: \["a","b","c","f"\]/,
  );
  await assert.rejects(
    expect(tree).not.toHaveLabel('z', 'Z', { timeout: 100 }),
    /Received: nothing/,
  );
  await open('wizard');
  await expect(await WizardHarness.find(session.page)).toBeOnPage('account');
  await expect(session.page).toHaveTitle('Wizard');
});
