import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installDebianPackages } from './install.mjs';
import { run, succeeds } from './programs.mjs';
import { ROOT } from './shell.mjs';

const ENVIRONMENT = join(ROOT, '.cache/python');
const REQUIREMENTS = join(ROOT, 'clients/python/requirements-dev.txt');
const PIP_INSTALL = ['-m', 'pip', 'install', '--quiet', '--disable-pip-version-check'];

/** `PYTHON`, the one on `PATH` or Debian's, which makes no virtual environment until it has `venv`. */
function findPython() {
  const { PYTHON = 'python3' } = process.env;
  if (succeeds(PYTHON, '-c', 'import ensurepip, venv')) return PYTHON;
  installDebianPackages('python3-venv');
  return '/usr/bin/python3';
}

/**
 * Installs the Python client as a user would, and its test tools, in a virtual environment.
 * Returns that environment's Python.
 */
export function ensurePythonClient() {
  const python = join(ENVIRONMENT, process.platform === 'win32' ? 'Scripts' : 'bin', 'python');
  const stamp = join(ENVIRONMENT, 'installed.txt');
  const requirements = readFileSync(REQUIREMENTS, 'utf8');
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== requirements) {
    console.log('Installing Python packages.');
    run(findPython(), ['-m', 'venv', '--clear', ENVIRONMENT]);
    run(python, [...PIP_INSTALL, '--requirement', REQUIREMENTS]);
    writeFileSync(stamp, requirements);
  }
  run(python, [...PIP_INSTALL, '--force-reinstall', join(ROOT, 'clients/python')]);
  return python;
}
