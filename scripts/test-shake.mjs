// Shakes the pages with planted faults, every example, and all of the invoices' journeys.
// `npm run test:shake -- pages` runs just those.
import { ensureBuilt } from './lib/build.mjs';
import { ensureChrome } from './lib/chrome.mjs';
import { ensureDjango } from './lib/servers.mjs';
import { chosenFrom } from './lib/shell.mjs';
import { runJourneys } from './lib/suites.mjs';

const withDjango = () => ({ PYTHON: ensureDjango() });
/** What each file needs in its environment. */
const SUITES = { pages: () => ({}), examples: withDjango, invoices: withDjango };

const names = chosenFrom(SUITES, 'suite');
await ensureChrome();
ensureBuilt();
const env = Object.assign({}, ...names.map((name) => SUITES[name]()));
const files = names.includes('examples') ? [...names, 'categories'] : names;
const { isGreen } = await runJourneys(
  files.map((name) => `test/shake/${name}.test.ts`),
  env,
);
process.exitCode = isGreen ? 0 : 1;
