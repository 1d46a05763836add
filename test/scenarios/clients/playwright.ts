import type { Browser, Dialog, Page } from 'playwright-core';
import * as pageObjects from '../../../src/automation/playwright/index.js';
import { play } from '../play.js';
import { pathOf, type Player, type Scenario } from './client.js';

export async function playOn(page: Page, scenario: Scenario, url: string): Promise<void> {
  let frame = page.mainFrame();
  let prompt: Promise<Dialog>;
  await page.goto(url + scenario.page);
  await play(scenario, {
    pageObjects,
    pathOf,
    scope: (css?: string) => (css ? frame.locator(css) : frame),
    async enterFrame(css: string | null) {
      frame = css ? (await (await frame.$(css))!.contentFrame())! : page.mainFrame();
    },
    click: (css: string) => frame.locator(css).click(),
    text: (css: string) => frame.locator(css).textContent(),
    expectPrompt: () => void (prompt = page.waitForEvent('dialog')).catch(() => {}),
    answer: async (how: 'accept' | 'dismiss') => (await prompt)[how](),
  });
}

export const playwrightPlayer =
  (browser: Browser): Player =>
  async (scenario, url) => {
    const page = await browser.newPage();
    await playOn(page, scenario, url).finally(() => page.close());
  };
