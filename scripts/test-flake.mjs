// Looks for flakiness and rare faults. `npm run test:flake -- models` runs just that check.
import { randomInt } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildStorybook, ensureBuilt } from './lib/build.mjs';
import { ensureChrome } from './lib/chrome.mjs';
import { ensureDjango } from './lib/servers.mjs';
import { chosenFrom, filesUnder, ROOT } from './lib/shell.mjs';
import { describeResult, runBrowserTests, runJourneys } from './lib/suites.mjs';
import { printTable } from './lib/table.mjs';

const { FLAKE_ROUNDS = '100', MONKEY_ACTIONS = '10000' } = process.env;
const { MODEL_RUNS = '1000', MODEL_SEED = String(randomInt(2 ** 31)) } = process.env;
const env = { TEST_ENGINE: 'chromium', FLAKE_ROUNDS, MONKEY_ACTIONS, MODEL_RUNS, MODEL_SEED };

const modelTests = (ending) =>
  ['src', 'test']
    .flatMap((folder) => filesUnder(folder, ending))
    .filter((file) => readFileSync(join(ROOT, file), 'utf8').includes('modelRuns('));
const journey = (file, more) => runJourneys([file], { ...env, ...more });

/** Each resolves with its results, by their titles. */
const CHECKS = {
  async models() {
    const settings = `MODEL_SEED=${MODEL_SEED} MODEL_RUNS=${MODEL_RUNS}`;
    console.log(`Running the model tests with ${settings}.`);
    const [inNode, inBrowser] = ['.node.test.ts', '.browser.test.ts'].map(modelTests);
    return {
      [`Models in Node, with ${settings}`]: await runJourneys(inNode, env),
      'Models in the browser, with the same': await runBrowserTests(env, inBrowser),
    };
  },
  rounds: async () => ({
    'Rounds in Selenium': await journey('e2e/flake.chromium.test.ts'),
    'Rounds in Playwright': await journey('e2e/flake-playwright.chromium.test.ts'),
  }),
  shake: async () => ({
    'Rounds in which shake() finds nothing in sound pages': await journey(
      'test/shake/no-wolf.test.ts',
    ),
  }),
  mutations: async () => ({
    'Broken actions that a recorded test catches': await journey(
      'e2e/recorder-mutation.chromium.test.ts',
      { ALL_MUTATIONS: '1' },
    ),
  }),
  monkey: async () => ({
    [`Stories unharmed by ${MONKEY_ACTIONS} random actions`]: await journey('e2e/monkey.test.ts'),
  }),
  async recordings() {
    buildStorybook();
    const everyStory = { RECORDER_LANGUAGES: 'selenium,playwright', RECORDER_STORIES: 'Infinity' };
    return {
      "Replays of the catalogue's recording": await journey('test/recorder/catalogue.test.ts', {
        PYTHON: ensureDjango(),
      }),
      'Languages that replay every story': await journey(
        'test/recorder/random.test.ts',
        everyStory,
      ),
    };
  },
};

const names = chosenFrom(CHECKS, 'check');
await ensureChrome();
ensureBuilt();
const results = [];
for (const name of names) results.push(...Object.entries(await CHECKS[name]()));
printTable([['', 'Passed'], ...results.map(([title, result]) => [title, describeResult(result)])]);
process.exitCode = results.every(([, { isGreen }]) => isGreen) ? 0 : 1;
