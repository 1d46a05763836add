// Pages on `dist/loader.js`, which downloads each element when its tag appears.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Key } from 'selenium-webdriver';
import { DialogHarness, TreeHarness, WizardHarness } from '../src/automation/selenium/index.js';
import { BRANCHES, FORMSET_CODE, ROWS, RULED_ROWS, useLoader } from './support/loader-pages.js';
import { complaintsIn } from './support/pages.js';

const { browser, chunks, open, run, waitFor } = useLoader();
const ITEMS = `items='[{"id":"a","label":"Café","size":2048},{"id":"b","label":"Tea","size":1},{"id":"c","label":"c","lazy":true}]'`;

it('loads only the families on the page, and others when their tags appear', async () => {
  await open(`<cleat-tree label="Files" ${ITEMS}></cleat-tree>`);
  await browser.ready();
  assert.equal(await run(`return !!customElements.get('cleat-dialog')`), false);
  await run(
    `document.body.insertAdjacentHTML('beforeend', '<div><cleat-dialog label="Late" open>Hello</cleat-dialog></div>')`,
  );
  assert.equal(await (await browser.harness(DialogHarness)).isOpen(), true);
});

it('gives a tree what its attributes ask for', async () => {
  const columns = `columns='[{"key":"label","label":"Name"},{"key":"size","label":"Size","template":"{size:fileSize}","sortable":true}]'`;
  await open(
    `<cleat-tree label="Files" ${ITEMS} ${columns} removable filterable removed-message="{0} gone"></cleat-tree>`,
  );
  const tree = await browser.harness(TreeHarness);
  assert.match(await tree.cell('a', 'size'), /^2.*kB$/);
  await tree.sortBy('size');
  await tree.select('b');
  await tree.removeSelected();
  assert.equal(await tree.status(), '1 gone');
  await tree.filter('cafe');
  assert.deepEqual([await tree.rowIds(), await complaintsIn(browser.driver)], [['a'], []]);
});

it('gives a table its columns and its totals', async () => {
  await open(
    `<cleat-table label="Files" ${ITEMS}><cleat-column key="label"></cleat-column>
      <cleat-column key="size" type="number" total="sum"></cleat-column></cleat-table>`,
  );
  await browser.ready();
  const total = await browser.find('.cleat-table-total').getText();
  assert.deepEqual([total, await complaintsIn(browser.driver)], ['2,049', []]);
});

it('gives a plain tree what its methods and keys need', async () => {
  await open(
    `<cleat-tree label="Files" items='[{"id":"a","label":"a"},{"id":"b","label":"b"},{"id":"e","label":"Éclair"}]'></cleat-tree>`,
  );
  const tree = await browser.harness(TreeHarness);
  await tree.select('a');
  await browser.press('e', Key.ARROW_LEFT);
  assert.equal(await run('return document.activeElement.dataset.id'), 'e');
  await run(`return (async (tree) => {
    await tree.removeItems(['b']);
    await tree.createItem({ id: 'n', label: 'n', lazy: true });
    tree.loadChildren = () => [{ id: 'x', label: 'x' }];
    await tree.expand('n');
  })(document.querySelector('cleat-tree'))`);
  assert.deepEqual(await tree.rowIds(), ['a', 'e', 'n', 'x']);
});

it("follows a wizard's conditions, and brings its draft back", async () => {
  await open(BRANCHES);
  const wizard = await browser.harness(WizardHarness);
  await wizard.fill({ kind: 'firm' });
  await wizard.next();
  await wizard.fill({ vat: '7' });
  await browser.driver.navigate().refresh();
  await browser.ready();
  assert.match(await browser.driver.getCurrentUrl(), /step=firm/);
  assert.deepEqual(await run(`return document.querySelector('cleat-wizard').values`), {
    kind: 'firm',
    vat: '7',
  });
});

it('says so when a family does not load, and stays busy', async () => {
  await open('<cleat-tree label="Files"></cleat-tree>', 'cleat-tree-viewport');
  const error = await waitFor('cleat-tree:not([data-ready]) .cleat-tree-error');
  assert.match(await error.getText(), /Could not load the code of <cleat-tree>/);
});

it('downloads no tree for the other families', async () => {
  await open(`<cleat-message text="Hello"></cleat-message>${ROWS}`);
  await browser.ready();
  assert.equal(await run(`return !!customElements.get('cleat-tree')`), false);
});

it("leaves the readers of rows and listings out of the tree's download", async () => {
  await open(`<cleat-tree label="Files" ${ITEMS}></cleat-tree>`);
  await browser.ready();
  const has = (text) => chunks().some((code) => code.includes(text));
  const texts = ['cleat-tree-viewport', 'is not a path', 'names the unknown parent'];
  assert.deepEqual(texts.map(has), [true, false, false]);
});

it('blames no answer in a formset whose code did not load, and sends nothing', async () => {
  await open(
    `<form onsubmit="window.wasSent = true; return false"><cleat-wizard label="Order">
      <cleat-wizard-page name="lines">${RULED_ROWS}</cleat-wizard-page><cleat-wizard-page name="end"></cleat-wizard-page>
    </cleat-wizard></form>`,
    FORMSET_CODE,
  );
  await waitFor('cleat-wizard[data-ready] .cleat-formset-error');
  const outcome = await run(`return (async (wizard) => {
    const moves = [await wizard.next(), await wizard.next()];
    return [...moves, wizard.innerText.includes('At most 10.'), !!window.wasSent];
  })(document.querySelector('cleat-wizard'))`);
  assert.deepEqual(outcome, [true, false, false, false]);
});

it('sends no form, wizard or dialog without a field whose code did not load', async () => {
  const select = `<cleat-tree-select name="kind" value="a" ${ITEMS}></cleat-tree-select>`;
  await open(
    `<form onsubmit="window.wasSent = true; return false">${select}<button id="save">Save</button></form>
      <cleat-wizard label="Order"><cleat-wizard-page>${select}</cleat-wizard-page></cleat-wizard>
      <cleat-dialog label="Kind">${select}</cleat-dialog>`,
    'aria-autocomplete',
  );
  await waitFor('cleat-wizard[data-ready] ~ cleat-dialog[data-ready]');
  await (await waitFor('#save')).click();
  const outcomes = await run(`return (async (wizard, dialog) => {
    const finished = await wizard.next();
    dialog.showModal();
    return [!!window.wasSent, finished, await dialog.close('accept'), await dialog.close('cancel')];
  })(...document.querySelectorAll('cleat-wizard, cleat-dialog'))`);
  assert.deepEqual(outcomes, [false, false, false, true]);
});
