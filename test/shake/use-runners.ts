import { after, before, mock } from 'node:test';
import { startDriver } from '../../e2e/support/driver.mjs';
import { startPlaywright } from '../../e2e/support/playwright.js';
import { serve } from '../../scripts/lib/serve.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';
import { inPlaywright, inSelenium } from './planted.js';
import { createSite } from './site.js';

/** Gives the tests of one file the site, a Playwright page and a Selenium driver. */
export function useRunners({ slowdown = 1 } = {}) {
  const session = { site: createSite(), printed: [] } as Record<string, never>;
  let server, browser;
  before(async () => {
    if (!process.env.SHAKE_PROGRESS)
      mock.method(console, 'log', (line) => session.printed.push(line));
    server = await serve(ROOT, { handle: session.site.handle });
    const [driver] = ([, browser] = await Promise.all([
      startDriver({ engine: 'chromium' }),
      startPlaywright(),
    ]));
    const page = await browser.newPage();
    Object.assign(session, {
      url: server.url,
      driver,
      page,
      Playwright: inPlaywright(page),
      Selenium: inSelenium(driver),
    });
    if (slowdown === 1) return;
    const throttle = ['Emulation.setCPUThrottlingRate', { rate: slowdown }];
    await driver.sendDevToolsCommand(...throttle);
    await (await page.context().newCDPSession(page)).send(...throttle);
  });
  after(async () => {
    await Promise.all([session.driver?.quit(), browser?.close()]);
    server.close();
  });
  return session;
}
