// What real clicks do to a cell that was not saved.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Key } from 'selenium-webdriver';
import { TreeHarness } from '../src/automation/selenium/index.js';
import { useBrowser } from './support/session.js';

const browser = useBrowser();

/** Has a save of Tea's price fail, and then types a 1 after the 9 in its cell. */
async function retypeAfter(trouble) {
  await browser.openStory('tree--saving');
  const tree = await browser.harness(TreeHarness);
  await browser.click(`[value=${trouble}]`);
  await tree.editCell(1, 'price', 9);
  await browser.find('.cleat-tree-editor').sendKeys(Key.END, '1');
  return tree;
}

for (const [trouble, button, price] of [
  ['conflict', 'use-theirs', '14'],
  ['conflict', 'keep-mine', '91'],
  ['refused', 'discard', '4.5'],
  ['refused', 'retry', '91'],
]) {
  it(`${button} after a ${trouble} save and more typing leaves ${price}`, async () => {
    const tree = await retypeAfter(trouble);
    await browser.click(`.cleat-tree-${button}`);
    await browser.driver.executeScript(`document.querySelector('cleat-tree').reload()`);
    assert.deepEqual([await tree.cell(1, 'price'), await tree.error()], [price, null]);
  });
}

it('a button below the tree stays under a press that takes a message away', async () => {
  await retypeAfter('refused');
  const button = await browser.driver.executeScript(`
    const button = Object.assign(document.createElement('button'), { textContent: 'Next' });
    button.onclick = () => (button.textContent = 'Clicked');
    document.querySelector('cleat-tree').after(button);
    return button;`);
  await browser.driver.actions().move({ origin: button }).press().perform();
  await browser.ready();
  await browser.driver.actions().release().perform();
  assert.equal(await button.getText(), 'Clicked');
});
