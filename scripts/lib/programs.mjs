import { execa, execaSync } from 'execa';
import which from 'which';
import { ROOT } from './shell.mjs';

const IN_PROJECT = {
  cwd: ROOT,
  preferLocal: true,
  localDir: ROOT,
  stdio: 'inherit',
  reject: false,
};

/** Starts a program in the project's folder. The result says whether it `failed`. */
export const start = execa(IN_PROJECT);

/** Runs a program in the project's folder, and ends this process if it fails. */
export function run(program, args = [], options = {}) {
  const { failed, shortMessage, exitCode } = execaSync(IN_PROJECT)(program, args, options);
  if (!failed) return;
  console.error(shortMessage);
  process.exit(exitCode ?? 1);
}

export const succeeds = (program, ...args) => !execaSync(program, args, { reject: false }).failed;

/** The full path of the first of these programs that is on `PATH`. */
export const findOnPath = (...names) =>
  names.map((name) => which.sync(name, { nothrow: true })).find(Boolean);
