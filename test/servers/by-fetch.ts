// One journey for every server: its page of lines A, B and C, inside `<cleat-form send="fetch">`.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { By } from 'selenium-webdriver';
import { FormsetHarness, waitUntilReady } from '../../src/automation/selenium/index.js';

const WRAP = `const [form] = document.forms;
  const wrapper = document.createElement('cleat-form');
  wrapper.setAttribute('send', 'fetch');
  wrapper.append(...form.childNodes);
  form.append(wrapper);`;

/** For each row on show, the message that its field is described by. */
const MESSAGES = `return [...document.querySelectorAll('[name*=' + arguments[0] + ']')]
  .filter((field) => field.checkVisibility())
  .map((field) => document.getElementById(field.getAttribute('aria-describedby')?.split(' ').at(-1)))
  .map((message) => message?.textContent ?? '');`;

export function savesByFetch(server, path, { key = 'sku', message, saved }) {
  saved ??= () => server.readJson().map(({ sku }) => sku);

  it('answers send="fetch" in its own shape, and the error lands in the right row', async () => {
    const { driver } = server;
    await server.openFormset(path);
    await driver.executeScript(WRAP);
    const lines = await FormsetHarness.find(driver, 'cleat-form > cleat-formset');
    async function save() {
      await driver.findElement(By.id('save')).click();
      await waitUntilReady(driver);
      return driver.executeScript(MESSAGES, key);
    }

    await lines.remove(0);
    await lines.fill(1, { [key]: '' });
    await lines.add({ [key]: 'X' });
    const messages = await save();
    assert.match(messages[1], message);
    assert.deepEqual(messages.with(1, ''), ['', '', '']);

    await lines.fill(1, { [key]: 'C2' });
    assert.deepEqual(await save(), ['', '', '']);
    assert.match(await driver.findElement(By.css('.cleat-form-status')).getText(), /Saved/);
    assert.deepEqual(saved(), ['B', 'C2', 'X']);
  });
}
