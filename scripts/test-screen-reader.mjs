// Listens to what Orca says on each element's main journey, in Chromium.
import { ensureChrome } from './lib/chrome.mjs';
import { ensureOrca } from './lib/orca.mjs';
import { run } from './lib/programs.mjs';
import { filesUnder } from './lib/shell.mjs';
import { runJourneys } from './lib/suites.mjs';

await ensureChrome();
ensureOrca();
run(process.execPath, ['scripts/build.mjs']);
// Orca refuses to run twice for one user.
const { isGreen } = await runJourneys(filesUnder('test/screen-reader', '.test.ts'), {}, 1);
process.exitCode = isGreen ? 0 : 1;
