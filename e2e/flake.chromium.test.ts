import * as pageObjects from '../src/automation/selenium/index.js';
import { OPTIONS, SLOWDOWN, walkInRounds } from './flake/journey.js';
import { handle } from './flake/server.js';
import { complaintsIn } from './support/pages.js';
import { useBrowser } from './support/session.js';

const browser = useBrowser({ handle });

walkInRounds({
  async open(path) {
    const { driver } = browser;
    await driver.sendDevToolsCommand('Emulation.setCPUThrottlingRate', SLOWDOWN);
    await pageObjects.waitUntilReady(driver, OPTIONS);
    await driver.get(browser.url + path);
  },
  find: (kind, selector) => pageObjects[`${kind}Harness`].find(browser.driver, selector, OPTIONS),
  click: (selector) => browser.click(selector),
  attribute: (selector, name) => browser.find(selector).getAttribute(name),
  complaints: () => complaintsIn(browser.driver),
  url: () => browser.driver.getCurrentUrl(),
});
