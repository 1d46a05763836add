// `npm run bench` runs every suite, and `npm run bench -- tree` just that one.
// With `--check` the suites run once at small sizes, to prove their output, and report no figures.
// With `--write` the figures also go into docs/performance.md.
import { ensureChrome } from './lib/chrome.mjs';
import { run } from './lib/programs.mjs';

await ensureChrome();
run(process.execPath, ['scripts/build.mjs']);
run(process.execPath, ['bench/run.mjs', ...process.argv.slice(2)]);
