// With BiDi on, the driver decides about a prompt as it opens. WebKitGTK's driver has no BiDi.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { serve } from '../scripts/lib/serve.mjs';
import { ROOT } from '../scripts/lib/shell.mjs';
import { TreeHarness } from '../src/automation/selenium/index.js';
import { startDriver } from './support/driver.mjs';

async function selectInTreeThatAsks(t, capabilities) {
  const server = await serve(ROOT);
  const driver = await startDriver({
    capabilities: { webSocketUrl: true, ...capabilities },
  });
  t.after(() => driver.quit().finally(server.close));
  await driver.get(`${server.url}/test/scenarios/pages/prompt.html`);
  const tree = await TreeHarness.find(driver, '#later');
  await tree.select('a');
  return { driver, tree };
}

it('fails an action whose prompt the driver has dismissed, and names the capability', async (t) => {
  const { tree } = await selectInTreeThatAsks(t);
  await assert.rejects(
    tree.removeSelected(),
    /dismissed the prompt "Remove\?".*unhandledPromptBehavior/,
  );
});

it('lets the test answer with that capability', async (t) => {
  const { driver, tree } = await selectInTreeThatAsks(t, { unhandledPromptBehavior: 'ignore' });
  await tree.removeSelected();
  await driver.switchTo().alert().accept();
  assert.equal(await tree.status(), '1 record deleted');
});
