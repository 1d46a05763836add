// What happens while the loader's chunks are on their way.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Key } from 'selenium-webdriver';
import { ENGINE } from '../scripts/lib/engine.mjs';
import { DialogHarness, TreeHarness, WizardHarness } from '../src/automation/selenium/index.js';
import {
  BRANCHES,
  EVERY_CHUNK,
  FORMSET_CODE,
  ROWS,
  RULED_ROWS,
  WIZARD_CODE,
  useLoader,
} from './support/loader-pages.js';

const { browser, open, serve, hold, release, run, waitFor } = useLoader({
  hasPageCache: false,
  // In Firefox a chunk delays `load`, which the driver would otherwise wait for.
  capabilities: ENGINE === 'firefox' ? { pageLoadStrategy: 'eager' } : {},
});

it('takes a locale, and gives the whole API on request', async () => {
  await open(
    `<script type="module" src="/dist/chunks/locales/de.js"></script><cleat-tree lang="de" label="Dateien"></cleat-tree>`,
  );
  assert.equal(await (await browser.harness(TreeHarness)).status(), 'Keine Einträge ausgewählt');
  assert.equal(
    await run(
      `return import('/dist/loader.js').then((it) => it.loadAll()).then((it) => typeof it.confirmDialog)`,
    ),
    'function',
  );
});

it('keeps the focus and the typing while the wizard downloads, and over an older draft', async () => {
  const markup = BRANCHES.replace('persist="loader"', 'persist="typing"');
  await open(markup);
  await (await browser.harness(WizardHarness)).fill({ kind: 'older' });
  hold(WIZARD_CODE);
  await open(markup);
  await (await waitFor('[name=kind]')).sendKeys('fi');
  release();
  await browser.ready();
  await browser.press('r', 'm');
  await browser.driver.navigate().refresh();
  await browser.ready();
  assert.equal(await run(`return document.querySelector('[name=kind]').value`), 'firm');
});

describe('an element that is defined needs no other chunk', () => {
  const TWO_PAGES = `<form onsubmit="window.wasSent = true; return false"><cleat-wizard label="Order">
    <cleat-wizard-page name="one"><input name="note" aria-label="Note"></cleat-wizard-page>
    <cleat-wizard-page name="two"></cleat-wizard-page></cleat-wizard></form>`;

  it('so with `validate`, one press of Next shows the next page', async () => {
    await open(TWO_PAGES);
    await browser.ready();
    hold(EVERY_CHUNK);
    await run(`document.querySelector('cleat-wizard').validate = () => ({})`);
    await (await waitFor('.cleat-wizard-next')).click();
    await waitFor('[name=two][active]');
    assert.equal(await run('return !!window.wasSent'), false);
  });

  it('so a `validate` from a module script hides no field, and loses no typing', async () => {
    const text = 'The quick brown fox jumps over the lazy dogs.';
    hold(WIZARD_CODE);
    await open(`${TWO_PAGES}<script type="module">
      await customElements.whenDefined('cleat-wizard');
      document.querySelector('cleat-wizard').validate = () => ({});
    </script>`);
    await (await waitFor('[name=note]')).sendKeys(text.slice(0, 20));
    release();
    await waitFor('cleat-wizard:defined');
    hold(EVERY_CHUNK);
    await browser.press(text.slice(20));
    await waitFor('cleat-wizard[data-ready]');
    assert.equal(await run('return document.activeElement.value'), text);
  });

  it('so `removeSelected()` removes what was chosen when it was called', async () => {
    await open(`<cleat-tree label="Files" items='[{"label":"a"},{"label":"b"}]'></cleat-tree>`);
    await browser.ready();
    hold(EVERY_CHUNK);
    const labels = await run(`const tree = document.querySelector('cleat-tree');
      tree.selectedIds = ['a'];
      const done = tree.removeSelected();
      tree.selectedIds = ['b'];
      return done.then(() => tree.snapshot().map((it) => it.label));`);
    assert.deepEqual(labels, ['b']);
  });
});

it("follows a row's rule in a dialog whose formset came later", async () => {
  hold(FORMSET_CODE);
  await open(`<cleat-dialog label="Order" open>${RULED_ROWS}</cleat-dialog>`);
  await waitFor('cleat-dialog[data-ready]');
  release();
  await browser.ready();
  await (await waitFor('[data-cleat-row] input')).sendKeys('11');
  const dialog = await browser.harness(DialogHarness);
  assert.equal(await run(`return document.querySelector('cleat-dialog').close('accept')`), false);
  assert.deepEqual(Object.values(await dialog.fieldErrors()), ['At most 10.']);
});

it('opens a wizard only with its formset, so that the draft has its rows', async () => {
  const markup = `<form><cleat-wizard label="Order" persist="rows"><cleat-wizard-page>${ROWS}</cleat-wizard-page></cleat-wizard></form>`;
  await open(markup);
  await browser.ready();
  await (await waitFor('[data-cleat-row] input')).sendKeys(Key.END, 'er');
  hold(FORMSET_CODE);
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
  await (await waitFor('[data-cleat-row] input')).sendKeys(Key.END, 'er');
  await browser.driver.get(`${browser.url}/page-after`);
  serve(wizardOn(ROWS.replace('value="old"', 'value="other"')));
  hold(FORMSET_CODE);
  await browser.driver.navigate().back();
  await waitFor('cleat-dialog[data-ready]');
  const field = await waitFor('[data-cleat-row] input');
  release();
  await browser.ready();
  assert.equal(await field.getProperty('value'), 'other');
});
