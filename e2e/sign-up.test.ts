import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { By, Key, until } from 'selenium-webdriver';
import { startServer } from '../examples/sign-up/server.mjs';
import { HOST } from '../scripts/lib/host.mjs';
import { WizardHarness } from '../src/automation/selenium/index.js';
import { useBrowser } from './support/session.js';

const browser = useBrowser({ goesBack: true });
const posts = [];
let server;
let folder;

before(async () => {
  server = await startServer({ host: HOST, onPost: (sent) => posts.push(sent) });
  folder = mkdtempSync(join(tmpdir(), 'cleat-'));
  writeFileSync(join(folder, 'logo.txt'), 'A logo');
});
after(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

async function arrive(selector) {
  await browser.driver.wait(until.elementLocated(By.css(selector)), 30_000, selector, 10);
  await browser.ready();
}
// The browser's own Back and Forward are no action of the wizard's, so they need a wait.
const arriveOn = (page) => arrive(`.cleat-wizard-step[data-page=${page}][aria-current=step]`);
const valueOf = (name) => browser.find(`input[name=${name}]`).getProperty('value');

const bodyOf = (sent) =>
  Promise.all(
    [...sent].map(async ([name, value]) =>
      typeof value === 'string' ? [name, value] : [name, value.name, await value.text()],
    ),
  );

it('signs up through a branch, a reload, Back, an upload and a server’s error', async () => {
  const { driver } = browser;
  await driver.get(server.url);
  const wizard = await browser.harness(WizardHarness);

  // An answer on a branch that is then left must not reach the server.
  await wizard.fill({ email: 'taken@example.com' });
  await browser.press(Key.ENTER);
  assert.equal(await wizard.page(), 'person');
  await wizard.fill({ name: 'Left behind' });
  await driver.navigate().back();
  await arriveOn('account');
  await wizard.fill({ business: true });
  await wizard.next();
  await wizard.fill({ company: 'Example Ltd' });

  await driver.navigate().refresh();
  await arriveOn('company');
  assert.equal(await valueOf('company'), 'Example Ltd');
  await driver.navigate().back();
  await arriveOn('account');
  assert.equal(await valueOf('email'), 'taken@example.com');
  await driver.navigate().forward();
  await arriveOn('company');

  await wizard.next();
  await wizard.fill({ plan: 'pro', picture: join(folder, 'logo.txt') });
  await wizard.fill({ start: '2030-03-10', end: '2030-03-01' });
  await wizard.next();
  assert.deepEqual(await wizard.fieldErrors(), { end: 'End on or after Mar 10, 2030.' });
  // The period is only for the Pro plan.
  await wizard.fill({ plan: 'free' });
  await wizard.next();
  const row = browser.find('.cleat-wizard-review-row[data-field=picture] dd');
  assert.equal(await row.getText(), 'logo.txt');
  await wizard.finish();

  assert.equal(await wizard.page(), 'account');
  assert.equal(await browser.find('.errorlist').getText(), 'That address already has an account.');
  await wizard.fill({ email: 'sales@example.com' });

  // No server can fill a file input in again, so the jump to the end stops there.
  await wizard.goTo('review');
  assert.deepEqual(await wizard.errors(), [(await wizard.fieldErrors()).picture]);
  await wizard.fill({ picture: join(folder, 'logo.txt'), plan: 'pro', start: '2030-03-10' });
  await wizard.next();
  await driver.actions().doubleClick(browser.find('.cleat-wizard-finish')).perform();
  await arrive('#welcome');

  const company = [
    ['business', 'on'],
    ['company', 'Example Ltd'],
  ];
  const period = [
    ['start', '2030-03-10'],
    ['end', ''],
  ];
  const picture = ['picture', 'logo.txt', 'A logo'];
  assert.deepEqual(await Promise.all(posts.map(bodyOf)), [
    [['email', 'taken@example.com'], ...company, ['plan', 'free'], picture],
    [['email', 'sales@example.com'], ...company, ['plan', 'pro'], ...period, picture],
  ]);
  assert.equal(await driver.executeScript(`return sessionStorage.getItem('sign-up')`), null);
});
