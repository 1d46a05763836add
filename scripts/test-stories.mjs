// Tests the Storybook as a visitor uses it. `CLEAT_BUILT=1` takes the build that `npm test` has left.
import { ensureChrome } from './lib/chrome.mjs';
import { ensurePackages } from './lib/install.mjs';
import { filesUnder, run } from './lib/shell.mjs';
import { runJourneys } from './lib/suites.mjs';

ensurePackages();
await ensureChrome();
if (!process.env.CLEAT_BUILT) run(process.execPath, ['scripts/test.mjs', 'build', 'storybook']);
const { isGreen } = await runJourneys(filesUnder('test/stories', '.test.ts'), {});
process.exitCode = isGreen ? 0 : 1;
