// The clients of the page objects, and how each one runs the shared scenarios.
import { delimiter, join } from 'node:path';
import { classPathOf, ensureJava, MAVEN_OPTIONS } from './java.mjs';
import { ensurePythonClient } from './python.mjs';
import { run } from './programs.mjs';
import { ROOT } from './shell.mjs';

const JAVA_FOLDER = join(ROOT, 'clients/java');

export const inNode = (driver) => ({
  program: process.execPath,
  args: ['--import', 'tsx', 'test/scenarios/run.ts', driver],
});

/** Installs the Python client. Returns its Python, and a runner for each library. */
export function preparePython() {
  const python = ensurePythonClient();
  const runner = (library) => ({
    program: python,
    args: ['clients/python/tests/run_scenarios.py', library],
  });
  return { python, selenium: runner('selenium'), playwright: runner('playwright') };
}

/** Builds the Java client. Returns a runner that uses its jar. */
export function prepareJava() {
  ensureJava();
  run('mvn', [...MAVEN_OPTIONS, '--file', JAVA_FOLDER, 'package']);
  const built = ['target/*', 'target/test-classes'].map((it) => join(JAVA_FOLDER, it));
  const classPath = [...built, classPathOf('clients/java')].join(delimiter);
  return {
    classPath,
    program: 'java',
    args: ['--class-path', classPath, 'cleat.scenarios.RunScenarios'],
    cwd: JAVA_FOLDER,
  };
}

export function lintPython(python) {
  for (const tool of [['ruff', 'check'], ['ruff', 'format', '--check'], ['mypy']]) {
    run(python, ['-m', ...tool], { cwd: join(ROOT, 'clients/python') });
  }
  for (const tool of [['check'], ['format', '--check']])
    run(python, ['-m', 'ruff', ...tool, 'examples', 'test'], { cwd: ROOT });
}

/** The compiler's own lint is part of every build. */
export function lintJava() {
  run('mvn', [...MAVEN_OPTIONS, '--file', JAVA_FOLDER, 'spotless:check', 'javadoc:javadoc']);
}
