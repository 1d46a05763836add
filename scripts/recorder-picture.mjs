// Records a short journey on the README's wizard, saves a picture of it, and prints the test.
import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { chromeArguments, findChrome } from './lib/chrome.mjs';
import { serve } from './lib/serve.mjs';
import { ROOT } from './lib/shell.mjs';

process.chdir(ROOT);
const [, markup] = readFileSync('README.md', 'utf8').match(/```html\n([^`]*<cleat-wizard[^`]*)```/);
const server = await serve(ROOT, {
  handle({ url }, response, next) {
    if (url !== '/') return next();
    response.writeHead(200, { 'content-type': 'text/html' });
    response.end(markup.replace('node_modules/cleat-ui', ''));
  },
});
const browser = await chromium.launch({
  executablePath: findChrome().browser,
  args: chromeArguments(),
});
try {
  const page = await browser.newPage({
    viewport: { width: 400, height: 360 },
    deviceScaleFactor: 2,
  });
  await page.goto(server.url);
  await page.addStyleTag({ content: 'body { margin: 16px; font: 14px system-ui, sans-serif }' });
  await page.evaluate(
    `import('/dist/recorder.min.js').then((it) => void (window.recorder = it).showRecorder())`,
  );
  await page.click('.cleat-recorder-start');
  await page.locator('[name=name]').pressSequentially('Website');
  await page.click('.cleat-wizard-next');
  await page.click('[data-id="a.log"]');
  await page.click('[data-id="b.log"]', { modifiers: ['Control'] });
  await page.click('.cleat-tree-remove');
  await page.screenshot({ path: 'docs/recording.png' });
  console.log(
    await page.evaluate(`{
    const recording = recorder.record();
    recording.stop();
    recording.toCode('python', { fragment: true });
  }`),
  );
} finally {
  await browser.close();
  server.close();
}
