// Runs suites of tests in the foreground. Each resolves with `{ passed, total, isGreen }`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MAVEN_OPTIONS } from './java.mjs';
import { ROOT, toolPath } from './shell.mjs';

/** `start(file)` starts a program that writes its totals to the file, as TAP does. */
async function tally(start) {
  const folder = mkdtempSync(join(tmpdir(), 'cleat-'));
  const file = join(folder, 'totals');
  writeFileSync(file, '');
  const [status] = await once(start(file), 'close');
  const report = readFileSync(file, 'utf8');
  rmSync(folder, { recursive: true });
  const [total, passed] = [/^# tests (\d+)/m, /^# pass (\d+)/m].map((line) =>
    Number(report.match(line)?.[1] ?? 0),
  );
  // So a skipped test, or a suite that found none, is no success.
  return { passed, total, isGreen: status === 0 && passed === total && total > 0 };
}

const startNode = (args, env) =>
  spawn(process.execPath, args, { cwd: ROOT, stdio: 'inherit', env: { ...process.env, ...env } });

export const runBrowserTests = (env) =>
  tally((file) => startNode([toolPath('@web/test-runner', 'wtr')], { ...env, TALLY_FILE: file }));

export function runJourneys(files, env, workers = process.env.E2E_WORKERS ?? 2) {
  const options = ['--import', 'tsx', '--test', `--test-concurrency=${workers}`];
  const reportTo = (place, name) => [
    `--test-reporter=${name}`,
    `--test-reporter-destination=${place}`,
  ];
  return tally((file) =>
    startNode([...options, ...reportTo('stdout', 'spec'), ...reportTo(file, 'tap'), ...files], env),
  );
}

/** Runs a program that writes JUnit's XML reports into the folder, which is emptied first. */
async function tallyReports(folder, program, args, env) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const options = { cwd: ROOT, stdio: 'inherit', env: { ...process.env, ...env } };
  const [status] = await once(spawn(program, args, options), 'close');
  const reports = readdirSync(folder)
    .filter((name) => name.endsWith('.xml'))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('');
  const count = (tags) => reports.match(new RegExp(`<(${tags})\\b`, 'g'))?.length ?? 0;
  const total = count('testcase');
  const passed = total - count('failure|error|skipped');
  return { passed, total, isGreen: status === 0 && passed === total && total > 0 };
}

/** The Python client's own tests, which are also its examples. */
export function runPythonTests(python, env) {
  const folder = join(ROOT, '.cache/pytest');
  const pytest = ['-m', 'pytest', '--quiet', `--junit-xml=${join(folder, 'report.xml')}`];
  return tallyReports(folder, python, [...pytest, 'clients/python'], env);
}

/** The Java client's own tests, which are also its examples. */
export function runJavaTests(env) {
  const folder = join(ROOT, 'clients/java/target/surefire-reports');
  const args = [...MAVEN_OPTIONS, '--file', 'clients/java', 'test', '-DskipTests=false'];
  return tallyReports(folder, 'mvn', args, env);
}

export const describeResult = ({ passed, total, isGreen }) =>
  `${passed} of ${total}${isGreen ? '' : ' FAILED'}`;
