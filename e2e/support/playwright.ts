import { after, afterEach, before, beforeEach } from 'node:test';
import { chromium, type Browser, type Page } from 'playwright-core';
import { chromeArguments, findChrome } from '../../scripts/lib/chrome.mjs';
import { serve } from '../../scripts/lib/serve.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';

/** Starts this machine's Chromium, so that Playwright need not download one. */
export const startPlaywright = (): Promise<Browser> =>
  chromium.launch({ executablePath: findChrome().light, args: chromeArguments() });

/** Gives each test of one file a new page, and the project's folder served. With `sharesPage` all have the same one, which is quicker. */
export function usePlaywright({ handle, sharesPage = false } = {}): {
  browser: Browser;
  page: Page;
  url: string;
} {
  const session = { browser: undefined, page: undefined, url: undefined };
  let server;
  before(async () => {
    server = await serve(ROOT, { handle });
    session.url = server.url;
    session.browser = await startPlaywright();
  });
  beforeEach(async () => {
    if (!sharesPage || !session.page) session.page = await session.browser.newPage();
  });
  afterEach(() => sharesPage || session.page.close());
  after(async () => {
    await session.browser?.close();
    server.close();
  });
  return session;
}
