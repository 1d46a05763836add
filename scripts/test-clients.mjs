// `npm run test:clients` runs the scenarios through every client. `-- python java` runs just those.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildStorybook, ensureBuilt } from './lib/build.mjs';
import { ensureChrome, findChrome } from './lib/chrome.mjs';
import { inNode, lintJava, lintPython, prepareJava, preparePython } from './lib/clients.mjs';
import { runScenarios, SCENARIOS } from './lib/scenario-results.mjs';
import { chosenFrom, ROOT } from './lib/shell.mjs';
import { describeResult, runJavaTests, runJourneys, runPythonTests } from './lib/suites.mjs';
import { printTable } from './lib/table.mjs';

const WORKERS = 2;

/** Each installs and lints a client, and returns its columns of the table. */
const CLIENTS = {
  selenium: () => [{ title: 'Selenium', runner: inNode('selenium') }],
  playwright: () => [{ title: 'Playwright', runner: inNode('playwright') }],
  testing: () => [{ title: 'In the page', runner: inNode('testing') }],
  python() {
    const { python, selenium, playwright } = preparePython();
    lintPython(python);
    process.env.PYTHON_CLIENT = python;
    return [
      { title: 'Python', runner: selenium, runOwnTests: () => runPythonTests(python) },
      { title: 'Python, Playwright', runner: playwright },
    ];
  },
  java() {
    const runner = prepareJava();
    lintJava();
    process.env.JAVA_CLIENT = runner.classPath;
    return [{ title: 'Java', runner, runOwnTests: runJavaTests }];
  },
};

function describeStatus(status, { needs }) {
  if (status === 'lacks') return `lacks ${needs.join(', ')}`;
  return { passed: 'ok', failed: 'FAILED' }[status] ?? 'NOT RUN';
}

const names = chosenFrom(CLIENTS, 'client');

await ensureChrome();
const { light, driver } = findChrome();
Object.assign(process.env, { CHROME_PATH: light, CHROMEDRIVER_PATH: driver });
ensureBuilt();
const columns = names.flatMap((name) => CLIENTS[name]());

const waiting = columns.values();
async function work() {
  for (const column of waiting) {
    console.log(`Running ${column.title}.`);
    column.scenarios = await runScenarios(column.title, column.runner);
    column.ownTests = await column.runOwnTests?.();
    if (!column.scenarios.isGreen || column.ownTests?.isGreen === false) process.exitCode = 1;
  }
}
await Promise.all(Array.from({ length: WORKERS }, work));

/** The recorder writes for every client but the one in the page. */
async function replayRecordings() {
  const RECORDER_LANGUAGES = names.filter((name) => name !== 'testing').join();
  if (!RECORDER_LANGUAGES) return undefined;
  if (!existsSync(join(ROOT, 'storybook-static'))) buildStorybook();
  const files = ['random', 'whole-file'].map((name) => `test/recorder/${name}.test.ts`);
  return runJourneys(files, { RECORDER_LANGUAGES });
}
const recordings = await replayRecordings();
if (recordings?.isGreen === false) process.exitCode = 1;

printTable([
  ['', ...columns.map(({ title }) => title)],
  ...SCENARIOS.map((scenario, at) => [
    scenario.name,
    ...columns.map(({ scenarios }) => describeStatus(scenarios.statuses[at], scenario)),
  ]),
  ['Scenarios', ...columns.map(({ scenarios }) => describeResult(scenarios))],
  ['Own tests', ...columns.map(({ ownTests }) => (ownTests ? describeResult(ownTests) : ''))],
]);
if (recordings) console.log(`\nRecordings replayed: ${describeResult(recordings)}`);
