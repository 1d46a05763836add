import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { TreeHarness, TreeSelectHarness } from '../src/automation/selenium/index.js';
import { sendPage } from './support/pages.js';
import { useBrowser } from './support/session.js';

let page = '';
let pageHeaders = {};
let items = [];
/** The reply for any folder. Until there is one, the server fails. */
let children;
const browser = useBrowser({
  goesBack: true,
  hasPageCache: false,
  handle(request, response, next) {
    const headers = { 'cache-control': 'no-store' };
    if (request.url === '/away') return sendPage(response, '<title>Away</title>');
    if (request.url === '/items')
      return response.writeHead(200, headers).end(JSON.stringify(items));
    if (request.url === '/children') {
      return response.writeHead(children ? 200 : 503, headers).end(JSON.stringify(children));
    }
    return request.url.startsWith('/form') ? sendPage(response, page, pageHeaders) : next();
  },
});

const leaves = (ids) => [...ids].map((id) => ({ id, label: id }));
const submitted = () =>
  browser.driver.executeScript('return new FormData(document.forms[0]).getAll("n")');

function serve(attributes, nextItems, headers = {}) {
  [items, pageHeaders] = [nextItems, headers];
  page = `<script type="module" src="/dist/cleat.min.js"></script>
    <form><cleat-tree name="n" selection="checkbox" src="/items" ${attributes}></cleat-tree></form>`;
}

let visits = 0;
async function openTree() {
  await browser.open(`/form?${visits++}`);
  await browser.driver.executeScript('window.isFirstVisit = true');
  return browser.harness(TreeHarness);
}

async function leaveAndComeBack() {
  await browser.driver.get(`${browser.url}/away`);
  await browser.driver.navigate().back();
  await browser.ready();
  assert.equal(await browser.driver.executeScript('return window.isFirstVisit'), null);
}

describe('Back, with the page cache off', () => {
  it('brings back what a person ticked and unticked, and no more', async () => {
    const folder = (ids) => ({ id: 'f', label: 'f', expanded: true, children: leaves(ids) });
    const preselected = { id: 'p', label: 'p', selected: true };
    serve('value="v"', [folder('a'), preselected, ...leaves('v')]);
    const tree = await openTree();
    for (const id of 'apv') await (await tree.row(id)).click();
    assert.deepEqual(await submitted(), ['f', 'a']);
    items = [folder('ab'), preselected, ...leaves('v')];
    await leaveAndComeBack();
    assert.deepEqual(await submitted(), ['a']);
  });

  it("gives an untouched tree the server's value of today", async () => {
    serve('value="a"', leaves('ab'), { 'cache-control': 'no-store' });
    await openTree();
    serve('value="b"', leaves('ab'));
    await leaveAndComeBack();
    assert.deepEqual(await submitted(), ['b']);
  });

  it('goes on with an untick whose folder had not loaded', async () => {
    serve('value="a,b" children-src="/children"', [
      { id: 'f', label: 'f', lazy: true },
      ...leaves('b'),
    ]);
    const row = await (await openTree()).row('f');
    for (let clicks = 0; clicks < 2; clicks++) await row.click();
    await browser.ready();
    children = leaves('a');
    await leaveAndComeBack();
    assert.deepEqual(await submitted(), ['b']);
  });

  it('brings back a large selection', async () => {
    const ids = Array.from({ length: 900 }, (_, id) => String(id));
    serve('', leaves(ids));
    const tree = await openTree();
    await browser.driver.executeScript('document.querySelector("cleat-tree").selectAll()');
    await (await tree.row('0')).click();
    await leaveAndComeBack();
    assert.deepEqual(await submitted(), ids.slice(1));
  });

  it("brings back a tree select's choice and its label", async () => {
    serve('', []);
    page = page.replace(
      /<cleat-tree .*<\/cleat-tree>/,
      `<cleat-tree-select name="n" value="bread" children-src="/children"
        items='[{ "id": "tea", "label": "Tea", "lazy": true }, { "id": "bread", "label": "Bread" }]'></cleat-tree-select>`,
    );
    children = [{ id: 7, label: 'Sencha' }];
    await browser.open(`/form?${visits++}`);
    await browser.driver.executeScript('window.isFirstVisit = true');
    await (await browser.harness(TreeSelectHarness)).choose(['tea', 7]);
    await leaveAndComeBack();
    const shown = await browser.find('.cleat-tree-select-input').getProperty('value');
    assert.deepEqual([await submitted(), shown], [['7'], 'Sencha']);
  });
});
