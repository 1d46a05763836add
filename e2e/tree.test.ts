import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Key, Origin } from 'selenium-webdriver';
import { DialogHarness, TreeHarness } from '../src/automation/selenium/index.js';
import { useBrowser } from './support/session.js';

const browser = useBrowser();
const MILLION = 1_000_000;

async function openTree(story) {
  await browser.openStory(`tree--${story}`);
  return TreeHarness.find(browser.driver);
}

async function press(...keys) {
  await (await browser.driver.switchTo().activeElement()).sendKeys(...keys);
  await browser.ready();
}

const focusedId = async () =>
  (await browser.driver.switchTo().activeElement()).getAttribute('data-id');

const childrenOf = (id) =>
  browser.driver.executeScript(
    `const find = (items) => items.flatMap((item) =>
       item.id === arguments[0] ? item.children.map((child) => child.label) : find(item.children ?? []));
     return find(document.querySelector('cleat-tree').snapshot());`,
    id,
  );

/** Whether a row lies wholly inside the box that scrolls. */
const isInView = (id) =>
  browser.driver.executeScript(
    `const box = document.querySelector('.cleat-tree-viewport').getBoundingClientRect();
     const row = document.querySelector(arguments[0])?.getBoundingClientRect();
     return Boolean(row && row.top >= box.top - 1 && row.bottom <= box.bottom + 1);`,
    `.cleat-tree-row[data-id="${id}"]`,
  );

/** Scrolling alone is exempt from `data-ready`, so this is the wait for it. */
const untilInView = (id) =>
  browser.driver.wait(() => isInView(id), 30_000, `Row ${id} never came into view`, 10);

describe('removing', () => {
  it('takes B, D and F, and Undo brings them back selected', async () => {
    const tree = await openTree('remove-selected');
    await tree.select('b', 'd', 'f');
    await tree.removeSelected();
    assert.deepEqual(await tree.rowIds(), [...'aceg']);
    assert.equal(await tree.status(), '3 records deleted');
    await tree.undo();
    assert.deepEqual(await tree.rowIds(), [...'abcdefg']);
    assert.deepEqual(await tree.selectedIds(), [...'bdf']);
  });

  it('keeps focus through a double click on Remove', async () => {
    const tree = await openTree('remove-selected');
    await tree.select('b');
    await browser.driver
      .actions()
      .doubleClick(await browser.find('.cleat-tree-remove'))
      .perform();
    await browser.ready();
    assert.equal(await focusedId(), 'c');
  });

  it('takes a range across levels, by keys alone', async () => {
    const tree = await openTree('files');
    await tree.select('src/components/dialog.ts');
    await press(Key.chord(Key.SHIFT, Key.ARROW_DOWN, Key.ARROW_DOWN));
    await press(Key.DELETE);
    assert.deepEqual(await childrenOf('src'), ['components', 'styles']);
    assert.deepEqual(await childrenOf('src/components'), ['button.ts']);
    assert.equal(await focusedId(), 'src/styles');
    await press(Key.chord(Key.CONTROL, 'z'));
    assert.deepEqual(await childrenOf('src'), ['components', 'index.ts', 'styles']);
  });

  it('leaves a held row stale, and never another row', async () => {
    const tree = await openTree('remove-selected');
    const [b, d] = [await tree.row('b'), await tree.row('d')];
    await tree.selectRange('a', 'c');
    await tree.removeSelected();
    await assert.rejects(b.getText(), { name: 'StaleElementReferenceError' });
    assert.equal(await d.getText(), 'D');
  });

  it('asks first, keeps what the server refuses, and tells the server of an undo', async () => {
    const tree = await openTree('server-in-step');
    const onServer = async () =>
      (await (await browser.find('.cleat-fields pre')).getText()).split('\n');
    const before = await onServer();
    await tree.select(2, 3, 4);
    await tree.removeSelected();
    await (await DialogHarness.find(browser.driver)).accept();
    assert.equal(await tree.status(), '4 records deleted');
    assert.deepEqual(await onServer(), ['Contracts', 'Contracts/Lease.pdf', 'Notes.txt']);
    await tree.undo();
    assert.deepEqual(await onServer(), before);
  });
});

