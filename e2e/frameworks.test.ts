import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import { By, Key, until } from 'selenium-webdriver';
import { run } from '../scripts/lib/programs.mjs';
import {
  DialogHarness,
  RepeatHarness,
  TreeHarness,
  WizardHarness,
} from '../src/automation/selenium/index.js';
import { complaintsIn, watchPages } from './support/pages.js';
import { useBrowser } from './support/session.js';

const browser = useBrowser({ handle: watchPages });
before(() => run(process.execPath, ['examples/react/build.mjs']));

const APPS = {
  React: '/examples/react/dist/client.html',
  'React, hydrated': '/examples/react/dist/index.html',
  Vue: '/examples/vue/index.html',
};

const text = async (selector) => (await browser.find(selector)).getText();
const parentState = async () =>
  JSON.parse(await (await browser.find('output')).getAttribute('textContent'));

for (const [framework, path] of Object.entries(APPS)) {
  it(`stays in step with a parent that renders on every change in ${framework}`, async () => {
    const { driver } = browser;
    await driver.get(browser.url + path);
    await driver.wait(until.elementLocated(By.css('cleat-wizard[data-ready]')), 30_000);
    const wizard = await WizardHarness.find(driver);
    assert.match(await text('.cleat-repeat-empty'), /Nothing yet/);

    await wizard.next();
    assert.equal(await wizard.page(), 'name');
    await (await browser.find('input[name="name"]')).sendKeys('Spring', Key.ENTER);
    assert.equal(await wizard.page(), 'files');
    assert.deepEqual(await wizard.steps(), ['name', 'files']);

    const tree = await TreeHarness.find(driver);
    await tree.select('a', 'c');
    assert.deepEqual(await wizard.steps(), ['name', 'files', 'review']);
    assert.deepEqual(await (await RepeatHarness.find(driver)).ids(), ['0', '1']);
    assert.equal(await text('.card h2'), '2 files chosen');

    await tree.removeSelected();
    assert.equal(await tree.status(), '2 records deleted');
    assert.deepEqual((await parentState()).items[0].children, [{ id: 'b', label: 'b.ts' }]);
    await tree.undo();
    assert.deepEqual(await tree.rowIds(), ['src', 'a', 'b', 'c', 'readme']);
    assert.deepEqual((await parentState()).selectedIds, ['a', 'c']);

    await wizard.next();
    assert.match(await text('cleat-wizard-review'), /Spring[^]*a\.ts[^]*c\.ts/);
    await wizard.finish();
    const dialog = await DialogHarness.find(driver);
    assert.match(await text('cleat-dialog'), /Spring/);
    await dialog.accept();
    assert.equal(await dialog.isOpen(), false);

    const { page, name, isDone } = await parentState();
    assert.deepEqual({ page, name, isDone }, { page: 'review', name: 'Spring', isDone: false });
    assert.equal((await browser.findAll('.cleat-wizard-steps')).length, 1);
    assert.deepEqual(await complaintsIn(driver), []);
  });
}
