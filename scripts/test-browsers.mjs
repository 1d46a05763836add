// `npm run test:browsers` runs every row of its table. `-- firefox python` runs just those named.
import { execa } from 'execa';
import { startDriver } from '../e2e/support/driver.mjs';
import { buildStorybook, ensureBuilt } from './lib/build.mjs';
import { ensureChrome, findChrome } from './lib/chrome.mjs';
import { startDriverServer } from './lib/driver-server.mjs';
import { ensureFirefox } from './lib/firefox.mjs';
import { journeysFor } from './lib/journeys.mjs';
import { ensurePythonClient } from './lib/python.mjs';
import { chosenFrom } from './lib/shell.mjs';
import { describeResult, runBrowserTests, runJourneys, runPythonTests } from './lib/suites.mjs';
import { printTable } from './lib/table.mjs';
import { ensureWebKit } from './lib/webkit.mjs';

async function versionOf(engine) {
  const driver = await startDriver({ engine });
  const capabilities = await driver.getCapabilities().finally(() => driver.quit());
  return capabilities.getBrowserVersion();
}

const engineRow = (engine, install) => ({
  install,
  run: async () => ({
    version: await versionOf(engine),
    tests: await runBrowserTests({ TEST_ENGINE: engine }),
    journeys: await runJourneys(journeysFor(engine), { TEST_ENGINE: engine }),
  }),
});

/** One driver, started apart from the tests, serves several of them at once, as a Grid would. */
async function runRemotely() {
  const server = await startDriverServer(findChrome().driver);
  const env = {
    TEST_ENGINE: 'chromium',
    SELENIUM_REMOTE_URL: server.url,
    // A second address of loopback, so that a test that assumes the usual one fails.
    E2E_HOST: process.platform === 'linux' ? '127.0.0.2' : '127.0.0.1',
  };
  const journeys = await runJourneys(journeysFor('chromium'), env).finally(server.stop);
  return { version: await versionOf('chromium'), journeys };
}

async function runPython() {
  const python = ensurePythonClient();
  const script = 'import selenium; print("Selenium", selenium.__version__)';
  return {
    version: (await execa(python, ['-c', script])).stdout,
    journeys: await runPythonTests(python),
  };
}

const ROWS = {
  chromium: engineRow('chromium'),
  firefox: engineRow('firefox', ensureFirefox),
  webkit: engineRow('webkit', ensureWebKit),
  remote: { run: runRemotely },
  python: { install: ensurePythonClient, run: runPython },
};

const names = chosenFrom(ROWS, 'row');

await ensureChrome();
// The whole browser, where `npm test` has its headless shell.
process.env.CHROME_PATH = findChrome().browser;
for (const name of names) ROWS[name].install?.();
ensureBuilt();
buildStorybook();

const table = [['', 'Version', 'Browser tests', 'Journeys']];
for (const name of names) {
  console.log(`\n== ${name} ==`);
  const { version, tests, journeys } = await ROWS[name].run().catch((error) => {
    console.error(error);
    return { version: 'did not start', journeys: { passed: 0, total: 0, isGreen: false } };
  });
  table.push([name, version, tests ? describeResult(tests) : '', describeResult(journeys)]);
  if (tests?.isGreen === false || !journeys.isGreen) process.exitCode = 1;
}
printTable(table);
