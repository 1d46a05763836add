// Finds the server frameworks that the formset and the tree are tried against, and installs those that are missing.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { installCondaPackage, installDebianPackages } from './install.mjs';
import { findOnPath, run, succeeds } from './programs.mjs';
import { ROOT } from './shell.mjs';

const CONDA_FOLDER = join(ROOT, '.cache/django');
const CONDA_PYTHON = join(CONDA_FOLDER, 'bin/python');
const DOTNET_FOLDER = join(ROOT, '.cache/dotnet');
const DEBIAN_PYTHON = '/usr/bin/python3';

const hasDjango = (python) => succeeds(python, '-c', 'import django');

/** A Python that has Django: `PYTHON`, one that is here already, conda-forge's or Debian's. */
export function ensureDjango() {
  const { PYTHON } = process.env;
  if (PYTHON && !hasDjango(PYTHON)) {
    console.error(`PYTHON is ${PYTHON}, which cannot import django.`);
    process.exit(1);
  }
  const found = PYTHON || ['python3', CONDA_PYTHON, DEBIAN_PYTHON].find(hasDjango);
  if (found) return found;
  if (findOnPath('micromamba')) {
    installCondaPackage('django', CONDA_FOLDER);
    return CONDA_PYTHON;
  }
  installDebianPackages('python3-django');
  return DEBIAN_PYTHON;
}

/** A Ruby that has Active Record, Action Pack, SQLite, Sprockets and WEBrick. */
export function ensureRails() {
  const libraries = [
    'logger',
    'active_record',
    'action_controller',
    'sqlite3',
    'sprockets',
    'webrick',
  ];
  if (succeeds('ruby', ...libraries.map((name) => `-r${name}`), '-e', '')) return 'ruby';
  installDebianPackages(
    'ruby-activerecord',
    'ruby-actionpack',
    'ruby-sqlite3',
    'ruby-sprockets',
    'ruby-webrick',
  );
  return '/usr/bin/ruby';
}

/** A PHP that has Symfony's Form, Validator and Twig bridge on its include path, as Debian's has. */
export function ensurePhp() {
  const libraries = ['Component/Form', 'Component/Validator', 'Bridge/Twig'];
  const script = libraries.map((name) => `require 'Symfony/${name}/autoload.php';`).join('');
  if (succeeds('php', '-r', script)) return 'php';
  const symfony = ['form', 'validator', 'twig-bridge'].map((name) => `php-symfony-${name}`);
  installDebianPackages('php-cli', ...symfony);
  return '/usr/bin/php';
}

/** A PHP that has Laravel on its include path, as Debian's has. */
export function ensureLaravel() {
  if (succeeds('php', '-r', "require 'Illuminate/autoload.php';")) return 'php';
  installDebianPackages('php-cli', 'php-laravel-framework');
  return '/usr/bin/php';
}

/** The class path of Spring Boot and Spring Security, from Maven. */
export function ensureSpringSecurity() {
  if (!findOnPath('mvn')) installDebianPackages('maven');
  const [pom, list] = ['test/servers/signed-in/pom.xml', join(ROOT, '.cache/spring.classpath')];
  run('mvn', ['-q', '-B', '-f', pom, 'dependency:build-classpath', `-Dmdep.outputFile=${list}`]);
  return readFileSync(list, 'utf8');
}

/** A JDK, and the class path of Spring's binder: `SPRING_CLASSPATH`, or Debian's jars. */
export function ensureSpring() {
  if (!findOnPath('javac')) installDebianPackages('default-jdk-headless');
  const names = [
    'spring3-web',
    'spring3-context',
    'spring3-beans',
    'spring3-core',
    'commons-logging',
  ];
  const jars = names.map((name) => `/usr/share/java/${name}.jar`);
  const { SPRING_CLASSPATH } = process.env;
  if (!SPRING_CLASSPATH && !jars.every(existsSync)) installDebianPackages('libspring-web-java');
  return { JAVA: 'java', SPRING_CLASSPATH: SPRING_CLASSPATH || jars.join(delimiter) };
}

/** The `dotnet` on `PATH` or conda-forge's, with the variables that it needs. */
function ensureDotnet() {
  const quiet = {
    DOTNET_CLI_TELEMETRY_OPTOUT: '1',
    DOTNET_NOLOGO: '1',
    DOTNET_GENERATE_ASPNET_CERTIFICATE: 'false',
    DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: 'true',
  };
  if (findOnPath('dotnet')) return { ...quiet, DOTNET: 'dotnet' };
  const DOTNET = join(DOTNET_FOLDER, 'lib/dotnet/dotnet');
  if (!existsSync(DOTNET)) {
    if (!findOnPath('micromamba')) {
      console.error(
        'ASP.NET Core needs the .NET SDK, 9 or later. Put dotnet or micromamba on PATH.',
      );
      process.exit(1);
    }
    installCondaPackage('dotnet', DOTNET_FOLDER);
  }
  // .NET loads ICU by name, and has no cultures without it.
  return { ...quiet, DOTNET, LD_LIBRARY_PATH: join(DOTNET_FOLDER, 'lib') };
}

/** Builds the ASP.NET Core project. Returns the variables that run it. */
export function ensureAspNet() {
  const variables = ensureDotnet();
  const output = join(ROOT, '.cache/aspnet');
  mkdirSync(output, { recursive: true });
  const options = ['--artifacts-path', output, '--source', output, '--disable-build-servers'];
  run(variables.DOTNET, ['build', 'test/servers/aspnet', '--verbosity', 'quiet', ...options], {
    env: variables,
  });
  const { LD_LIBRARY_PATH = '', ...rest } = variables;
  const ASPNET_APP = join(output, 'bin/Orders/debug/Orders.dll');
  return { ...rest, ASPNET_APP, DOTNET_LIBRARIES: LD_LIBRARY_PATH };
}

/** Builds the Next.js application on a copy of the built package. */
export function ensureNext() {
  const folder = 'test/servers/next';
  const env = { NEXT_TELEMETRY_DISABLED: '1' };
  run(process.execPath, ['scripts/install.mjs', folder]);
  const copy = join(ROOT, folder, 'node_modules/cleat-ui');
  rmSync(copy, { recursive: true, force: true });
  for (const name of ['dist', 'package.json'])
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  run(process.execPath, [`${folder}/node_modules/next/dist/bin/next`, 'build', folder], { env });
  return { ...env, NEXT_NODE: process.execPath };
}
