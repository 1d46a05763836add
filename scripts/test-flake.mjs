// Looks for flakiness: the main journeys many times over under strain, and then a long monkey run.
import { buildStorybook, ensureBuilt } from './lib/build.mjs';
import { ensureChrome } from './lib/chrome.mjs';
import { ensureDjango } from './lib/servers.mjs';
import { describeResult, runJourneys } from './lib/suites.mjs';

const { FLAKE_ROUNDS = '100', MONKEY_ACTIONS = '10000' } = process.env;
const env = { TEST_ENGINE: 'chromium', FLAKE_ROUNDS, MONKEY_ACTIONS };

await ensureChrome();
ensureBuilt();
buildStorybook();
const rounds = await runJourneys(['e2e/flake.chromium.test.ts'], env);
const playwrightRounds = await runJourneys(['e2e/flake-playwright.chromium.test.ts'], env);
const stories = await runJourneys(['e2e/monkey.test.ts'], env);
const replays = await runJourneys(['test/recorder/catalogue.test.ts'], {
  ...env,
  PYTHON: ensureDjango(),
});
const recordings = await runJourneys(['test/recorder/random.test.ts'], {
  RECORDER_LANGUAGES: 'selenium,playwright',
  RECORDER_STORIES: 'Infinity',
});

console.log(`\nRounds passed in Selenium: ${describeResult(rounds)}`);
console.log(`Rounds passed in Playwright: ${describeResult(playwrightRounds)}`);
console.log(`Stories unharmed by ${MONKEY_ACTIONS} random actions: ${describeResult(stories)}`);
console.log(`Replays of the catalogue's recording passed: ${describeResult(replays)}`);
console.log(`Languages that replay a recording of every story: ${describeResult(recordings)}`);
const results = [rounds, playwrightRounds, stories, replays, recordings];
process.exitCode = results.every(({ isGreen }) => isGreen) ? 0 : 1;
