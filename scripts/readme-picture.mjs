// Opens the README's first page on its sample server, and saves a picture of it. Build first.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { FormHarness, TableHarness } from '../dist/automation/playwright/index.js';
import { chromeArguments, findChrome } from './lib/chrome.mjs';
import { startQuickStart } from './lib/quick-start.mjs';
import { ROOT } from './lib/shell.mjs';

const FOLDER = '.cache/readme-picture';

process.chdir(ROOT);
mkdirSync(FOLDER, { recursive: true });
const [, markup] = readFileSync('README.md', 'utf8').match(/```html\n([^]*?)```/);
writeFileSync(`${FOLDER}/index.html`, markup);
const browser = await chromium.launch({
  executablePath: findChrome().browser,
  args: chromeArguments(),
});
const server = await startQuickStart(ROOT, FOLDER);
try {
  const page = await browser.newPage({
    viewport: { width: 820, height: 400 },
    deviceScaleFactor: 1.5,
  });
  await page.goto(server.url);
  // Fewer rows, so that the picture fits the README's first screen.
  await page.addStyleTag({ content: ':root { --cleat-tree-max-height: 224px }' });
  const table = await TableHarness.find(page);
  await table.where('amount', { min: 500 });
  await table.select(2, 4);
  const form = await FormHarness.find(page);
  await form.fill({ customer: 'North Quay', amount: 120 });
  await page.mouse.move(0, 0);
  await page.screenshot({ path: 'docs/quick-start/page.png', fullPage: true });
} finally {
  await browser.close();
  server.close();
}
