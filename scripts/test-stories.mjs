// Builds the Storybook, and tests it as a visitor uses it.
import { buildStorybook, ensureBuilt } from './lib/build.mjs';
import { ensureChrome } from './lib/chrome.mjs';
import { filesUnder } from './lib/shell.mjs';
import { runJourneys } from './lib/suites.mjs';

await ensureChrome();
ensureBuilt();
buildStorybook();
const files = ['e2e/storybook', 'test/stories'].flatMap((it) => filesUnder(it, '.test.ts'));
const { isGreen } = await runJourneys(files);
process.exitCode = isGreen ? 0 : 1;
