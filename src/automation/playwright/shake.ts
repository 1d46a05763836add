import type { Page } from 'playwright-core';
import type { ShakeResult } from '../agent/protocol.js';
import { HarnessError } from '../client/harness-error.js';
import { shakeWith, type ShakeOptions } from '../client/shake.js';
import { connect } from './driver.js';

async function runOnEachPage(page: Page, source: string): Promise<() => Promise<unknown>> {
  const script = await page.addInitScript(source);
  if (script) return () => script.dispose();
  throw new HarnessError('shake() needs a newer Playwright, whose addInitScript() can be undone.');
}

/**
 * Runs a journey many times, with one request late, doubled, failed, signed out or lost each time.
 * Throws a `HarnessError` with `findings` if the page goes wrong. Use it on a test database.
 */
export async function shake(
  page: Page,
  journey: () => unknown,
  options?: ShakeOptions,
): Promise<ShakeResult> {
  if (typeof page?.addInitScript !== 'function') throw new TypeError('shake() takes a Page first.');
  return shakeWith(
    {
      connect: (settings) => connect(page, settings, 'shake()'),
      runOnEachPage: (script) => runOnEachPage(page, script),
    },
    journey,
    options,
  );
}
