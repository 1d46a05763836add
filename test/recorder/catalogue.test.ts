// Records a journey through the catalogue example once, and replays it on a slow CPU and network.
// `FLAKE_ROUNDS` says how often.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import type { Page } from 'playwright-core';
import { SLOWDOWN } from '../../e2e/flake/journey.js';
import { startDriver } from '../../e2e/support/driver.mjs';
import { startPlaywright } from '../../e2e/support/playwright.js';
import { codeOf, runFragment, startRecording, stopRecording } from '../../e2e/support/recording.js';
import { ROOT } from '../../scripts/lib/shell.mjs';
import { waitUntilReady } from '../../src/automation/playwright/index.js';
import { addressOf } from '../servers/use-server.js';

const ROUNDS = Number(process.env.FLAKE_ROUNDS ?? 2);
const NETWORK = { offline: false, latency: 50, downloadThroughput: -1, uploadThroughput: -1 };
const PRODUCTS = `return document.querySelector('#products').rowCount`;

const folder = mkdtempSync(join(tmpdir(), 'cleat-'));
let server, url, driver, code, products;

/** Plain clicks and keys. All is undone but for one new product, so that it can run again. */
async function journey(page: Page): Promise<void> {
  const settled = (action: Promise<unknown>) => action.then(() => waitUntilReady(page));
  const click = (selector: string, options = {}) =>
    settled(page.locator(selector).first().click(options));
  const type = (text: string) => settled(page.keyboard.type(text));
  const press = (key: string) => settled(page.keyboard.press(key));
  const product = (at: number) => `#products .cleat-tree-row >> nth=${at}`;

  await click('#categories .cleat-tree-filter');
  await type('nordic blue rake');
  await click('#categories [aria-level="3"]');
  await click('#products .cleat-tree-header[data-column=price]');
  await settled(page.locator(`${product(1)} >> [data-column=stock]`).dblclick());
  await type('777');
  await press('Enter');
  await press('Control+z');
  await click(product(2));
  await click(product(4), { modifiers: ['Control'] });
  await click('#products .cleat-tree-remove');
  await click('#products .cleat-tree-undo');

  await click('#new-product');
  await click('.cleat-wizard-next');
  await type('Rake');
  await click('[name=price]');
  await type('9999');
  await press('Enter');
  await click('[name=variants-0-name]');
  await type('Short');
  await click('[name=variants-0-stock]');
  await type('2');
  await click('.cleat-formset-add');
  await type('Long');
  await press('Tab');
  await type('3');
  await click('.cleat-wizard-next');
  await click('.cleat-wizard-finish');
}

before(async () => {
  const env = { ...process.env, PORT: '0', DATABASE: join(folder, 'catalogue.sqlite3') };
  server = spawn(process.env.PYTHON, [join(ROOT, 'examples/catalogue/serve.py')], { env });
  url = await addressOf(server);
  const browser = await startPlaywright();
  try {
    const page = await browser.newPage();
    await page.goto(url);
    await waitUntilReady(page);
    await startRecording(page, '/cleat/recorder.min.js');
    await journey(page);
    await stopRecording(page);
    code = await codeOf(page, 'selenium');
    products = await page.evaluate(`(() => { ${PRODUCTS} })()`);
  } finally {
    await browser.close();
  }
  assert.match(code, /editCell[^]*2 records deleted[^]*formset\.add[^]*finish/);
  driver = await startDriver({ engine: 'chromium' });
  await driver.sendDevToolsCommand('Emulation.setCPUThrottlingRate', SLOWDOWN);
  await driver.sendDevToolsCommand('Network.enable', {});
  await driver.sendDevToolsCommand('Network.emulateNetworkConditions', NETWORK);
});

after(async () => {
  await driver?.quit();
  if (server?.kill()) await once(server, 'exit');
  rmSync(folder, { recursive: true });
});

for (let round = 1; round <= ROUNDS; round++) {
  it(`replays the catalogue's recording, round ${round}`, async () => {
    await driver.get(url);
    await runFragment(code, { driver });
    const before = products;
    products = await driver.executeScript(PRODUCTS);
    assert.equal(products, before + 1);
  });
}
