// Installs the npm packages of the project, and of any folders named, unless they are up to date.
// Each command runs this first, so it imports nothing that is installed.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './lib/shell.mjs';

for (const folder of ['.', ...process.argv.slice(2)]) {
  const cwd = join(ROOT, folder);
  const stamp = join(cwd, 'node_modules', '.lockfile-hash');
  const lockfile = readFileSync(join(cwd, 'package-lock.json'));
  const hash = createHash('sha256').update(lockfile).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) continue;
  console.log('Installing npm packages.');
  execSync('npm ci --ignore-scripts --include=dev', { cwd, stdio: 'inherit' });
  writeFileSync(stamp, hash);
}
