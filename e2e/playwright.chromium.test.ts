// What only Playwright's page objects do. `npm run test:clients` runs the shared scenarios.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { TreeHarness, waitUntilReady, WizardHarness } from '../src/automation/playwright/index.js';
import { usePlaywright } from './support/playwright.js';

const session = usePlaywright();
const open = (name: string) =>
  session.page.goto(`${session.url}/test/scenarios/pages/${name}.html`);

it('gives locators that follow a row when others go', async () => {
  await open('tree');
  const tree = await TreeHarness.find(session.page, '#files');
  const row = await tree.row('c');
  await tree.select('a');
  await tree.removeSelected();
  assert.equal(await row.getAttribute('data-id'), 'c');
});

it('waits for the rest of an action once a listener has answered its prompt', async () => {
  const { page } = session;
  await open('prompt');
  page.on('dialog', (dialog) => dialog.accept());
  const tree = await TreeHarness.find(page, '#later');
  await tree.select('a');
  await tree.removeSelected();
  assert.equal(await tree.host.locator('.cleat-tree-row').count(), 2);
});

it('puts each action in one group of the trace', async (test) => {
  const { page } = session;
  await open('frames');
  const tree = await TreeHarness.find(page.frameLocator('iframe').locator('body'));
  const group = test.mock.method(page.context().tracing, 'group');
  await tree.select('a', 'b');
  assert.deepEqual(
    group.mock.calls.map((call) => call.arguments),
    [['TreeHarness.select("a", "b")']],
  );
});

it('acts, waits and times out while the page’s clock is paused', async () => {
  const { page } = session;
  await page.clock.install({ time: 0 });
  await open('wizard');
  await page.clock.pauseAt(60_000);
  const wizard = await WizardHarness.find(page);
  await wizard.fill({ name: 'Ada' });
  await wizard.next();
  assert.equal(await wizard.page(), 'address');
  assert.equal(await page.evaluate('Date.now()'), 60_000);
  await wizard.finish();
  assert.equal(await wizard.page(), 'again');
  await assert.rejects(
    TreeHarness.find(page, { timeout: 100 }),
    /Could not find a <cleat-tree> within 100 ms/,
  );
});

it('expects the page that follows', async () => {
  await open('wizard');
  const wholePage = await waitUntilReady(session.page);
  await open('thanks');
  await wholePage.expectLoad('*/thanks.html', 200);
  await wholePage.expectText('h1', 'Thanks');
});

it('refuses what is neither a page nor a locator', async () => {
  await assert.rejects(TreeHarness.find('#files'), TypeError);
});
