// What happens while the loader's chunks are on their way. Firefox's driver would wait for them.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { TreeHarness, WizardHarness } from '../src/automation/selenium/index.js';
import { BRANCHES, ROWS, RULES_CODE, useLoader } from './support/loader-pages.js';
import { keepOutOfPageCache } from './support/page-cache.js';

const { browser, open, serve, hold, release, run, waitFor } = useLoader();

it('takes a locale, is busy until it can show it, and gives the whole API on request', async () => {
  hold('fileSize');
  await open(
    `<script type="module" src="/dist/chunks/locales/de.js"></script><cleat-tree lang="de" label="Dateien"></cleat-tree>`,
  );
  await waitFor('cleat-tree:not([data-ready]) .cleat-tree-status');
  release();
  assert.equal(await (await browser.harness(TreeHarness)).status(), 'Keine Einträge ausgewählt');
  assert.equal(
    await run(
      `return import('/dist/loader.js').then((it) => it.loadAll()).then((it) => typeof it.confirmDialog)`,
    ),
    'function',
  );
});

it('keeps the focus and the typing while the rules download, and over an older draft', async () => {
  const markup = BRANCHES.replace('persist="loader"', 'persist="typing"');
  await open(markup);
  await (await browser.harness(WizardHarness)).fill({ kind: 'older' });
  hold(RULES_CODE);
  await open(markup);
  await (await waitFor('[name=kind]')).sendKeys('fi');
  release();
  await browser.ready();
  await browser.press('r', 'm');
  await browser.driver.navigate().refresh();
  await browser.ready();
  assert.equal(await run(`return document.querySelector('[name=kind]').value`), 'firm');
});

it('opens a wizard only with its formset, so that the draft has its rows', async () => {
  const markup = `<form><cleat-wizard label="Order" persist="rows"><cleat-wizard-page>${ROWS}</cleat-wizard-page></cleat-wizard></form>`;
  await open(markup);
  await browser.ready();
  await (await waitFor('[data-cleat-row] input')).sendKeys('er');
  hold('cleat-formset-add');
  await open(`${markup}<cleat-dialog></cleat-dialog>`);
  await waitFor('cleat-dialog[data-ready]');
  assert.equal(await run(`return !!customElements.get('cleat-wizard')`), false);
  release();
  await browser.ready();
  assert.deepEqual(await run(`return document.querySelector('cleat-wizard').values`), {
    'lines[0][name]': 'older',
  });
});

it("does not let Back put one record's typing into another record's row", async () => {
  const wizardOn = (rows) =>
    `<form><cleat-wizard label="Order"><cleat-wizard-page>${rows}</cleat-wizard-page></cleat-wizard></form>
    <cleat-dialog></cleat-dialog>`;
  await open(wizardOn(ROWS));
  await browser.ready();
  await (await waitFor('[data-cleat-row] input')).sendKeys('er');
  await keepOutOfPageCache(browser.driver);
  await browser.driver.get(`${browser.url}/page-after`);
  serve(wizardOn(ROWS.replace('value="old"', 'value="other"')));
  hold('cleat-formset-add');
  await browser.driver.navigate().back();
  await waitFor('cleat-dialog[data-ready]');
  const field = await waitFor('[data-cleat-row] input');
  release();
  await browser.ready();
  assert.equal(await field.getProperty('value'), 'other');
});
