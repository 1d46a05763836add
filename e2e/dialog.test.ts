import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Key } from 'selenium-webdriver';
import { DialogHarness, WizardHarness } from '../src/automation/selenium/index.js';
import { useBrowser } from './support/session.js';

const browser = useBrowser();
const result = () => browser.find('output').getText();
const { press } = browser;

/** Performs real input, and waits for the page. */
async function act(build) {
  await build(browser.driver.actions()).perform();
  await browser.ready();
}

async function open(story) {
  await browser.openStory(story);
  await browser.click('#open');
  return browser.harness(DialogHarness);
}

describe('the dialog', () => {
  it('checks its field, accepts on Enter, and gives focus back', async () => {
    const dialog = await open('dialog--basic');
    await dialog.accept();
    assert.deepEqual(await dialog.errors(), [(await dialog.fieldErrors()).name]);
    await press('Notes', Key.ENTER);
    assert.equal(await result(), 'Closed with accept: {"name":"Notes"}');
    assert.equal(await browser.driver.switchTo().activeElement().getAttribute('id'), 'open');
  });

  it('wraps Tab around at both ends', async () => {
    await open('dialog--basic');
    const focusAfter = async (...keys) => {
      await act((actions) =>
        keys.length > 1
          ? actions.keyDown(keys[0]).sendKeys(keys[1]).keyUp(keys[0])
          : actions.sendKeys(...keys),
      );
      return browser.driver.executeScript(
        'const it = document.activeElement; return it.name || it.className',
      );
    };
    assert.equal(await focusAfter(Key.SHIFT, Key.TAB), 'cleat-dialog-accept');
    assert.equal(await focusAfter(Key.TAB), 'name');
    await browser.click('.cleat-dialog-title');
    assert.equal(await focusAfter(Key.SHIFT, Key.TAB), 'cleat-dialog-accept');
    await browser.click('.cleat-dialog-title');
    assert.equal(await focusAfter(Key.TAB), 'name');
  });

  it('stays open through every Escape that is vetoed', async () => {
    const dialog = await open('dialog--basic');
    await browser.driver.executeScript(
      `let vetoes = 4;
       addEventListener('cleat-before-close', (event) => vetoes-- && event.preventDefault());`,
    );
    await press(...Array(4).fill(Key.ESCAPE));
    assert.ok(await dialog.isOpen());
    await press(Key.ESCAPE);
    assert.match(await result(), /^Closed with cancel/);
  });

  it('lets a popover inside it have Escape first', async () => {
    const dialog = await open('dialog--basic');
    await browser.driver.executeScript(
      `const help = Object.assign(document.createElement('p'), { popover: 'auto' });
       document.querySelector('cleat-dialog').appendChild(help).showPopover();`,
    );
    await press(Key.ESCAPE);
    assert.deepEqual([await dialog.isOpen(), await browser.findAll(':popover-open')], [true, []]);
    await press(Key.ESCAPE);
    assert.equal(await dialog.isOpen(), false);
  });

  it('is dismissed by a click on the backdrop, but not by a selection dragged there', async () => {
    const dialog = await open('dialog--own-buttons');
    const [origin, corner] = [await browser.find('cleat-dialog p'), { x: 5, y: 5 }];
    await act((actions) => actions.move({ origin }).press().move(corner).release());
    assert.ok(await dialog.isOpen());
    await act((actions) => actions.move({ x: 40, y: 200 }).click());
    assert.match(await result(), /^Closed with cancel/);
  });

  it('shows a guard’s error and stays open', async () => {
    const dialog = await open('dialog--errors');
    await dialog.accept();
    assert.deepEqual(await dialog.errors(), ['This folder is read-only.']);
    assert.ok(await dialog.isOpen());
  });

  it('answers no to a dangerous question on Enter', async () => {
    await open('dialog--confirm');
    await press(Key.ENTER);
    assert.equal(await result(), 'Answered false');
  });

  it('closes when the wizard in it finishes', async () => {
    const dialog = await open('dialog--with-wizard');
    const wizard = await WizardHarness.find(dialog.host);
    await press('Atlas', Key.ENTER);
    await wizard.next();
    await wizard.finish();
    assert.equal(await dialog.isOpen(), false);
    assert.equal(await result(), 'Closed with finish: {"project":"Atlas","public":false}');
  });
});
