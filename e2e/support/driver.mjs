import { Builder } from 'selenium-webdriver';
import chrome from 'selenium-webdriver/chrome.js';
import firefox from 'selenium-webdriver/firefox.js';
import { chromeArguments, findChrome, NO_ADDRESS_BAR } from '../../scripts/lib/chrome.mjs';
import { startDriverServer, startScreen } from '../../scripts/lib/driver-server.mjs';
import { ENGINE } from '../../scripts/lib/engine.mjs';
import { findFirefox, FIREFOX_PREFERENCES } from '../../scripts/lib/firefox.mjs';
import { findWebKit } from '../../scripts/lib/webkit.mjs';

const WINDOW = { width: 1100, height: 900 };
// The builder reads this variable itself, and then no program of this machine's is named.
const isRemote = () => Boolean(process.env.SELENIUM_REMOTE_URL);

function startChromium({ args, isLight, hasPageCache, capabilities }) {
  const options = new chrome.Options()
    .addArguments(...chromeArguments(), `--window-size=${WINDOW.width},${WINDOW.height}`, ...args)
    // A page that still glides after a key would move from under the next click.
    .addArguments('--disable-smooth-scrolling')
    .addArguments(NO_ADDRESS_BAR)
    .setLoggingPrefs({ browser: 'ALL' });
  if (!hasPageCache) options.addArguments('--disable-back-forward-cache');
  for (const entry of Object.entries(capabilities)) options.set(...entry);
  const builder = new Builder().forBrowser('chrome').setChromeOptions(options);
  if (!isRemote()) {
    const { browser, light, driver } = findChrome();
    options.setChromeBinaryPath(isLight ? light : browser);
    builder.setChromeService(new chrome.ServiceBuilder(driver).setHostname('127.0.0.1'));
  }
  return builder.build();
}

function startFirefox({ args, hasPageCache, capabilities }) {
  const options = new firefox.Options().addArguments('-headless', ...args).windowSize(WINDOW);
  for (const entry of Object.entries(FIREFOX_PREFERENCES)) options.setPreference(...entry);
  options.setPreference('general.smoothScroll', false);
  if (!hasPageCache) options.setPreference('browser.sessionhistory.max_total_viewers', 0);
  for (const entry of Object.entries(capabilities)) options.set(...entry);
  const builder = new Builder().forBrowser('firefox').setFirefoxOptions(options);
  if (!isRemote()) {
    const { browser, driver } = findFirefox();
    options.setBinary(browser);
    builder.setFirefoxService(new firefox.ServiceBuilder(driver).setHostname('127.0.0.1'));
  }
  return builder.build();
}

/** WebKitGTK has no headless mode. Each browser gets a screen of its own, and so keeps focus. */
async function startWebKit({ hasPageCache, capabilities }) {
  const builder = new Builder().withCapabilities({
    browserName: 'MiniBrowser',
    'webkitgtk:browserOptions': { args: ['--automation', `--enable-page-cache=${hasPageCache}`] },
    ...capabilities,
  });
  const programs = [];
  async function stop() {
    for (const program of programs.splice(0).reverse()) await program.stop();
  }
  try {
    if (!isRemote()) {
      const paths = findWebKit();
      const screen = await startScreen(paths.screen);
      programs.push(screen);
      const env = { DISPLAY: screen.display, GDK_BACKEND: 'x11' };
      const server = await startDriverServer(paths.driver, ['--host=127.0.0.1'], env);
      programs.push(server);
      builder.usingServer(server.url);
    }
    const driver = await builder.build();
    const quit = driver.quit.bind(driver);
    driver.quit = () => quit().finally(stop);
    await driver.manage().window().setRect(WINDOW);
    return driver;
  } catch (error) {
    await stop();
    throw error;
  }
}

const STARTERS = { chromium: startChromium, firefox: startFirefox, webkit: startWebKit };

/**
 * Starts a browser with no window on show, here or at `SELENIUM_REMOTE_URL`. With `isLight`,
 * Chromium is its headless shell, which has no back/forward cache. `hasPageCache: false` turns
 * that cache off in any engine.
 */
export async function startDriver({
  engine = ENGINE,
  args = [],
  isLight = false,
  hasPageCache = true,
  capabilities = {},
} = {}) {
  Object.assign(process.env, { SE_OFFLINE: 'true', SE_AVOID_STATS: 'true' });
  return STARTERS[engine]({ args, isLight, hasPageCache, capabilities });
}
