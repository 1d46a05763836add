// Tries the elements beside other people's libraries, which are a package of their own.
// `npm run test:interop -- turbo` runs only the files whose names have that word.
import { ensureBuilt } from './lib/build.mjs';
import { ensureChrome } from './lib/chrome.mjs';
import { testsNamed } from './lib/shell.mjs';
import { runJourneys } from './lib/suites.mjs';

const files = testsNamed('test/interop', process.argv.slice(2));
await ensureChrome();
ensureBuilt();
const { isGreen } = await runJourneys(files);
process.exit(isGreen ? 0 : 1);
