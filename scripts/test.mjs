// `npm test` runs every stage. `npm test -- node browser` runs just those named.
import { ensureChrome } from './lib/chrome.mjs';
import { ENGINE } from './lib/engine.mjs';
import { journeysFor, needsStorybook } from './lib/journeys.mjs';
import { start } from './lib/programs.mjs';
import { chosenFrom, filesUnder } from './lib/shell.mjs';
import { printTable } from './lib/table.mjs';

const nodeTests = (files, workers) => [
  process.execPath,
  ['--import', 'tsx', '--test', '--test-reporter=spec', `--test-concurrency=${workers}`, ...files],
];

const stateTests = ['src', 'test'].flatMap((folder) => filesUnder(folder, '.node.test.ts'));
const journeys = journeysFor(ENGINE)
  .filter((file) => !needsStorybook(file))
  // In Chromium, `test:clients` runs these through every client.
  .filter((file) => ENGINE !== 'chromium' || !file.endsWith('scenarios.test.ts'));

/** Each stage's commands. */
const STAGES = {
  lint: [
    ['eslint', ['--max-warnings=0', '.']],
    ['prettier', ['--check', '--cache', '--cache-strategy=content', '.']],
  ],
  // The build checks the types as it writes their declarations.
  build: [[process.execPath, ['scripts/build.mjs']]],
  node: [nodeTests(stateTests, 2)],
  browser: [['wtr', []]],
  e2e: [nodeTests(journeys, process.env.E2E_WORKERS ?? 2)],
};

/** The lanes run side by side. The stages that can use both cores come last. */
const LANES = [
  ['lint', 'node', 'e2e'],
  ['build', 'browser'],
];
const NEED_BUILD = ['node', 'browser', 'e2e'];

const asked = chosenFrom(STAGES, 'stage');

const lanes = LANES.map((lane) => lane.filter((stage) => asked.includes(stage)));
// Side by side, each stage's output is held until it ends.
const output = lanes.every((lane) => lane.length > 0) ? { stdio: 'pipe', all: true } : {};
const outcomes = new Map();

async function runStage(stage) {
  if (NEED_BUILD.includes(stage) && (await outcomes.get('build'))?.failed) {
    return { failed: true, summary: 'not run, as the build failed' };
  }
  console.log(`Running ${stage}.`);
  const results = [];
  for (const [program, args] of STAGES[stage]) results.push(await start(program, args, output));
  if (output.all) console.log(`\n== ${stage} ==\n${results.map(({ all }) => all).join('\n')}`);
  const failed = results.some((result) => result.failed);
  const seconds = Math.round(results.reduce((sum, { durationMs }) => sum + durationMs, 0) / 1000);
  return { failed, summary: `${failed ? 'FAILED' : 'passed'} in ${seconds} s` };
}

await ensureChrome();
// The build's lane starts first, so that the other can wait for it.
await Promise.all(
  lanes.toReversed().map(async (lane) => {
    for (const stage of lane) await outcomes.set(stage, runStage(stage)).get(stage);
  }),
);
const results = await Promise.all(asked.map((stage) => outcomes.get(stage)));
printTable(asked.map((stage, at) => [stage, results[at].summary]));
process.exitCode = results.some(({ failed }) => failed) ? 1 : 0;
