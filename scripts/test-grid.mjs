// `npm run test:grid` runs every suite through a Selenium Grid at once. `-- java` runs just that one.
import { buildStorybook, ensureBuilt } from './lib/build.mjs';
import { ensureChrome } from './lib/chrome.mjs';
import { prepareJava, preparePython } from './lib/clients.mjs';
import { startGrid } from './lib/grid.mjs';
import { ensureJava } from './lib/java.mjs';
import { addressesOf } from './lib/listening.mjs';
import { runScenarios } from './lib/scenario-results.mjs';
import { chosenFrom, filesUnder } from './lib/shell.mjs';
import { describeResult, runJourneys } from './lib/suites.mjs';
import { printTable } from './lib/table.mjs';

/** Each installs what a suite needs, and returns the function that runs it. */
const SUITES = {
  journeys() {
    buildStorybook();
    return (env) => runJourneys(filesUnder('e2e', '.test.ts'), { ...env, TEST_ENGINE: 'chromium' });
  },
  python() {
    const { selenium } = preparePython();
    return (env) => runScenarios('Python', selenium, env);
  },
  java() {
    const runner = prepareJava();
    return (env) => runScenarios('Java', runner, env);
  },
};

function checkLoopback(grid) {
  const addresses = addressesOf(grid.processIds);
  console.log(`The Grid listens on ${addresses.join(', ')}.`);
  if (addresses.length === 0 || !addresses.every((it) => it.startsWith('127.0.0.1:'))) {
    throw new Error('The Grid must listen on 127.0.0.1, and nowhere else.');
  }
}

const names = chosenFrom(SUITES, 'suite');

await ensureChrome();
ensureJava();
ensureBuilt();
const suites = names.map((name) => SUITES[name]());

const grid = await startGrid();
try {
  if (process.platform === 'linux') checkLoopback(grid);
  const results = await Promise.all(
    suites.map((suite) => suite({ SELENIUM_REMOTE_URL: grid.url })),
  );
  printTable([['', 'Passed'], ...results.map((it, at) => [names[at], describeResult(it)])]);
  console.log(`The nodes started ${grid.sessionsByNode().join(' and ')} browsers.`);
  if (!results.every(({ isGreen }) => isGreen)) process.exitCode = 1;
} finally {
  await grid.stop();
}
