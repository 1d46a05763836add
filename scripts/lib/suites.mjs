// Runs suites of tests in the foreground. Each resolves with `{ passed, total, isGreen }`.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MAVEN_OPTIONS } from './java.mjs';
import { start } from './programs.mjs';
import { ROOT } from './shell.mjs';

/** `runWith(file)` runs a program that writes its totals to the file, as TAP does. */
async function tally(runWith) {
  const folder = mkdtempSync(join(tmpdir(), 'cleat-'));
  const file = join(folder, 'totals');
  writeFileSync(file, '');
  const { failed } = await runWith(file);
  const report = readFileSync(file, 'utf8');
  rmSync(folder, { recursive: true });
  const [total, passed] = [/^# tests (\d+)/m, /^# pass (\d+)/m].map((line) =>
    Number(report.match(line)?.[1] ?? 0),
  );
  // So a skipped test, or a suite that found none, is no success.
  return { passed, total, isGreen: !failed && passed === total && total > 0 };
}

export const runBrowserTests = (env, files = []) =>
  tally((file) => start('wtr', files, { env: { ...env, TALLY_FILE: file } }));

export function runJourneys(files, env, workers = process.env.E2E_WORKERS ?? 2) {
  const options = ['--import', 'tsx', '--test', `--test-concurrency=${workers}`];
  const reportTo = (place, name) => [
    `--test-reporter=${name}`,
    `--test-reporter-destination=${place}`,
  ];
  const argsFor = (file) => [...options, ...reportTo('stdout', 'spec'), ...reportTo(file, 'tap')];
  return tally((file) => start(process.execPath, [...argsFor(file), ...files], { env }));
}

/** Runs a program that writes JUnit's XML reports into the folder, which is emptied first. */
async function tallyReports(folder, program, args, env) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const { failed } = await start(program, args, { env });
  const reports = readdirSync(folder)
    .filter((name) => name.endsWith('.xml'))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('');
  const count = (tags) => reports.match(new RegExp(`<(${tags})\\b`, 'g'))?.length ?? 0;
  const total = count('testcase');
  const passed = total - count('failure|error|skipped');
  return { passed, total, isGreen: !failed && passed === total && total > 0 };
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
