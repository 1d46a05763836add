// The planted faults, each with a journey that asserts after every step, in either runner's own API.
import assert from 'node:assert/strict';
import { By } from 'selenium-webdriver';
import * as playwright from '../../src/automation/playwright/index.js';
import * as selenium from '../../src/automation/selenium/index.js';

const TIMEOUT = 20_000;

export const inPlaywright = (page) => ({
  shake: (journey, options) => playwright.shake(page, journey, options),
  open: (url) => page.goto(url),
  type: (css, text) => page.locator(css).fill(text),
  click: (css) => page.locator(css).click(),
  choose: (css, label) => page.locator(css).selectOption({ label }),
  see: (css, hasText) => page.locator(css, { hasText }).waitFor({ timeout: TIMEOUT }),
});

export function inSelenium(driver) {
  const until = (look) => driver.wait(look, TIMEOUT, undefined, 10);
  const find = (css) => until(async () => (await driver.findElements(By.css(css)))[0]);
  return {
    shake: (journey, options) => selenium.shake(driver, journey, options),
    open: (url) => driver.get(url),
    async type(css, text) {
      const field = await find(css);
      const held = await field.getProperty('value');
      await field.sendKeys(text.slice(held.length));
    },
    click: async (css) => (await find(css)).click(),
    choose: async (css, label) =>
      (await find(css)).findElement(By.xpath(`option[.="${label}"]`)).click(),
    see: (css, pattern) =>
      until(async () => pattern.test(await (await find(css)).getProperty('textContent'))),
  };
}

const JOURNEYS = {
  async search({ type, see }) {
    await type('#query', 'c');
    await see('#results', /^CeylonChai$/);
    await type('#query', 'ch');
    await see('#results', /^Chai$/);
  },
  async cities({ choose, see }) {
    await choose('#country', 'France');
    await see('#city', /Paris/);
    await choose('#country', 'Italy');
    await see('#city', /Rome/);
  },
  async order({ type, click, see }) {
    await type('#item', 'Tea');
    await click('#place');
    await see('#status', /^Order .*placed/);
  },
  async list({ click, see }) {
    await click('#add');
    await see('#basket', /Tea/);
  },
};

/** The application that each fault is planted in, and the disturbances that must find it. */
export const FAULTS = {
  'stale search result': ['search', 'late'],
  'dependent select': ['cities', 'late'],
  'double order': ['order', 'twice'],
  'swallowed 500': ['order', 'failed'],
  'redirect taken for success': ['order', 'signed-out'],
  'retry without a key': ['order', 'lost'],
  'form emptied on failure': ['order', 'failed', 'signed-out'],
  'no rollback': ['list', 'failed', 'signed-out'],
};

export const APPLICATIONS = Object.keys(JOURNEYS);

/** Shakes an application. With no `fault` it is the correct twin. */
export function shakePage(
  runner,
  { site, url },
  { application, library = 'fetch', fault = '' },
  options = {},
) {
  async function journey() {
    site.reset();
    await runner.open(`${url}/${application}?${new URLSearchParams({ with: library, fault })}`);
    await JOURNEYS[application](runner);
  }
  return runner.shake(journey, { state: () => site.orders, ...options });
}

/** Resolves with the error of a `shake()` that must find something. */
export const failureOf = (shaking) =>
  shaking.then(
    (result) => assert.fail(`It found nothing: ${JSON.stringify(result)}`),
    (error) => (error.findings?.length > 0 ? error : Promise.reject(error)),
  );

export async function assertFinds(runner, server, library, fault) {
  const [application, ...disturbances] = FAULTS[fault];
  const { findings, message } = await failureOf(
    shakePage(runner, server, { application, library, fault }),
  );
  assert.deepEqual([...new Set(findings.map((it) => it.disturbance))], disturbances, message);
}

export async function assertSound(runner, server, library, application) {
  const result = await shakePage(runner, server, { application, library });
  const expected = ['order', 'list'].includes(application)
    ? { runs: 7, requests: 1 }
    : { runs: 8, requests: 2 };
  assert.deepEqual(result, expected);
}
