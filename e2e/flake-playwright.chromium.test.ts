import * as pageObjects from '../src/automation/playwright/index.js';
import { OPTIONS, SLOWDOWN, walkInRounds } from './flake/journey.js';
import { handle } from './flake/server.js';
import { usePlaywright } from './support/playwright.js';

const session = usePlaywright({ handle });

walkInRounds({
  async open(path) {
    const { page } = session;
    const devTools = await page.context().newCDPSession(page);
    await devTools.send('Emulation.setCPUThrottlingRate', SLOWDOWN);
    await pageObjects.waitUntilReady(page, OPTIONS);
    await page.goto(session.url + path);
  },
  find: (kind, selector) => pageObjects[`${kind}Harness`].find(session.page, selector, OPTIONS),
  async click(selector) {
    await session.page.locator(selector).click();
    await pageObjects.waitUntilReady(session.page, OPTIONS);
  },
  attribute: (selector, name) => session.page.locator(selector).getAttribute(name),
  complaints: () => session.page.evaluate('window.complaints'),
  url: async () => session.page.url(),
});
