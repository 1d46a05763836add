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

async function chooseFile(bytes) {
  const file = join(mkdtempSync(join(tmpdir(), 'cleat-')), 'listing.txt');
  writeFileSync(file, bytes);
  await click('[name="source"][value="file"]');
  await (await browser.find('[name="file"]')).clear();
  await type('[name="file"]', file);
  await click('.cleat-wizard-next');
}

describe('the encoding of a file', () => {
  const littleEndian = (listing) => Buffer.from(listing, 'utf16le');
  const ENCODINGS = {
    'UTF-16LE': (listing) => littleEndian(`\ufeff${listing}`),
    'UTF-16BE': (listing) => littleEndian(`\ufeff${listing}`).swap16(),
    'UTF-8 with a NUL after each path': (listing) => Buffer.from(listing.replaceAll('\n', '\0')),
  };
  for (const [name, encode] of Object.entries(ENCODINGS)) {
    it(`may be ${name}`, async () => {
      await PLACES['the plain page']();
      for (const names of [
        ['a.txt', 'b.txt'],
        ['café', 'cafè'],
        ['да', 'нет'],
        ['日本', '中国'],
      ]) {
        await chooseFile(encode(`${names.join('\n')}\n`));
        assert.deepEqual(await texts('.cleat-tree-label'), names);
        await click('.cleat-wizard-back');
      }
    });
  }

  it('is named when it is UTF-16 with no byte order mark', async () => {
    await PLACES['the plain page']();
    for (const names of ['a.txt\nb.txt\n', 'C:\\да\r\nC:\\нет\r\n']) {
      await chooseFile(littleEndian(names));
      assert.match(await text('.cleat-wizard-field-error[data-field="file"]'), /UTF-16/);
    }
  });

  for (const names of [
    ['café', 'cafè'],
    ['??', '???'],
  ]) {
    it(`is named when a code page has made the names ${names.join(' and ')}`, async () => {
      await PLACES['the plain page']();
      const lines = ['a', ...names].map((name) => `C:\\${name}\r\n`);
      await chooseFile(Buffer.from(lines.join(''), 'latin1'));
      const message = await text('.cleat-wizard-field-error[data-field="file"]');
      assert.match(message, /^Line 2 .*Windows code page.*UTF-8/);
      assert.deepEqual(await browser.findAll('.cleat-tree-row'), []);
    });
  }
});

describe('the list of what was removed', () => {
  async function removeFrom(listing, ...ids) {
    await PLACES['the plain page']();
    await chooseFile(listing);
    for (const id of ids) {
      await click(row(id));
      await click('.cleat-tree-remove');
    }
  }

  it('keeps what still applies to a changed listing, and takes nothing new', async () => {
    const before = 'same/a\ngrown/a\nfile\ngone\nchanged\nkept';
    await removeFrom(before, 'same', 'grown', 'file', 'gone', 'changed');
    await click('.cleat-wizard-back');
    await chooseFile('same/a\ngrown/a\ngrown/new\nfile\nchanged/\nkept');
    assert.deepEqual(await texts('.cleat-tree-label'), ['grown', 'changed', 'kept']);
    await click('.cleat-wizard-next');
    assert.deepEqual(await finish(), ['removed.txt', 'same/\ngrown/a\nfile\n']);
  });

  it('quotes a name that has a line end in it', async () => {
    await removeFrom('old\nnotes\0notes\0', 'old\\a notes');
    await click('.cleat-wizard-next');
    assert.deepEqual(await finish(), ['removed.txt', '"old\\nnotes"\n']);
  });
});
