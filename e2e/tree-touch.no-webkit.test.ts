// WebKitGTK's driver turns a finger into a mouse.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Pointer } from 'selenium-webdriver/lib/input.js';
import { TreeHarness } from '../src/automation/selenium/index.js';
import { useBrowser } from './support/session.js';

const browser = useBrowser();

/** Puts a finger on one element, and lifts it there or from another. */
async function touch(from, to?) {
  const finger = new Pointer('finger', 'touch');
  const moveTo = (origin) => finger.move({ origin, duration: 0 });
  const steps = [moveTo(from), finger.press(), ...(to ? [moveTo(to)] : []), finger.release()];
  await browser.driver
    .actions({ async: true })
    .insert(finger, ...steps)
    .perform();
  await browser.ready();
}

describe('a tree on a touch screen', () => {
  it('stays on the row that a finger dropped, and takes the next tap', async () => {
    const items = Array.from({ length: 500 }, (_, id) => ({ id, label: `Row ${id}` }));
    await browser.openMarkup(
      `<cleat-tree reorderable items='${JSON.stringify(items)}'></cleat-tree>`,
    );
    const tree = await browser.harness(TreeHarness);
    await tree.row(305);
    const row = (id, part = '') => browser.find(`.cleat-tree-row[data-id="${id}"] ${part}`);
    await touch(await row(298, '.cleat-tree-drag-handle'), await row(302));
    const focused = await browser.driver.switchTo().activeElement();
    assert.equal(await focused.getAttribute('data-id'), '298');
    await touch(await row(300));
    assert.deepEqual(await tree.selectedIds(), ['300']);
  });
});
