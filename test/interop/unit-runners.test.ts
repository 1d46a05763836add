// An application's unit tests, under each runner and simulated DOM, with no set-up for Cleat.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { start } from '../../scripts/lib/programs.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';

// A copy under `node_modules`, since the runners treat a linked package as the application's own code.
const APP = join(ROOT, '.cache/application');
const SPEC = join(ROOT, 'test/interop/unit/elements.spec.js');
const PACKAGES = join(ROOT, 'test/interop/node_modules');
const RUNNERS = {
  'Jest with jsdom': ['jest', '--env=jsdom', '--json'],
  'Vitest with jsdom': ['vitest', 'run', '--globals', '--environment=jsdom', '--reporter=json'],
  'Vitest with happy-dom': ['vitest', 'run', '--globals', '--dom', '--reporter=json'],
};

describe('an application’s unit tests', () => {
  before(() => {
    rmSync(APP, { recursive: true, force: true });
    for (const name of ['dist', 'package.json'])
      cpSync(join(ROOT, name), join(APP, 'node_modules/cleat-ui', name), { recursive: true });
    cpSync(SPEC, join(APP, 'elements.spec.js'));
    writeFileSync(join(APP, 'package.json'), '{}');
    // Jest's users have Babel turn their own `import` into `require`.
    const plugins = [join(PACKAGES, '@babel/plugin-transform-modules-commonjs')];
    writeFileSync(join(APP, '.babelrc'), JSON.stringify({ plugins }));
  });

  for (const [name, [runner, ...args]] of Object.entries(RUNNERS)) {
    it(`pass under ${name}`, async () => {
      const program = join(PACKAGES, '.bin', runner);
      const { failed, stdout, stderr } = await start(program, args, { cwd: APP, stdio: 'pipe' });
      assert.ok(!failed, stderr + stdout);
      const { numPassedTests } = JSON.parse(stdout);
      assert.equal(numPassedTests, readFileSync(SPEC, 'utf8').match(/^it\(/gm).length);
    });
  }
});
