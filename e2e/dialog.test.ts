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

  const pressShiftTab = () => act((it) => it.keyDown(Key.SHIFT).sendKeys(Key.TAB).keyUp(Key.SHIFT));
  const focusedId = () => browser.driver.executeScript('return document.activeElement.id');

  async function openMarkup(markup) {
    await browser.openMarkup(markup);
    const dialog = await browser.harness(DialogHarness);
    await browser.driver.executeScript('arguments[0].showModal()', dialog.host);
    return dialog;
  }

  const CLOSED_FIELD = `<script>customElements.define('x-closed', class extends HTMLElement {
    root = this.attachShadow({ mode: 'closed', delegatesFocus: true });
    connectedCallback() { this.root.innerHTML = '<input>'; }
  })</script>`;
  for (const [kind, control] of Object.entries({
    'a frame': '<iframe id="end" srcdoc="<input>"></iframe>',
    'an editor': '<div id="end" contenteditable>Text</div>',
    'a summary': '<details><summary id="end">More</summary><input></details>',
    'a closed shadow root': '<x-closed id="end"></x-closed>',
  })) {
    it(`wraps Tab around ${kind} at either end`, async () => {
      const field = '<input id="field" autofocus>';
      const openWith = (content) =>
        openMarkup(`${CLOSED_FIELD}<cleat-dialog buttons="">${content}</cleat-dialog>`);
      for (const content of [field + control, control + field]) {
        for (const tab of [() => press(Key.TAB), pressShiftTab]) {
          await openWith(content);
          // A frame that is given focus has a stop of its own before its field.
          const visited = [];
          while (visited.at(-1) !== 'field' && visited.length < 4) {
            await tab();
            visited.push(await focusedId());
          }
          assert.deepEqual([...new Set(visited)], ['end', 'field']);
        }
      }
    });
  }

  it('keeps a double click on OK from the page beneath', async () => {
    const dialog =
      await openMarkup(`<input type="checkbox" style="position: fixed; inset: 0; width: 100%; height: 100%">
      <cleat-dialog label="Sure?"></cleat-dialog>`);
    await act((actions) => actions.doubleClick(browser.find('.cleat-dialog-accept')));
    assert.deepEqual(
      [await dialog.isOpen(), await browser.find('input').isSelected()],
      [false, false],
    );
    await browser.click('input');
    assert.ok(await browser.find('input').isSelected());
  });

  it('does nothing on Enter after a click on its text or its backdrop', async () => {
    const dialog = await open('dialog--confirm');
    await browser.click('.cleat-dialog-message');
    await press(Key.ENTER);
    await act((actions) => actions.move({ x: 5, y: 5 }).click());
    await press(Key.ENTER);
    assert.ok(await dialog.isOpen());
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

  it('closes when the wizard in it finishes, and starts it afresh next time', async () => {
    const dialog = await open('dialog--with-wizard');
    const wizard = await WizardHarness.find(dialog.host);
    await press('Atlas', Key.ENTER);
    await wizard.next();
    await wizard.finish();
    assert.equal(await dialog.isOpen(), false);
    assert.equal(await result(), 'Closed with finish: {"project":"Atlas","public":false}');
    await browser.click('#open');
    await press(Key.ENTER);
    assert.deepEqual(Object.keys(await wizard.fieldErrors()), ['project']);
  });
});
