import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Key } from 'selenium-webdriver';
import { DialogHarness, WizardHarness } from '../src/automation/selenium/index.js';
import { useBrowser } from './support/session.js';

const browser = useBrowser();
const textOf = (selector) => browser.find(selector).getText();
const { press } = browser;

async function open(story) {
  await browser.openStory(story);
  return browser.harness(WizardHarness);
}

describe('the wizard', () => {
  it('stops on a bad field, and then walks to Finish and submits', async () => {
    const wizard = await open('wizard--basic');
    await wizard.next();
    assert.deepEqual(await wizard.errors(), [(await wizard.fieldErrors()).email]);
    await press('sales@example.com');
    await wizard.next();
    await wizard.fill({ name: 'Sales' });
    await wizard.next();
    assert.equal(await textOf('.cleat-wizard-review-row[data-field=name] dd'), 'Sales');
    await wizard.finish();
    assert.equal(await textOf('output'), 'Sent: email=sales%40example.com&password=&name=Sales');
  });

  it('works by keyboard alone', async () => {
    await browser.openStory('wizard--basic');
    // Past the three steps to the first field.
    await press(Key.TAB, Key.TAB, Key.TAB, Key.TAB, 'a@example.com', Key.ENTER);
    assert.equal(await browser.driver.switchTo().activeElement().getAccessibleName(), 'Profile');
    await press(Key.TAB, 'A', Key.TAB, Key.SPACE, Key.ENTER);
    assert.equal(await textOf('output'), '');
    // Past two Change buttons and Back.
    await press(Key.TAB, Key.TAB, Key.TAB, Key.TAB, Key.ENTER);
    assert.match(await textOf('output'), /name=A&newsletter=on$/);
  });

  it('changes its steps with the answers', async () => {
    const wizard = await open('wizard--branching');
    assert.deepEqual(await wizard.steps(), ['account', 'review']);
    await wizard.fill({ business: true, plan: 'pro' });
    assert.deepEqual(await wizard.steps(), ['account', 'company', 'billing', 'review']);
    assert.equal(await textOf('.cleat-wizard-step[data-page=billing]'), 'Billing');
  });

  it('moves one page on a double click, and two on two quick clicks', async () => {
    const wizard = await open('wizard--review');
    await browser.driver.actions().doubleClick(browser.find('.cleat-wizard-back')).perform();
    assert.equal(await wizard.page(), 'delivery');
    await wizard.back();
    const next = await browser.find('.cleat-wizard-next');
    await next.click();
    await next.click();
    assert.equal(await wizard.page(), 'review');
  });

  it('waits for a slow check, and for an answer in a dialog, with no sleep', async () => {
    const wizard = await open('wizard--guards');
    await wizard.fill({ email: 'taken@example.com' });
    await wizard.next();
    assert.deepEqual(await wizard.errors(), ['That address is taken.']);
    await wizard.cancel();
    await (await browser.harness(DialogHarness)).accept();
    assert.equal(await browser.find('[name=email]').getProperty('value'), '');
  });

  it('runs from right to left', async () => {
    await browser.openStory('wizard--basic', { dir: 'rtl' });
    const leftOf = async (selector) => (await browser.find(selector).getRect()).x;
    const step = (page) => `.cleat-wizard-step[data-page=${page}]`;
    assert.ok((await leftOf(step('account'))) > (await leftOf(step('review'))));
    assert.ok((await leftOf('.cleat-wizard-back')) > (await leftOf('.cleat-wizard-next')));
  });

  it('folds its steps and fits in 320 px', async () => {
    const wizard = await open('wizard--branching');
    await wizard.fill({ email: 'sales@example.com' });
    await browser.driver.executeScript('document.body.style.width = "320px"');
    await wizard.next();
    const progress = await browser.find('.cleat-wizard-progress').getProperty('innerText');
    assert.equal(progress.trim(), 'Step 2 of 2\nReview');
    const { host } = wizard;
    assert.equal(await host.getProperty('scrollWidth'), await host.getProperty('clientWidth'));
  });
});
