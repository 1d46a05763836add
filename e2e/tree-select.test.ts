import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Key } from 'selenium-webdriver';
import { TreeSelectHarness } from '../src/automation/selenium/index.js';
import { complaintsIn, sendPage } from './support/pages.js';
import { useBrowser } from './support/session.js';

let page = '';
const browser = useBrowser({
  handle(request, response, next) {
    if (request.url === '/children') return response.end('[{ "id": 7, "label": "Sencha" }]');
    const headers = { 'cache-control': 'no-store' };
    return request.url.startsWith('/form') ? sendPage(response, page, headers) : next();
  },
});

const run = (script) => browser.driver.executeScript(script);
const SELECT = `<cleat-tree-select name="kind" value="bread" children-src="/children"
  items='[{ "id": "tea", "label": "Tea", "lazy": true }, { "id": "bread", "label": "Bread" }]'></cleat-tree-select>`;

let visits = 0;
async function open(body) {
  page = `<script type="module" src="/dist/cleat.min.js"></script>${body}`;
  await browser.open(`/form?${visits++}`);
  return browser.harness(TreeSelectHarness);
}

const shown = () => browser.find('.cleat-tree-select-input').getProperty('value');

describe('a tree select, with real keys', () => {
  it('searches in place of its label, submits on the second Enter, and is one Tab stop', async () => {
    const select =
      await open(`<form onsubmit="window.sent = new FormData(this).get('kind'); return false">
      <label>Kind ${SELECT}</label><button id="next">Send</button></form>`);
    await browser.find('.cleat-tree-select-input').sendKeys('te', Key.ENTER);
    assert.deepEqual([await select.value(), await run('return window.sent')], ['tea', null]);
    await browser.press(Key.ENTER, 'b', 'r');
    assert.deepEqual([await run('return window.sent'), await shown()], ['tea', 'br']);
    await browser.press(Key.TAB);
    assert.deepEqual(
      [await run('return document.activeElement.id'), await shown()],
      ['next', 'Tea'],
    );
    assert.deepEqual(await complaintsIn(browser.driver), []);
  });

  it("keeps Escape from the browser's own dialog", async () => {
    await open(`<dialog>${SELECT}</dialog>`);
    await run('document.querySelector("dialog").showModal()');
    await browser.click('.cleat-tree-select-input');
    await browser.press(Key.ESCAPE);
    const STATE = `return ['dialog[open]', ':popover-open'].map((it) => !!document.querySelector(it))`;
    assert.deepEqual(await run(STATE), [true, false]);
  });
});
