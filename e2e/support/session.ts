import { after, before } from 'node:test';
import { By } from 'selenium-webdriver';
import { HOST } from '../../scripts/lib/host.mjs';
import { serve } from '../../scripts/lib/serve.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';
import { waitUntilReady } from '../../src/automation/selenium/index.js';
import { startDriver } from './driver.mjs';
import { sendPage } from './pages.js';
import { storyPage } from './stories.js';
import { AbsolutePathDetector } from './uploads.js';

const TIMEOUT = 30_000;
const OWN_PAGE = '/own-page';
const STORY_PAGE = '/story-page';

/**
 * Gives the tests of one file a browser, and the project's folder served.
 * `handle(request, response, next)` may answer requests before the files do.
 * A file that presses Back says `goesBack`, and gets a browser with a back/forward cache,
 * unless it also says `hasPageCache: false`.
 */
export function useBrowser({
  handle,
  goesBack = false,
  hasPageCache = true,
  capabilities = {},
} = {}) {
  let server;
  let ownPage = '';
  let story = '';
  const session = {
    driver: undefined,
    url: undefined,

    /** Opens a page of the project, such as `/examples/clean-up/`, and waits for its elements. */
    async open(path) {
      await session.driver.get(session.url + path);
      await session.ready();
    },

    /** Opens a page with this in its body, and the built bundle. It does not wait for elements. */
    async openMarkup(markup) {
      const script = '<script type="module" src="/dist/cleat.min.js"></script>';
      ownPage = `<!doctype html><html lang="en"><title>Test</title>${script}${markup}`;
      await session.driver.get(session.url + OWN_PAGE);
    },

    /** Opens a story's code on a plain page, and waits for its elements. */
    async openStory(id, { dir } = {}) {
      story = await storyPage(id, { url: session.url, dir });
      await session.open(STORY_PAGE);
    },

    /** The one wait that a test of Cleat needs. */
    ready: () => waitUntilReady(session.driver, { timeout: TIMEOUT }),

    /** Waits until the browser has drawn the page as it is now. */
    painted: () =>
      session.driver.executeAsyncScript(
        'requestAnimationFrame(() => requestAnimationFrame(arguments[0]))',
      ),

    /** Gets a page object, patient enough for a busy machine. */
    harness: (Harness, selector?) => Harness.find(session.driver, selector, { timeout: TIMEOUT }),

    /** Presses keys on whatever has focus, and waits for the page. */
    async press(...keys) {
      await session.driver
        .actions()
        .sendKeys(...keys)
        .perform();
      await session.ready();
    },

    /** Clicks something that is not a Cleat element's part, and waits for the page. */
    async click(selector) {
      await session.find(selector).click();
      await session.ready();
    },

    find: (selector) => session.driver.findElement(By.css(selector)),
    findAll: (selector) => session.driver.findElements(By.css(selector)),
  };

  function answer(request, response, next) {
    if (request.url === '/favicon.ico') return response.writeHead(204).end();
    if (request.url.startsWith(STORY_PAGE)) return sendPage(response, story);
    if (request.url !== OWN_PAGE) return handle ? handle(request, response, next) : next();
    response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8' }).end(ownPage);
  }

  before(async () => {
    server = await serve(ROOT, { host: HOST, handle: answer });
    session.url = server.url;
    session.driver = await startDriver({ isLight: !goesBack, hasPageCache, capabilities });
    if (process.env.SELENIUM_REMOTE_URL) session.driver.setFileDetector(new AbsolutePathDetector());
  });
  after(async () => {
    await session.driver?.quit();
    server.close();
  });
  return session;
}
