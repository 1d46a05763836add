// Runs the examples in the manual. A script runs on the page of the HTML before it, or in Node if
// there is none or it drives a browser.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { filesUnder, ROOT } from '../scripts/lib/shell.mjs';
import { blocksIn, runInNode, runWithDriver, runWithPage } from './support/examples.js';
import { complaintsIn, readProjectFile, sendPage } from './support/pages.js';
import { startPlaywright } from './support/playwright.js';
import { useBrowser } from './support/session.js';

const PAGES = ['README.md', 'ARCHITECTURE.md', 'CONTRIBUTING.md', ...filesUnder('docs', '.md')];

let example;
const browser = useBrowser({
  handle(request, response, next) {
    if (request.url === '/') return sendPage(response, example.html);
    if (request.url === '/example.js') {
      return response.writeHead(200, { 'content-type': 'text/javascript' }).end(example.script);
    }
    // The examples see the package where an application would have it.
    request.url = request.url.replace('/node_modules/cleat-ui/', '/');
    if (existsSync(join(ROOT, request.url))) return next();
    // Whatever an example asks of its application's server, there is none of it.
    response.writeHead(200, { 'content-type': 'application/json' }).end('[]');
  },
});

async function openWith(html, code = '') {
  const { outputFiles } = await build({
    stdin: { contents: `import 'cleat-ui';\n${code}`, resolveDir: ROOT, loader: 'jsx' },
    alias: { vue: 'vue/dist/vue.esm-browser.prod.js' },
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    write: false,
  });
  example = { html, script: outputFiles[0].text };
  await browser.driver.get(`${browser.url}/`);
  await browser.driver.executeScript(`return import('/example.js').then(() => {})`);
  await browser.ready();
}

async function runInPlaywright(html, code) {
  await openWith(html);
  const playwright = await startPlaywright();
  try {
    const page = await playwright.newPage();
    await page.goto(`${browser.url}/`);
    await page.evaluate(`import('/example.js').then(() => {})`);
    await runWithPage(code, page);
    assert.deepEqual(await page.evaluate('window.complaints'), []);
  } finally {
    await playwright.close();
  }
}

async function run({ language, code, html }) {
  if (language === 'html') await openWith(code);
  else if (html === undefined) return runInNode(code);
  else if (code.includes('cleat-ui/playwright')) return runInPlaywright(html, code);
  else if (!/selenium|\bdriver\b/.test(code)) await openWith(html, code);
  else {
    await openWith(html);
    await runWithDriver(code, browser.driver);
  }
  assert.deepEqual(await complaintsIn(browser.driver), []);
}

for (const page of PAGES) {
  describe(page, () => {
    const text = readProjectFile(page);
    for (const block of blocksIn(text)) {
      it(`runs the ${block.language} at line ${block.line}`, () => run(block));
    }

    it('links only to files that exist', () => {
      const targets = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, path]) => path);
      assert.deepEqual(
        targets.filter((path) => !existsSync(join(ROOT, dirname(page), path))),
        [],
      );
    });
  });
}
