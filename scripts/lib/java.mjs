import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { installDebianPackages } from './install.mjs';
import { findOnPath, run } from './programs.mjs';
import { ROOT } from './shell.mjs';

export const MAVEN_OPTIONS = ['--batch-mode', '--quiet', '--no-transfer-progress'];

function jdkVersion() {
  const { stdout } = execaSync('javac', ['--version'], { reject: false });
  return Number(stdout?.match(/\d+/)?.[0] ?? 0);
}

/** Makes sure that Maven and a JDK, 17 or later, are on `PATH`. */
export function ensureJava() {
  if (jdkVersion() < 17) installDebianPackages('default-jdk-headless');
  if (!findOnPath('mvn')) installDebianPackages('maven');
}

/** Downloads what the POM in a folder of the project depends on. Returns the class path. */
export function classPathOf(folder) {
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  const file = join(ROOT, '.cache', `${folder.replaceAll('/', '-')}.classpath`);
  const goal = ['dependency:build-classpath', `-Dmdep.outputFile=${file}`];
  run('mvn', [...MAVEN_OPTIONS, '--file', folder, ...goal]);
  return readFileSync(file, 'utf8');
}
