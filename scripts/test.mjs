// `npm test` runs every stage. `npm test -- node browser` runs just those named.
import { ensureChrome } from './lib/chrome.mjs';
import { ENGINE, runsIn } from './lib/engine.mjs';
import { ensurePackages } from './lib/install.mjs';
import { filesUnder, run, runTool } from './lib/shell.mjs';

function runNodeTests(files, concurrency) {
  const options = ['--import', 'tsx', '--test', '--test-reporter=spec'];
  run(process.execPath, [...options, `--test-concurrency=${concurrency}`, ...files]);
}

const STAGES = {
  lint() {
    runTool('eslint', 'eslint', ['--max-warnings=0', '.']);
    runTool('prettier', 'prettier', ['--check', '.']);
  },
  // The build checks the types as it writes their declarations.
  build: () => run(process.execPath, ['scripts/build.mjs']),
  node: () =>
    runNodeTests(
      ['src', 'test'].flatMap((folder) => filesUnder(folder, '.node.test.ts')),
      2,
    ),
  browser: () => runTool('@web/test-runner', 'wtr'),
  storybook: () => runTool('storybook', 'storybook', ['build', '--quiet', '--disable-telemetry']),
  e2e: () =>
    runNodeTests(
      filesUnder('e2e', '.test.ts')
        .filter(runsIn(ENGINE))
        // In Chromium, `test:clients` runs these through every client.
        .filter((file) => ENGINE !== 'chromium' || !file.endsWith('scenarios.test.ts')),
      process.env.E2E_WORKERS ?? 2,
    ),
};

const asked = process.argv.slice(2);
const unknown = asked.find((stage) => !Object.hasOwn(STAGES, stage));
if (unknown) {
  console.error(`There is no stage "${unknown}". There are: ${Object.keys(STAGES).join(', ')}.`);
  process.exit(2);
}

ensurePackages();
await ensureChrome();
for (const stage of asked.length > 0 ? asked : Object.keys(STAGES)) {
  console.log(`\n== ${stage} ==`);
  STAGES[stage]();
}
