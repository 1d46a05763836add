import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { after, before } from 'node:test';
import { Builder } from 'selenium-webdriver';
import chrome from 'selenium-webdriver/chrome.js';
import { chromeArguments, findChrome } from '../../scripts/lib/chrome.mjs';
import { speechIn, startOrca, waitFor } from '../../scripts/lib/orca.mjs';
import { serve } from '../../scripts/lib/serve.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';
import { waitUntilReady } from '../../src/automation/selenium/index.js';

/** Orca never says that it has finished. It has once its log has stood still for this long. */
const STILL_MS = 700;
const SPEECH_TIMEOUT = 10_000;

function startBrowser(env) {
  const { browser, driver } = findChrome();
  const withWindow = chromeArguments().filter((flag) => flag !== '--headless');
  const options = new chrome.Options()
    .setChromeBinaryPath(browser)
    .addArguments(...withWindow, '--force-renderer-accessibility', '--window-size=1100,900');
  const service = new chrome.ServiceBuilder(driver).setHostname('127.0.0.1').setEnvironment(env);
  return new Builder()
    .forBrowser('chrome')
    .setChromeOptions(options)
    .setChromeService(service)
    .build();
}

/** Gives the tests of one file a browser that Orca reads. */
export function useScreenReader() {
  let orca, server, driver, page;
  let pages = 0;
  const xdotool = (...args) => execFileSync('xdotool', args, { env: orca.env, encoding: 'utf8' });

  function hasGoneStill() {
    let [length, since] = [0, 0];
    return () => {
      const now = orca.readLog().length;
      if (now !== length) [length, since] = [now, Date.now()];
      return Date.now() - since > STILL_MS;
    };
  }

  /** Acts, asserts that Orca says each of `expected`, and returns all that it said. */
  async function hear(act, expected, name) {
    const from = orca.readLog().length;
    const said = () => speechIn(orca.readLog().slice(from)).join(' ');
    await act();
    await waitFor(() => expected.every((words) => words.test(said())), SPEECH_TIMEOUT);
    await waitUntilReady(driver);
    await waitFor(hasGoneStill());
    if (process.env.SHOW_SPEECH) console.log(`${name}: ${said()}`);
    for (const words of expected)
      assert.match(said(), words, `${name}: "${said()}" lacks ${words}`);
    return said();
  }

  before(async () => {
    orca = await startOrca();
    const handle = (request, response, next) =>
      request.url.startsWith('/page-')
        ? response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(page)
        : next();
    server = await serve(ROOT, { handle });
    driver = await startBrowser(orca.env);
    // There is no window manager to give the window focus.
    const [window] = xdotool('search', '--sync', '--onlyvisible', '--class', 'chrom').split('\n');
    xdotool('windowfocus', '--sync', window);
  });

  after(async () => {
    await driver?.quit();
    server?.close();
    await orca?.stop();
  });

  return {
    /** Opens a page with this markup, and puts focus on a button just before it. */
    async open(markup) {
      page = `<!doctype html><html lang="en"><title>Test</title>
        <script type="module" src="/dist/cleat.min.js"></script>
        <button id="start">Start</button>${markup}<button>End</button>`;
      await hear(() => driver.get(`${server.url}/page-${++pages}`), [/Start push button/], 'Load');
      const start = await driver.findElement({ id: 'start' });
      await hear(() => start.click(), [], 'Start');
    },
    /** Presses a key by its X11 name, such as `alt+Down`. Orca does not see WebDriver's keys. */
    press: (key, ...expected) => hear(() => xdotool('key', key), expected, key),
    type: (text, ...expected) => hear(() => xdotool('type', text), expected, text),
  };
}
