import { existsSync } from 'node:fs';
import { HOST } from './host.mjs';
import { installDebianPackages, isRootOnDebian } from './install.mjs';
import { findOnPath, succeeds } from './programs.mjs';

const BROWSERS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];
// Not the script on `PATH`, which leaves the browser running when its driver quits.
const DEBIAN_SHELL = '/usr/lib/chromium/chromium-headless-shell';

/**
 * The browser and its driver, by `CHROME_PATH` and `CHROMEDRIVER_PATH` or on `PATH`. `light` is
 * the same engine with no browser around it, which takes half the CPU time, or else the browser.
 */
export function findChrome() {
  const { CHROME_PATH, CHROMEDRIVER_PATH } = process.env;
  const browser = CHROME_PATH || findOnPath(...BROWSERS);
  return {
    browser,
    light: !CHROME_PATH && existsSync(DEBIAN_SHELL) ? DEBIAN_SHELL : browser,
    driver: CHROMEDRIVER_PATH || findOnPath('chromedriver'),
  };
}

function offerHeadlessShell() {
  console.log("Installing Debian's chromium-headless-shell.");
  if (succeeds('apt-get', 'install', '-y', '-qq', 'chromium-headless-shell')) return;
  console.log('That failed. The tests run without it, but take longer.');
}

/** Makes sure that `findChrome` finds them, here and in the programs that this one starts. */
export async function ensureChrome() {
  const { browser, driver } = findChrome();
  if (isRootOnDebian()) {
    if (!browser || !driver) installDebianPackages('chromium', 'chromium-driver');
    if (!process.env.CHROME_PATH && !existsSync(DEBIAN_SHELL)) offerHeadlessShell();
    return;
  }
  if (browser && driver) return;

  console.log('Chrome or its driver is missing. Asking Selenium Manager for it.');
  try {
    const { binaryPaths } = await import('selenium-webdriver/common/seleniumManager.js');
    const args = ['--browser', 'chrome', '--output', 'json', '--avoid-stats'];
    const found = binaryPaths(browser ? [...args, '--browser-path', browser] : args);
    process.env.CHROME_PATH = found.browserPath;
    process.env.CHROMEDRIVER_PATH = found.driverPath;
  } catch (error) {
    console.error(`Selenium Manager failed: ${error.message}`);
    console.error('Set CHROME_PATH and CHROMEDRIVER_PATH, or on Debian run:');
    console.error('  sudo apt-get install chromium chromium-driver');
    process.exit(1);
  }
}

/** Flags for a headless browser that talks to the tests' servers only. */
export function chromeArguments() {
  return [
    '--headless',
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-dev-shm-usage',
    `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE ${HOST}`,
    // Chromium refuses to start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
}

/**
 * Even a headless window loads two pages for its address bar, which doubles the cost of a start.
 * Not for Playwright, whose own list of features this would replace.
 */
export const NO_ADDRESS_BAR = '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup';
