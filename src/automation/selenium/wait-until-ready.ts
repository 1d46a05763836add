import type { WebDriver } from 'selenium-webdriver';
import { HELPERS } from './page-scripts.js';
import { poll, readTimeout, type HarnessOptions, type Sighting } from './poll.js';

const IS_READY = `${HELPERS}
  if (document.readyState === 'loading') return instead('The page is still loading.');
  const busy = queryDeep(document, BUSY);
  return busy.length > 0 ? stillBusy(busy) : found(true);`;

/**
 * Waits until every Cleat element of the page, open shadow roots included, is ready or waits
 * behind a modal dialog.
 */
export async function waitUntilReady(driver: WebDriver, options?: HarnessOptions): Promise<void> {
  const search = { driver, timeout: readTimeout(options), sought: 'the page ready' };
  await poll(search, () => driver.executeScript<Sighting<true>>(IS_READY));
}
