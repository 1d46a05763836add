// This journey stays on bare WebDriver and hook classes, as a test in any language would.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path/posix';
import { describe, it } from 'node:test';
import { Key } from 'selenium-webdriver';
import { LISTING_FILE } from '../scripts/lib/listing.mjs';
import { BUSY_SELECTOR } from '../src/core/hooks/index.js';
import { useBrowser } from './support/session.js';

const browser = useBrowser();
const paths = readFileSync(LISTING_FILE, 'utf8').trim().split('\n');

const row = (id) => `.cleat-tree-row[data-id="${id}"]`;
const text = async (selector) => (await browser.find(selector)).getText();
const texts = async (selector) =>
  Promise.all((await browser.findAll(selector)).map((element) => element.getText()));
const plural = (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

function ready() {
  const isIdle = () =>
    browser.driver.executeScript('return !document.querySelector(arguments[0])', BUSY_SELECTOR);
  return browser.driver.wait(isIdle, 30_000, 'An element stayed busy', 10);
}

async function click(selector, key?) {
  const element = await browser.find(selector);
  if (key) await browser.driver.actions().keyDown(key).click(element).keyUp(key).perform();
  else await element.click();
  await ready();
}

async function type(selector, ...keys) {
  await (await browser.find(selector)).sendKeys(...keys);
  await ready();
}

async function reveal(id) {
  const tree = await browser.find('cleat-tree');
  await browser.driver.executeScript('return arguments[0].reveal(arguments[1])', tree, id);
}

/** Finishes, and returns the file that the page offered. It is caught before it is saved. */
async function finish() {
  await browser.driver.executeScript(`
    HTMLAnchorElement.prototype.click = function () {
      window.offered = fetch(this.href).then(async (it) => [this.download, await it.text()]);
    };`);
  await click('.cleat-wizard-finish');
  return browser.driver.executeScript('return window.offered');
}

const PLACES = {
  'the story': () => browser.openStory('start--clean-up-a-project'),
  'the plain page': () => browser.open('/examples/clean-up/'),
};

for (const [place, open] of Object.entries(PLACES)) {
  it(`cleans up node_modules in ${place}`, async () => {
    await open();
    await click('.cleat-wizard-next');
    assert.ok(paths.length > 10_000);
    assert.ok((await browser.findAll('.cleat-tree-row')).length < 100);

    await reveal('node_modules/lit');
    await click(`${row('node_modules/lit')} .cleat-tree-toggle`);
    assert.ok((await browser.findAll('.cleat-tree-row')).length < 100);
    await reveal('node_modules/lit/LICENSE');
    await click(row('node_modules/lit/LICENSE'));
    await reveal('node_modules/typescript');
    await click(row('node_modules/typescript'), Key.CONTROL);
    await click('.cleat-tree-remove');

    await reveal('node_modules/esbuild');
    await click(row('node_modules/esbuild'));
    await type(row('node_modules/esbuild'), Key.DELETE);
    assert.deepEqual(await browser.findAll(row('node_modules/esbuild')), []);
    await click('.cleat-tree-undo');
    assert.equal(await text(row('node_modules/esbuild')), 'esbuild');

    await click('.cleat-wizard-next');
    const inFolder = paths.filter((path) => path.startsWith('node_modules/typescript/'));
    const files = ['node_modules/lit/LICENSE', ...inFolder];
    const folders = new Set(files.map((path) => dirname(path)));
    assert.equal(
      await text('.cleat-children-content[data-name="title"] .cleat-message-text'),
      `${plural(files.length, 'file')} in ${plural(folders.size, 'folder')}`,
    );
    assert.deepEqual(await texts('.cleat-repeat-item small'), [plural(inFolder.length, 'file')]);
    assert.deepEqual(await finish(), [
      'removed.txt',
      'node_modules/lit/LICENSE\nnode_modules/typescript/\n',
    ]);
  });
}

describe("a visitor's own listing", () => {
  it('is pasted, and an empty one is refused without losing the tree', async () => {
    await PLACES['the story']();
    await click('[name="source"][value="paste"]');
    await type('[name="paste"]', './a/one.txt', Key.ENTER, './a/two.txt');
    await click('.cleat-wizard-next');
    assert.deepEqual(await texts('.cleat-tree-label'), ['a', 'one.txt', 'two.txt']);

    await click('.cleat-wizard-next');
    assert.match(await text('.cleat-wizard-error'), /remove it first/);
    await click('.cleat-wizard-back');
    await (await browser.find('[name="paste"]')).clear();
    await click('.cleat-wizard-next');
    assert.equal(
      await text('.cleat-wizard-field-error[data-field="paste"]'),
      'This listing has no paths in it.',
    );
    assert.equal((await browser.findAll('.cleat-tree-row')).length, 3);
  });

  it('is opened from a file that Windows wrote', async () => {
    const file = join(mkdtempSync(join(tmpdir(), 'cleat-')), 'listing.txt');
    writeFileSync(
      file,
      '\ufeffC:\\app\\bin\r\nC:\\app\\bin\\é.exe\r\nC:\\app\\a.txt\r\n',
      'utf16le',
    );
    await PLACES['the story']();
    await click('[name="source"][value="file"]');
    await type('[name="file"]', file);
    await click('.cleat-wizard-next');
    await click(row('C:/app/bin'));
    await click('.cleat-tree-remove');
    await click('.cleat-wizard-next');
    assert.equal(await text('.cleat-message-text'), '1 file in 1 folder');
    assert.deepEqual(await finish(), ['removed.txt', 'C:/app/bin/\n']);
  });
});
