// Installs the package as a stranger would, and uses it. It needs the npm registry.
import { ensureChrome } from './lib/chrome.mjs';
import { run } from './lib/programs.mjs';

await ensureChrome();
run(process.execPath, [
  '--import',
  'tsx',
  '--test',
  '--test-reporter=spec',
  'test/package/package.test.ts',
]);
