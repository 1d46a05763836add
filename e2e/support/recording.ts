import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import * as playwright from '../../src/automation/playwright/index.js';
import * as selenium from '../../src/automation/selenium/index.js';

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/** Starts a recording, or takes up the one from the page before, as `window.recording`. */
export async function startRecording(page: Page, bundle = '/dist/recorder.min.js'): Promise<void> {
  await page.evaluate(`import('${bundle}').then((it) => void (window.recording = it.record()))`);
}

export const codeOf = (page: Page, language: string, fragment = true): Promise<string> =>
  page.evaluate(`recording.toCode('${language}', { fragment: ${fragment} })`);

export async function stopRecording(page: Page): Promise<void> {
  await playwright.waitUntilReady(page);
  await page.evaluate('recording.stop()');
}

/** Runs a fragment with nothing in scope but what the manual promises. `options` are added to its own. */
export function runFragment(
  code: string,
  browser: { page: Page } | { driver: unknown },
  options?: object,
): Promise<void> {
  const scope = { ...('page' in browser ? playwright : selenium), ...browser, assert };
  const added = JSON.stringify(options);
  if (added) {
    code = code.replace(
      /((?:\.find|waitUntilReady)\(.*?)(?:, (\{.*\}))?\);$/gm,
      (_, call, given = '{}') => `${call}, { ...${given}, ...${added} });`,
    );
  }
  return new AsyncFunction(...Object.keys(scope), code)(...Object.values(scope));
}
