// Records a journey through the catalogue example once, and replays it on a slow CPU and network.
// `FLAKE_ROUNDS` says how often.
import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import type { Page } from 'playwright-core';
import { SLOWDOWN } from '../../e2e/flake/journey.js';
import { startDriver } from '../../e2e/support/driver.mjs';
import { startPlaywright } from '../../e2e/support/playwright.js';
import { codeOf, runFragment, startRecording, stopRecording } from '../../e2e/support/recording.js';
import { waitUntilReady } from '../../src/automation/playwright/index.js';
import { startDjango } from '../shake/django.js';

const ROUNDS = Number(process.env.FLAKE_ROUNDS ?? 2);
const ADDED = 'id > 1000000 and not deleted';
const NETWORK = { offline: false, latency: 50, downloadThroughput: -1, uploadThroughput: -1 };
const PRODUCTS = `return document.querySelector('#products').rowCount`;

let server, driver, code, products;

/** Plain clicks and keys. All is undone but for one new product. */
async function journey(page: Page): Promise<void> {
  const settled = (action: Promise<unknown>) => action.then(() => waitUntilReady(page));
  const click = (selector: string) => settled(page.locator(selector).first().click());
  const type = (text: string) => settled(page.keyboard.type(text));
  const press = (key: string) => settled(page.keyboard.press(key));
  const product = (at: number) => `#products .cleat-tree-row >> nth=${at}`;

  await click('#categories .cleat-tree-filter');
  await type('nordic blue rake');
  await click('#categories [aria-level="3"]');
  await click('#products .cleat-tree-header[data-column=price] [data-part=title]');
  await settled(page.locator(`${product(1)} >> [data-column=stock]`).dblclick());
  await type('777');
  await press('Enter');
  await press('Control+z');
  for (const at of [2, 4]) await click(`${product(at)} >> .cleat-tree-checkbox`);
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
  server = await startDjango('examples/catalogue/serve.py');
  const browser = await startPlaywright();
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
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
  server?.stop();
});

for (let round = 1; round <= ROUNDS; round++) {
  it(`replays the catalogue's recording, round ${round}`, async () => {
    // The recording asserts the table's count, so the last round's product has to go.
    server.query(`update catalogue_product set deleted = 1 where ${ADDED}`);
    await driver.get(server.url);
    await runFragment(code, { driver });
    assert.equal(await driver.executeScript(PRODUCTS), products);
    const [added] = server.query(`select name, stock from catalogue_product where ${ADDED}`);
    assert.deepEqual(added, [['Rake', 5]]);
  });
}
