// `npm run test:browsers` runs every row of its table. `-- firefox python` runs just those named.
import { execFileSync } from 'node:child_process';
import { ensureChrome, findChrome } from './lib/chrome.mjs';
import { runsIn } from './lib/engine.mjs';
import { ensureFirefox } from './lib/firefox.mjs';
import { ensurePackages } from './lib/install.mjs';
import { ensurePythonClient } from './lib/python.mjs';
import { filesUnder, run } from './lib/shell.mjs';
import { describeResult, runBrowserTests, runJourneys, runPythonTests } from './lib/suites.mjs';
import { printTable } from './lib/table.mjs';
import { ensureWebKit } from './lib/webkit.mjs';

const journeysFor = (engine) => filesUnder('e2e', '.test.ts').filter(runsIn(engine));

// What imports Selenium is imported late, because on a new machine it is not installed yet.
async function versionOf(engine) {
  const { startDriver } = await import('../e2e/support/driver.mjs');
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
  const { startDriverServer } = await import('./lib/driver-server.mjs');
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
  const script = 'import selenium; print("Selenium", selenium.__version__, end="")';
  return {
    version: execFileSync(python, ['-c', script], { encoding: 'utf8' }),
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

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ROWS);
const unknown = names.find((name) => !Object.hasOwn(ROWS, name));
if (unknown) {
  console.error(`There is no row "${unknown}". There are: ${Object.keys(ROWS).join(', ')}.`);
  process.exit(2);
}

ensurePackages();
await ensureChrome();
for (const name of names) ROWS[name].install?.();
run(process.execPath, ['scripts/test.mjs', 'build', 'storybook']);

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
