// Records a monkey on the stories, replays that on fresh pages, and compares where both ended.
// `RECORDER_SEED`, `RECORDER_STORIES` and `RECORDER_ACTIONS` give another run.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { readProjectFile } from '../../e2e/support/pages.js';
import { startPlaywright } from '../../e2e/support/playwright.js';
import { codeOf, startRecording, stopRecording } from '../../e2e/support/recording.js';
import { serve } from '../../scripts/lib/serve.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';
import { monkey } from './monkey.js';
import { LANGUAGES, OPENED, REPLAYERS, STATE } from './replayers.js';

const { RECORDER_SEED = '1', RECORDER_STORIES = '6', RECORDER_ACTIONS = '14' } = process.env;
const seed = Number(RECORDER_SEED);

const stories: string[] = Object.values(
  JSON.parse(readProjectFile('storybook-static/index.json')).entries,
)
  .filter(
    ({ type, tags }) => type === 'story' && !['bad-input', 'slow'].some((it) => tags.includes(it)),
  )
  .map(({ id }) => id);

/** One story of each family, then a second of each, and so on. The seed says which comes first. */
function inTurns(ids: string[]): string[] {
  const familyOf = (id: string): string[] =>
    ids.filter((it) => it.split('--')[0] === id.split('--')[0]);
  const turnOf = (id: string): number =>
    (familyOf(id).indexOf(id) + seed - 1) % familyOf(id).length;
  return ids.toSorted((a, b) => turnOf(a) - turnOf(b) || familyOf(b).length - familyOf(a).length);
}

describe('a random recording', { concurrency: 2 }, () => {
  const recordings = [];
  let server;

  before(async () => {
    server = await serve(ROOT);
    const browser = await startPlaywright();
    try {
      const page = await browser.newPage();
      for (const story of inTurns(stories)) {
        if (recordings.length === Number(RECORDER_STORIES)) break;
        const url = `${server.url}/storybook-static/iframe.html?viewMode=story&id=${story}`;
        await page.goto(url);
        await page.evaluate(OPENED);
        const start = await page.evaluate(STATE);
        await startRecording(page);
        const done = await monkey(
          page,
          seed * 1000 + stories.indexOf(story),
          Number(RECORDER_ACTIONS),
        );
        await stopRecording(page);
        const state = await page.evaluate(STATE);
        const code = {};
        for (const language of LANGUAGES) code[language] = await codeOf(page, language);
        if (done.length > 0)
          recordings.push({ story, url, done, state, code, hasChanged: state !== start });
      }
    } finally {
      await browser.close();
    }
  });
  after(() => server.close());

  for (const language of LANGUAGES) {
    it(`ends in the same state when it is replayed in ${language}`, async (test) => {
      assert.ok(recordings.filter((it) => it.hasChanged).length > recordings.length / 2);
      const states = await REPLAYERS[language](
        recordings.map(({ url, code }) => ({ url, code: code[language] })),
      );
      const differences = recordings.flatMap(({ story, done, code, state }, at) =>
        states[at] === state
          ? []
          : [
              `${story}: ${done.join(', ')}\n${code[language]}recorded: ${state}\nreplayed: ${states[at]}`,
            ],
      );
      test.diagnostic(`${recordings.length - differences.length} of ${recordings.length} stories`);
      if (differences.length > 0) assert.fail(differences.join('\n\n'));
    });
  }
});
