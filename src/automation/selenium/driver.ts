import { AGENT_SCRIPT } from '#agent-script';
import type { WebDriver, WebElement } from 'selenium-webdriver';
import type { Reply, RequestTracking } from '../agent/protocol.js';
import type { Driver } from '../client/driver.js';
import { HarnessError } from '../client/harness-error.js';
import { ABSENT, callExpression, isPageLeaving, trackingScript } from '../client/injection.js';
import type { Settings } from '../client/options.js';
import { perform } from './input.js';

const CALL = `return ${callExpression('arguments[0]', 'arguments[1]')}`;

// By name, since the driver may come from another copy of selenium-webdriver.
const CUT_SHORT = /^(StaleElementReference|NoSuchElement|DetachedShadowRoot|ScriptTimeout)Error$/;

type Answer = Reply<WebElement> | typeof ABSENT | null;
type ChromiumDriver = WebDriver & { sendDevToolsCommand(name: string, params: object): unknown };

/** Whether a script failed because its element, or the whole page, has gone. */
const isCutShort = (error: Error): boolean => CUT_SHORT.test(error.name) || isPageLeaving(error);

const trackingScripts = new WeakMap<WebDriver, string>();

/** Standard WebDriver cannot run a script before a page's own. Chromium's driver can. */
async function trackFromPageStart(driver: WebDriver, requests: RequestTracking): Promise<void> {
  const source = trackingScript(requests);
  if (trackingScripts.get(driver) === source || !('sendDevToolsCommand' in driver)) return;
  trackingScripts.set(driver, source);
  try {
    await (driver as ChromiumDriver).sendDevToolsCommand('Page.addScriptToEvaluateOnNewDocument', {
      source,
    });
  } catch {
    // A Grid may not pass it on. Tracking then starts with the first command on each page.
  }
}

async function nullIfCutShort(driver: WebDriver, error: Error): Promise<null> {
  if (isCutShort(error)) return null;
  if (error.name !== 'UnexpectedAlertOpenError') throw error;
  if ((await openPrompt(driver)) !== undefined) return null;
  throw new HarnessError(
    'The driver closed a prompt that the test had not answered. Answer it first, or if it opens after a delay, set the capability unhandledPromptBehavior to "ignore".',
    { cause: error },
  );
}

async function call(
  driver: WebDriver,
  request: string,
  scope: WebElement | null,
  inject: boolean,
): Promise<Reply<WebElement> | null> {
  const script = inject ? `${AGENT_SCRIPT}\n${CALL}` : CALL;
  const answer = await driver
    .executeScript<Answer>(script, request, scope)
    .catch((error: Error) => nullIfCutShort(driver, error));
  return answer === ABSENT ? call(driver, request, scope, true) : answer;
}

async function openPrompt(driver: WebDriver): Promise<string | undefined> {
  try {
    return await (await driver.switchTo().alert()).getText();
  } catch (error) {
    if ((error as Error).name === 'NoSuchAlertError' || isPageLeaving(error as Error))
      return undefined;
    throw error;
  }
}

export async function connect(
  within: WebDriver | WebElement,
  { requests }: Settings,
  caller: string,
): Promise<Driver<WebElement>> {
  const root = await within;
  const scope = typeof (root as WebElement)?.getDriver === 'function' ? (root as WebElement) : null;
  const driver = scope?.getDriver() ?? (root as WebDriver);
  if (typeof driver?.executeScript !== 'function') {
    throw new TypeError(`${caller} takes a WebDriver or a WebElement first.`);
  }
  if (requests) await trackFromPageStart(driver, requests);
  const capabilities = await driver.getCapabilities();
  return {
    elements: 'node',
    dismissesPrompts:
      !!capabilities.get('webSocketUrl') &&
      capabilities.get('unhandledPromptBehavior') === 'dismiss and notify',
    // `find` is often the first command on a page, so it brings the agent along.
    call: (request, isFind) => call(driver, request, isFind ? scope : null, isFind),
    perform: (input) => perform(driver, input),
    openPrompt: () => openPrompt(driver),
  };
}
