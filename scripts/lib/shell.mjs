import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const ON_WINDOWS = process.platform === 'win32';

/** Runs a program in the foreground, and ends this process if it fails. */
export function run(command, args = [], options = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: 'inherit',
    shell: ON_WINDOWS && command === 'npm',
    ...options,
  });
  if (error) console.error(`Could not start ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

export const succeeds = (program, ...args) => spawnSync(program, args).status === 0;

/** The script of a program that an installed package provides. */
export function toolPath(packageName, program) {
  const folder = join(ROOT, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return join(folder, bin[program] ?? bin);
}

/** Runs a program that an installed package provides. */
export function runTool(packageName, program, args = [], options = {}) {
  run(process.execPath, [toolPath(packageName, program), ...args], options);
}

/** The full path of the first of these programs that is on `PATH`. */
export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, ON_WINDOWS ? `${name}.exe` : name)))
    .find((file) => existsSync(file));
}

/**
 * The files below a folder of the project whose names end in `ending`, relative to the project.
 * Installed packages are left out.
 */
export function filesUnder(folder, ending) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules')
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesUnder(path, ending);
      return path.endsWith(ending) ? [path] : [];
    })
    .sort();
}

/** A folder's tests that have one of `words` in their names, or with no words all of them. */
export function testsNamed(folder, words) {
  const files = filesUnder(folder, '.test.ts');
  const hasWord = (file, word) => basename(file).includes(word);
  const unknown = words.find((word) => !files.some((file) => hasWord(file, word)));
  if (unknown) {
    const names = files.map((file) => basename(file, '.test.ts')).join(', ');
    console.error(`No test in ${folder} is named "${unknown}". There are: ${names}.`);
    process.exit(2);
  }
  return files.filter((file) => words.length === 0 || words.some((word) => hasWord(file, word)));
}
