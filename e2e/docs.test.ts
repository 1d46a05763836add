// Runs the examples in the manual. A script runs on the page of the HTML before it, or in Node if
// there is none or it drives a browser. What it prints must be what its comments say.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { before, describe, it } from 'node:test';
import { format } from 'node:util';
import { build } from 'esbuild';
import { filesUnder, ROOT } from '../scripts/lib/shell.mjs';
import {
  blocksIn,
  runInNode,
  runWithDriver,
  withoutBuilder,
  withoutLaunch,
} from './support/examples.js';
import { deadLinksIn } from './support/links.js';
import { complaintsIn, readProjectFile, sendPage } from './support/pages.js';
import { startPlaywright } from './support/playwright.js';
import { notePrinted } from './support/printed.js';
import { README } from './support/readme.js';
import { useBrowser } from './support/session.js';

const ROOT_PAGES = ['README.md', 'ARCHITECTURE.md', 'CHANGELOG.md', 'CONTRIBUTING.md'];
const PAGES = [...ROOT_PAGES, ...filesUnder('docs', '.md')];

/** The tests supply the browser and its page, so lines that open their own are left out. */
function prepare({ language, code, html, line }) {
  if (language === 'html') return { language, line, html, code: '', expected: [], run: runInPage };
  const example = { language, line, html };
  if (html === undefined) return { ...example, ...notePrinted(code), run: runAlone };
  if (code.includes('cleat-ui/playwright')) {
    return { ...example, ...notePrinted(withoutLaunch(code)), run: runInPlaywright };
  }
  if (/selenium|\bdriver\b/.test(code)) {
    return { ...example, ...notePrinted(withoutBuilder(code)), run: runInSelenium };
  }
  return { ...example, ...notePrinted(code), run: runInPage };
}

/** The quick start needs its own server, so `npm run test:package` follows it. */
const blocksOf = (page) => (page === 'README.md' ? README.wizard : blocksIn(readProjectFile(page)));

const examples = new Map(PAGES.map((page) => [page, blocksOf(page).map(prepare)]));
const inPage = [...examples.values()].flat().filter(({ run }) => run === runInPage);
const scripts = [...new Set(['', ...inPage.map(({ code }) => code)])];
const importOf = (code) => `import('/bundled/${scripts.indexOf(code)}.js').then(() => {})`;

let bundled;
before(async () => {
  const { outputFiles } = await build({
    entryPoints: scripts.map((_, at) => ({ in: `example:${at}`, out: `${at}` })),
    alias: { vue: 'vue/dist/vue.esm-browser.prod.js' },
    bundle: true,
    splitting: true,
    format: 'esm',
    jsx: 'automatic',
    outdir: 'bundled',
    write: false,
    plugins: [{ name: 'examples', setup: loadExamples }],
  });
  bundled = new Map(outputFiles.map(({ path, text }) => [`/bundled/${basename(path)}`, text]));
});

function loadExamples({ onResolve, onLoad }) {
  const namespace = 'example';
  onResolve({ filter: /^example:/ }, ({ path }) => ({ path: path.split(':')[1], namespace }));
  onLoad({ filter: /./, namespace }, ({ path }) => ({
    contents: `import 'cleat-ui';\n${scripts[path]}`,
    resolveDir: ROOT,
    loader: 'jsx',
  }));
}

let markup;
const browser = useBrowser({
  handle(request, response, next) {
    if (request.url === '/') return sendPage(response, markup);
    if (bundled.has(request.url)) {
      const headers = { 'content-type': 'text/javascript', 'cache-control': 'max-age=3600' };
      return response.writeHead(200, headers).end(bundled.get(request.url));
    }
    // The examples see the package where an application would have it.
    request.url = request.url.replace('/node_modules/cleat-ui/', '/');
    if (existsSync(join(ROOT, request.url))) return next();
    // Whatever an example asks of its application's server, there is none of it.
    response.writeHead(200, { 'content-type': 'application/json' }).end('[]');
  },
});

async function openWith(html, code = '') {
  markup = html;
  await browser.driver.get(`${browser.url}/`);
  const loadsCleatItself = /dist\/(cleat\.min|loader)\.js/.test(html);
  // Firefox's driver would run `import()` in a sandbox of its own.
  if (code || !loadsCleatItself)
    await browser.driver.executeScript('return window.eval(arguments[0])', importOf(code));
  await browser.ready();
}

// Each way to run an example resolves with what it printed.

async function runAlone({ code }) {
  await runInNode(code);
  return globalThis.printed;
}

async function runInPage({ html, code }) {
  await openWith(html, code);
  assert.deepEqual(await complaintsIn(browser.driver), []);
  return browser.driver.executeScript('return window.printed ?? []');
}

async function runInSelenium({ html, code }) {
  await openWith(html);
  await runWithDriver(code, browser.driver);
  assert.deepEqual(await complaintsIn(browser.driver), []);
  return globalThis.printed;
}

async function runInPlaywright({ html, code }) {
  markup = html;
  const playwright = await startPlaywright();
  try {
    globalThis.page = await playwright.newPage();
    await globalThis.page.goto(`${browser.url}/`);
    await globalThis.page.evaluate(importOf(''));
    await runInNode(code);
    assert.deepEqual(await globalThis.page.evaluate('window.complaints'), []);
    return globalThis.printed;
  } finally {
    await playwright.close();
  }
}

for (const page of PAGES) {
  describe(page, () => {
    for (const example of examples.get(page)) {
      it(`runs the ${example.language} at line ${example.line}`, async () => {
        const printed = (await example.run(example)).map((values) => format(...values));
        assert.deepEqual(printed, example.expected);
      });
    }

    it('links only to files and headings that exist', () => {
      assert.deepEqual(deadLinksIn(ROOT, page), []);
    });
  });
}
