import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { it } from 'node:test';
import { findChrome } from '../../scripts/lib/chrome.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';

function runInClient(...args: string[]): void {
  const { PYTHON_CLIENT } = process.env;
  if (!PYTHON_CLIENT) throw new Error('Run this through `npm run test:servers`.');
  const { browser, driver } = findChrome();
  const { status, stdout, stderr } = spawnSync(PYTHON_CLIENT, ['-m', ...args], {
    cwd: ROOT,
    encoding: 'utf8',
    env: {
      ...process.env,
      CHROME_PATH: browser,
      CHROMEDRIVER_PATH: driver,
      // For the client's own way of starting a browser.
      PYTHONPATH: 'clients/python/tests',
    },
  });
  assert.equal(status, 0, stdout + stderr);
}

it('drives the catalogue from Python', () => runInClient('pytest', 'test/servers/catalogue'));
