// Pages on `dist/loader.js`, whose elements and features are downloaded on first use.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Key } from 'selenium-webdriver';
import { DialogHarness, TreeHarness, WizardHarness } from '../src/automation/selenium/index.js';
import { complaintsIn, readProjectFile, sendPage } from './support/pages.js';
import { useBrowser } from './support/session.js';

let page = '';
/** A chunk with this text in it is not found. */
let missing;
const browser = useBrowser({
  handle(request, response, next) {
    if (request.url.startsWith('/page')) return sendPage(response, page);
    const isChunk = request.url.startsWith('/dist/chunks/');
    if (missing && isChunk && readProjectFile(request.url).includes(missing))
      return response.writeHead(404).end();
    next();
  },
});

async function open(markup, without = undefined) {
  missing = without;
  page = `<html lang="en"><meta charset="utf-8"><script type="module" src="/dist/loader.js"></script>${markup}`;
  await browser.driver.get(`${browser.url}/page`);
}

const run = (script) => browser.driver.executeScript(script);
const waitFor = (selector) =>
  browser.driver.wait(async () => (await browser.findAll(selector))[0], 10_000);
const ITEMS = `items='[{"id":"a","label":"Café","size":2048},{"id":"b","label":"Tea","size":1},{"id":"c","label":"c","lazy":true}]'`;
const BRANCHES = `<form><cleat-wizard label="Order" persist="loader" url-param="step">
  <cleat-wizard-page name="who" label="Who"><input name="kind" aria-label="Kind"></cleat-wizard-page>
  <cleat-wizard-page name="firm" label="Firm" when="kind == 'firm'"><input name="vat" aria-label="VAT"></cleat-wizard-page>
  <cleat-wizard-page name="end" label="End"></cleat-wizard-page>
</cleat-wizard></form>`;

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

it('says so when a family does not load, and stays busy', async () => {
  await open('<cleat-tree label="Files"></cleat-tree>', 'cleat-tree-viewport');
  const error = await waitFor('cleat-tree:not([data-ready]) .cleat-tree-error');
  assert.match(await error.getText(), /Could not load the code of <cleat-tree>/);
});

it('lets no wizard go on whose conditions did not load', async () => {
  await open(BRANCHES, 'a page takes the attribute');
  await waitFor('.cleat-wizard-error');
  assert.equal(await run(`return document.querySelector('cleat-wizard').next()`), false);
});
