// Runs the file that the recorder writes as it stands, in each language.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { startPlaywright } from '../../e2e/support/playwright.js';
import { codeOf, startRecording, stopRecording } from '../../e2e/support/recording.js';
import { serve } from '../../scripts/lib/serve.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';
import { waitUntilReady } from '../../src/automation/playwright/index.js';
import { LANGUAGES, runOnFiles } from './replayers.js';

const AWKWARD = `"'\\u000a \${x} {y} */ \`é\u2028😀\nend\\`;
const PAGE = `<!doctype html><meta charset="utf-8"><script type="module" src="/dist/cleat.min.js"></script>
  <form action="/sent">
    <textarea name="note"></textarea><input name="town"><input type="checkbox" name="gift">
    <select name="size"><option>S<option>L</select>
    <cleat-wizard label="Order">
      <cleat-wizard-page name="one" label="One"><textarea name="text"></textarea><input type="password" name="password"></cleat-wizard-page>
      <cleat-wizard-page name="two" label="Two">
        <cleat-tree name="rows" label="Rows" reorderable items='[{"label":"a"},{"label":"b"}]'></cleat-tree>
      </cleat-wizard-page>
    </cleat-wizard>
  </form>`;

const SOUND_PAGE = `<!doctype html><button>Ask</button><output></output><script>
  document.querySelector('button').onclick = async () => {
    const { ok, redirected } = await fetch('/answer');
    document.querySelector('output').value = ok && !redirected ? 'Hello' : 'Could not ask';
  };</script>`;

/** JUnit's launcher is no dependency of the client, so this calls the test's one method. */
const JAVA_MAIN =
  'class Main { public static void main(String[] args) { new RecordedTest().recordedJourney(); } }';

const inNode = (code: string) =>
  runOnFiles({ 'recorded.mjs': code }, process.execPath, 'recorded.mjs');
const RUNNERS = {
  selenium: inNode,
  playwright: inNode,
  python: (code) =>
    runOnFiles({ 'test_it.py': code }, process.env.PYTHON_CLIENT, '-m', 'pytest', '-q'),
  java: (code) =>
    runOnFiles(
      { 'Main.java': code.replace('class RecordedTest', `${JAVA_MAIN}\n$&`) },
      'java',
      ...['--class-path', process.env.JAVA_CLIENT, 'Main.java'],
    ),
};

describe('a recorded file', { concurrency: 2 }, () => {
  const code = {};
  const shaken = {};
  /** What each run has sent, by the name in its page's address. */
  const sent = new Map<string, string>();
  const opened: string[] = [];
  let server;

  function handle({ url, headers }, response, next) {
    if (url.startsWith('/dist/')) return next();
    if (url.startsWith('/hello/')) {
      opened.push(url);
      return response.writeHead(200, { 'content-type': 'text/html' }).end(SOUND_PAGE);
    }
    if (url.startsWith('/sent')) sent.set(headers.referer.split('/').at(-1), url);
    response
      .writeHead(200, { 'content-type': 'text/html' })
      .end(url.startsWith('/sent') ? 'Thanks' : PAGE);
  }

  before(async () => {
    Object.assign(process.env, { PASSWORD: 'hunter2', SE_OFFLINE: 'true', SE_AVOID_STATS: 'true' });
    server = await serve(ROOT, { handle });
    const browser = await startPlaywright();
    try {
      const page = await browser.newPage();
      await page.goto(`${server.url}/person`);
      await waitUntilReady(page);
      await startRecording(page);
      for (const name of ['note', 'text']) await page.fill(`[name=${name}]`, AWKWARD);
      await page.fill('[name=town]', 'Cowes');
      await page.check('[name=gift]');
      await page.selectOption('[name=size]', 'L');
      await page.fill('[name=password]', 'hunter2');
      await page.click('.cleat-wizard-next');
      await page.click('[data-id=a]');
      for (const key of ['Alt+ArrowDown', 'Control+a']) await page.keyboard.press(key);
      await page.click('.cleat-wizard-finish');
      await page.waitForURL(/sent/);
      await startRecording(page);
      await stopRecording(page);
      for (const language of LANGUAGES) code[language] = await codeOf(page, language, false);

      await page.goto(`${server.url}/hello/person`);
      await startRecording(page);
      await page.click('button');
      await stopRecording(page);
      for (const it of LANGUAGES)
        shaken[it] = await page.evaluate(`recording.toCode('${it}', { shake: true })`);
    } finally {
      await browser.close();
    }
  });
  after(() => server.close());

  for (const language of LANGUAGES) {
    it(`sends in ${language} what the person sent, with the password from the environment`, async () => {
      assert.doesNotMatch(code[language], /hunter2/);
      await RUNNERS[language](code[language].replace('/person', `/${language}`));
      assert.match(sent.get('person'), /%F0%9F%98%80.*hunter2.*rows=b&rows=a/);
      assert.equal(sent.get(language), sent.get('person'));
    });

    it(`is shaken in ${language}, twice undisturbed and once with each disturbance of a read`, async () => {
      await RUNNERS[language](shaken[language].replace('/person', `/${language}`));
      assert.equal(opened.filter((url) => url === `/hello/${language}`).length, 5);
    });
  }
});
