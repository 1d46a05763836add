import { after, before } from 'node:test';
import type { Browser, BrowserContext, Page } from 'playwright-core';
import { readProjectFile } from '../../e2e/support/pages.js';
import { startPlaywright } from '../../e2e/support/playwright.js';
import { serve } from '../../scripts/lib/serve.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';
import { BUSY_SELECTOR } from '../../src/core/hooks/index.js';

export interface Entry {
  id: string;
  type: 'story' | 'docs';
  title: string;
  tags: string[];
}

interface Channel {
  emit(event: string, message: unknown): void;
  on(event: string, listener: (message: Record<string, unknown>) => void): void;
  once(event: string, listener: () => void): void;
  last(event: string): Record<string, unknown>[] | undefined;
}

declare global {
  const __STORYBOOK_ADDONS_CHANNEL__: Channel;
}

/** A tab, with what its console has shown as a fault. */
export interface Tab {
  page: Page;
  faults: string[];
}

export const entries: Entry[] = Object.values(
  JSON.parse(readProjectFile('storybook-static/index.json')).entries,
);

/** Gives one file of tests a browser, and serves the project as if it were also installed in itself. */
export function useStorybook(): (path: string, html?: string) => Promise<Tab> {
  let browser: Browser;
  let context: BrowserContext;
  let server: { url: string; close(): void };
  let ownPage = '';
  before(async () => {
    server = await serve(ROOT, {
      handle(request, response, next) {
        if (request.url.startsWith('/favicon.')) return response.writeHead(204).end();
        if (request.url === '/blank.html') {
          return response.writeHead(200, { 'content-type': 'text/html' }).end(ownPage);
        }
        request.url = request.url.replace('/node_modules/cleat-ui/', '/');
        return next();
      },
    });
    browser = await startPlaywright();
    context = await browser.newContext();
  });
  after(async () => {
    await browser?.close();
    server?.close();
  });
  return async (path, html = '') => {
    ownPage = html;
    const page = await context.newPage();
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'console',
      (line) => line.type() === 'error' && faults.push(`${line.text()} ${line.location().url}`),
    );
    await page.goto(server.url + path);
    return { page, faults };
  };
}

export const previewOf = (id: string): string =>
  `/storybook-static/iframe.html?id=${id}&viewMode=${id.endsWith('--docs') ? 'docs' : 'story'}`;

export async function ready(page: Page): Promise<void> {
  await page.waitForFunction(
    (busy) =>
      document.querySelector('[data-ready], [data-blocked]') && !document.querySelector(busy),
    BUSY_SELECTOR,
  );
}

/** The last message of this kind that Storybook has sent, once there is one. */
export async function lastMessage(page: Page, event: string): Promise<Record<string, unknown>> {
  const message = await page.waitForFunction(
    (name) =>
      '__STORYBOOK_ADDONS_CHANNEL__' in window && __STORYBOOK_ADDONS_CHANNEL__.last(name)?.[0],
    event,
  );
  return (await message.jsonValue()) as Record<string, unknown>;
}

/** Does what the toolbar or a control does, and waits for Storybook's `answer`. */
export async function tell(
  page: Page,
  event: string,
  message: unknown,
  answer = 'storyRendered',
): Promise<void> {
  await page.evaluate(
    ([event, message, answer]) =>
      new Promise<void>((resolve) => {
        __STORYBOOK_ADDONS_CHANNEL__.once(answer, resolve);
        __STORYBOOK_ADDONS_CHANNEL__.emit(event, message);
      }),
    [event, message, answer] as const,
  );
  await ready(page);
}

/** What Storybook sends to "Show code" and to the Code panel. */
export const SNIPPET_EVENT = 'storybook/docs/snippet-rendered';
