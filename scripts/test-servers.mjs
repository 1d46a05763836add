// Tries the formset and the tree against real server frameworks. It is apart from `npm test` for what it installs.
// `npm run test:servers -- rails php` tries, and installs, only those.
import { basename } from 'node:path';
import { ensureChrome } from './lib/chrome.mjs';
import { installDebianPackages } from './lib/install.mjs';
import { ensurePythonClient } from './lib/python.mjs';
import {
  ensureAspNet,
  ensureDjango,
  ensureLaravel,
  ensureNext,
  ensurePhp,
  ensureRails,
  ensureSpring,
  ensureSpringSecurity,
} from './lib/servers.mjs';
import { findOnPath, run } from './lib/programs.mjs';
import { testsNamed } from './lib/shell.mjs';
import { runJourneys } from './lib/suites.mjs';

/** By the first word of a test's name: installs its server, and returns the variables that run it. */
const SERVERS = {
  aspnet: ensureAspNet,
  catalogue: () => ({ PYTHON: ensureDjango(), PYTHON_CLIENT: ensurePythonClient() }),
  django() {
    if (!findOnPath('msgfmt')) installDebianPackages('gettext');
    return { PYTHON: ensureDjango() };
  },
  laravel: () => ({ PHP: ensureLaravel() }),
  next: ensureNext,
  php: () => ({ PHP: ensurePhp() }),
  // The tests read SQLite with Python.
  rails: () => ({ RUBY: ensureRails(), PYTHON: ensureDjango() }),
  spring: () => ({ ...ensureSpring(), SPRING_BOOT_CLASSPATH: ensureSpringSecurity() }),
  symfony: () => ({ PHP: ensurePhp() }),
};

const files = testsNamed('test/servers', process.argv.slice(2));
await ensureChrome();
run(process.execPath, ['scripts/build.mjs']);
const names = new Set(files.map((file) => basename(file).split(/\W/)[0]));
const variables = Object.assign({}, ...[...names].map((name) => SERVERS[name]()));
const { isGreen } = await runJourneys(files, variables, 1);
process.exit(isGreen ? 0 : 1);
