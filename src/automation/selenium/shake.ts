import type { WebDriver } from 'selenium-webdriver';
import type { ShakeResult } from '../agent/protocol.js';
import { HarnessError } from '../client/harness-error.js';
import { shakeWith, type ShakeOptions } from '../client/shake.js';
import { connect } from './driver.js';

type ChromiumDriver = WebDriver & {
  sendAndGetDevToolsCommand?(name: string, params: object): Promise<object>;
};

async function runOnEachPage(
  driver: ChromiumDriver,
  source: string,
): Promise<() => Promise<unknown>> {
  const send = driver.sendAndGetDevToolsCommand?.bind(driver);
  if (!send) {
    throw new HarnessError(
      'With Selenium, shake() needs Chrome or Edge, since it must run a script before the page’s own.',
    );
  }
  const script = await send('Page.addScriptToEvaluateOnNewDocument', { source });
  return () => send('Page.removeScriptToEvaluateOnNewDocument', script);
}

/**
 * Runs a journey many times, with one request late, doubled, failed, signed out or lost each time.
 * Throws a `HarnessError` with `findings` if the page goes wrong. Use it on a test database.
 */
export function shake(
  driver: WebDriver,
  journey: () => unknown,
  options?: ShakeOptions,
): Promise<ShakeResult> {
  return shakeWith(
    {
      connect: (settings) => connect(driver, settings, 'shake()'),
      runOnEachPage: async (script) => runOnEachPage(await driver, script),
    },
    journey,
    options,
  );
}
