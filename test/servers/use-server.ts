import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before, beforeEach } from 'node:test';
import { By } from 'selenium-webdriver';
import { startDriver } from '../../e2e/support/driver.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';
import { FormsetHarness } from '../../src/automation/selenium/index.js';

const QUERY = `import json, sqlite3, sys
print(json.dumps(sqlite3.connect(sys.argv[1]).execute(sys.argv[2]).fetchall()))`;

/** Resolves with the address that a server prints once it listens. */
export function addressOf(child) {
  return new Promise((resolve, reject) => {
    let said = '';
    const listen = (text) => {
      said += text;
      const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(text) ?? [];
      if (url) resolve(url);
    };
    child.stdout.on('data', listen);
    child.stderr.on('data', listen);
    child.on('error', reject);
    child.on('exit', () => reject(new Error(`The server ended. It said:\n${said}`)));
  });
}

/** Gives the tests of one file a browser, and each of them a new server on a new file of data. */
export function useServer(program, ...args) {
  if (!program) throw new Error('Run this through `npm run test:servers`.');
  let folder, database, child;
  const session = {
    driver: undefined,
    url: undefined,
    /** The rows that a query finds, read from the file and not through the server. */
    select: (sql) => JSON.parse(execFileSync(process.env.PYTHON, ['-c', QUERY, database, sql])),

    /** What a server that has no database has saved, likewise from the file. */
    readJson: () => JSON.parse(readFileSync(database, 'utf8')),

    async openFormset(path, selector?) {
      await session.driver.get(session.url + path);
      return FormsetHarness.find(session.driver, selector);
    },

    /** Clicks `#save`, and resolves with the text of the page that answers. */
    async save() {
      const { driver } = session;
      await driver.executeScript('window.isOld = true');
      await driver.findElement(By.id('save')).click();
      const hasAnswered = `return !window.isOld && document.readyState === 'complete'`;
      await driver.wait(() => driver.executeScript(hasAnswered), 30_000);
      return driver.findElement(By.css('body')).getText();
    },
  };

  before(async () => (session.driver = await startDriver()));
  after(() => session.driver?.quit());
  beforeEach(async () => {
    folder = mkdtempSync(join(tmpdir(), 'cleat-'));
    database = join(folder, 'data');
    const env = { ...process.env, PORT: '0', DATABASE: database } as NodeJS.ProcessEnv;
    // Only .NET may see its own libraries, which would break the browser.
    if (program === env.DOTNET && env.DOTNET_LIBRARIES) env.LD_LIBRARY_PATH = env.DOTNET_LIBRARIES;
    child = spawn(program, args, { cwd: ROOT, env });
    session.url = await addressOf(child);
  });
  afterEach(() => {
    child.kill();
    rmSync(folder, { recursive: true });
  });
  return session;
}

/** PHP's own server, with `dist` as its folder and the default limit on a form's fields. */
export const usePhp = (router) =>
  useServer(
    process.env.PHP,
    '-d',
    'max_input_vars=1000',
    '-S',
    '127.0.0.1:0',
    '-t',
    'dist',
    router,
  );