it('gives plain WebDriver the text of its headings and cells', async () => {
  const tree = await openTree('columns');
  assert.equal(await browser.find('.cleat-tree-header[data-column=size]').getText(), 'Size');
  const cell = browser.find('[data-id=LICENSE] .cleat-tree-cell[data-column=size]');
  assert.equal(await cell.getText(), await tree.cell('LICENSE', 'size'));
});

describe('renaming', () => {
  it('survives clear(), and gives focus back to the row', async () => {
    const tree = await openTree('files');
    await tree.select('LICENSE');
    await (await browser.find('.cleat-tree-rename')).click();
    await browser.ready();
    const editor = await browser.find('.cleat-tree-editor');
    await editor.clear();
    await editor.sendKeys('<b>COPYING</b>', Key.ENTER);
    assert.equal(await tree.label('LICENSE'), '<b>COPYING</b>');
    assert.equal(await focusedId(), 'LICENSE');
  });
});

describe('dragging', () => {
  it("drops after WebDriver's single pointer move", async () => {
    const tree = await openTree('files');
    const [file, folder] = [await tree.row('LICENSE'), await tree.row('src/components')];
    await browser.driver.actions().dragAndDrop(file, folder).perform();
    await browser.ready();
    assert.equal((await childrenOf('src/components')).at(-1), 'LICENSE');
  });

  it('carries the whole selection to a place between rows', async () => {
    const tree = await openTree('files');
    await tree.select('package.json', 'README.md');
    await tree.drag('README.md', 'src/index.ts', 'before');
    const expected = ['components', 'package.json', 'README.md', 'index.ts', 'styles'];
    assert.deepEqual(await childrenOf('src'), expected);
  });

  it('scrolls while the pointer rests at an edge', async () => {
    const tree = await openTree('files');
    await browser.driver.executeScript(`document.querySelector('cleat-tree').expandAll()`);
    const file = await tree.row('docs/guide.md');
    const viewport = await browser.find('.cleat-tree-viewport');
    const y = Math.floor((await viewport.getRect()).height / 2) - 4;
    assert.equal(await isInView('README.md'), false);

    const actions = () => browser.driver.actions();
    await actions().move({ origin: file }).press().move({ origin: viewport, y }).perform();
    await untilInView('README.md');
    await browser.find('.cleat-tree-drop-marker');
    await actions().release().perform();
    assert.equal((await tree.rowIds()).at(-1), 'docs/guide.md');
  });
});

describe('a million rows', () => {
  it('are crossed by End and Home', async () => {
    const tree = await openTree('million-rows');
    await tree.select(1);
    await press(Key.END);
    assert.equal(await focusedId(), String(MILLION));
    assert.ok(await isInView(MILLION));
    assert.ok((await tree.rowIds()).length < 100);
    await press(Key.HOME);
    assert.ok(await isInView(1));
  });

  it('pass under a real wheel with none skipped, up to the last', async () => {
    const tree = await openTree('million-rows');
    const viewport = await browser.find('.cleat-tree-viewport');
    for (const start of [MILLION / 2, MILLION - 24]) {
      await tree.row(start);
      // A wheel scrolls what has been painted, which on a slow machine lags behind the DOM.
      await browser.painted();
      // Each turn is less than a view, so a row that a wheel skipped would never show.
      for (let next = start + 6; next <= start + 24; next += 6) {
        await browser.driver
          .actions()
          .scroll(0, 0, 0, 6 * 32, viewport)
          .perform();
        await untilInView(next);
        // WebKit's driver would take the next turn for the same one.
        await browser.driver.actions().clear();
      }
    }
  });

  it('are each brought into view by reveal', async () => {
    const tree = await openTree('million-rows');
    for (const id of [MILLION, 1, 218_751, 654_321, MILLION - 1]) {
      await tree.row(id);
      assert.ok(await isInView(id), `Row ${id}`);
    }
  });

  it('are crossed by dragging the scrollbar', async () => {
    await openTree('million-rows');
    const viewport = await browser.find('.cleat-tree-viewport');
    const { width, height } = await viewport.getRect();
    // The thumb starts at the top, below the arrow button where the engine draws one.
    const thumb = { x: Math.floor(width / 2) - 6, y: 22 - Math.floor(height / 2) };
    await browser.driver
      .actions()
      .move({ origin: viewport, ...thumb })
      .press()
      .move({ origin: Origin.POINTER, y: Math.ceil(height) })
      .release()
      .perform();
    await untilInView(MILLION);
  });
});
