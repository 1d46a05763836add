// Replays fragments in each language, each on a fresh page, and says in what state they ended.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { startDriver } from '../../e2e/support/driver.mjs';
import { startPlaywright } from '../../e2e/support/playwright.js';
import { runFragment } from '../../e2e/support/recording.js';
import { ROOT } from '../../scripts/lib/shell.mjs';
import { stateOfStory } from './state.js';

export interface Replay {
  url: string;
  code: string;
}

/** Resolves with the state after each replay, or with why it failed. */
type Replayer = (replays: Replay[]) => Promise<string[]>;

const BUSY = JSON.stringify(
  JSON.parse(readFileSync(join(ROOT, 'dist/hooks.json'), 'utf8')).busySelector,
);
const until = (condition: string): string =>
  `while (!(${condition})) await new Promise(requestAnimationFrame);`;
const IDLE = until(`!document.querySelector(${BUSY})`);

/** Expressions for the page. */
export const OPENED = `(async () => { ${until(`document.querySelector('#storybook-root [data-ready]')`)} ${IDLE} })()`;
export const STATE = `(async () => { ${IDLE} return (${stateOfStory})(); })()`;

const indented = (code: string, by: number): string => code.replace(/^/gm, ' '.repeat(by));

/** Runs a program on files in a folder of their own. Returns what it prints. */
export async function runOnFiles(
  files: Record<string, string>,
  program: string,
  ...args: string[]
): Promise<string> {
  // Inside the project, `cleat-ui` is the built package.
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  const cwd = mkdtempSync(join(ROOT, '.cache/recorded-'));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    return (await promisify(execFile)(program, args, { cwd, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(error.message + error.stdout, { cause: error });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const SCRIPTS = { 'opened.js': `return ${OPENED}`, 'state.js': `return ${STATE}` };
const linesOf = (output: string): string[] => output.trim().split('\n');

export const REPLAYERS: Record<string, Replayer> = {
  async playwright(replays) {
    const browser = await startPlaywright();
    const page = await browser.newPage();
    page.setDefaultTimeout(10_000);
    const states = [];
    for (const { url, code } of replays) {
      await page.goto(url);
      await page.evaluate(OPENED);
      states.push(await runFragment(code, { page }).then(() => page.evaluate(STATE), String));
    }
    await browser.close();
    return states;
  },

  async selenium(replays) {
    const driver = await startDriver({ engine: 'chromium', isLight: true });
    const states = [];
    for (const { url, code } of replays) {
      await driver.get(url);
      await driver.executeScript(SCRIPTS['opened.js']);
      states.push(
        await runFragment(code, { driver }).then(
          () => driver.executeScript(SCRIPTS['state.js']),
          String,
        ),
      );
    }
    await driver.quit();
    return states;
  },

  async python(replays) {
    const bodies = replays.map(({ url, code }) =>
      [
        `driver.get("${url}")`,
        'run("opened.js")',
        'try:',
        indented(`${code}print(run("state.js"))`, 4),
        'except Exception as error:',
        '    print(repr(error))',
      ].join('\n'),
    );
    const program = [
      'import sys',
      `sys.path.append(${JSON.stringify(join(ROOT, 'clients/python/tests'))})`,
      'from pathlib import Path',
      'from browsers import start_selenium',
      'from cleat_ui import *',
      'with start_selenium() as driver:',
      '    run = lambda name: driver.execute_script(Path(name).read_text())',
      indented(bodies.join('\n'), 4),
    ].join('\n');
    return linesOf(
      await runOnFiles(
        { ...SCRIPTS, 'replay.py': program },
        process.env.PYTHON_CLIENT,
        'replay.py',
      ),
    );
  },

  async java(replays) {
    const bodies = replays.map(
      ({ url, code }) => `driver.get("${url}"); run(driver, "opened.js");
        try { ${code} System.out.println(run(driver, "state.js")); }
        catch (RuntimeException | AssertionError error) { System.out.println(error.toString().replace('\\n', ' ')); }`,
    );
    const program = `import cleat.ui.*;
      class Replay {
        static Object run(org.openqa.selenium.WebDriver driver, String name) throws Exception {
          String script = java.nio.file.Files.readString(java.nio.file.Path.of(name));
          return ((org.openqa.selenium.JavascriptExecutor) driver).executeScript(script);
        }
        public static void main(String[] args) throws Exception {
          var driver = cleat.examples.Chromium.start();
          try { ${bodies.join('\n')} } finally { driver.quit(); }
        }
      }`;
    const options = [
      '-ea',
      '-Dfile.encoding=UTF-8',
      '-Dstdout.encoding=UTF-8',
      '--class-path',
      process.env.JAVA_CLIENT,
    ];
    return linesOf(
      await runOnFiles({ ...SCRIPTS, 'Replay.java': program }, 'java', ...options, 'Replay.java'),
    );
  },
};

export const LANGUAGES = process.env.RECORDER_LANGUAGES?.split(',') ?? Object.keys(REPLAYERS);
