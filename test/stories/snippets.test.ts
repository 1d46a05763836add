// Saves each story's code as a page, and uses it beside the story.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import type { Locator, Page } from 'playwright-core';
import {
  entries,
  lastMessage,
  previewOf,
  ready,
  SNIPPET_EVENT,
  useStorybook,
  type Tab,
} from './storybook.js';

const open = useStorybook();
const stories = entries.filter(({ type, tags }) => type === 'story' && !tags.includes('journey'));

const ANSWERS: Record<string, string> = { email: 'sales@example.com', number: '2' };
const MOST_PRESSES = 40;

/** Roles, names, states and values. */
async function shownIn(page: Page): Promise<string> {
  await ready(page);
  return page.locator('body').ariaSnapshot();
}

/** What a person can reach, which is only the dialog while one is open. */
async function scopeOf(page: Page): Promise<Locator> {
  const dialogs = page.locator('cleat-dialog[open]');
  return (await dialogs.count()) > 0 ? dialogs.last() : page.locator('body');
}

/** Answers the required fields and selects a row, so that the buttons have something to act on. */
async function prepare(page: Page): Promise<void> {
  const scope = await scopeOf(page);
  const fields = await scope.locator('input[required]:enabled:visible').all();
  for (const [at, field] of fields.entries()) {
    if ((await field.inputValue()) !== '') continue;
    const type = (await field.getAttribute('type')) ?? 'text';
    await field.fill(type === 'date' ? `2030-01-1${at}` : (ANSWERS[type] ?? 'Example'));
  }
  const tree = scope.locator('cleat-tree:has(.cleat-tree-remove:visible):not(:has(input:focus))');
  const row = tree.locator('.cleat-tree-row').nth(2);
  const hasSelection = (await tree.locator('[aria-selected=true]').count()) > 0;
  if (!hasSelection && (await row.count()) > 0) await row.locator('.cleat-tree-label').click();
  await ready(page);
}

const controlsIn = (scope: Locator): Locator =>
  scope.locator(':is(button, input[type=checkbox][id]):enabled:not([aria-disabled=true]):visible');

/** Each kind of control has one name, whichever row it is in. */
const namesOf = (controls: Locator): Promise<{ name: string; isAuthors: boolean }[]> =>
  controls.evaluateAll((all) =>
    all.map((it) => {
      const place = it.closest('cleat-wizard')?.page ?? '';
      const kind = it.id || it.dataset.cleatAction || it.className || it.textContent;
      const isAuthors = !it.matches('[class*=cleat-], [type=reset]');
      return { name: `${place} ${kind}`.trim(), isAuthors };
    }),
  );

/** What leaves a page or a dialog comes after the controls that are on it. */
const rankOf = (name: string): number =>
  [/reset/i, /next|accept|finish/, /step|back|change|cancel|close/].findLastIndex((it) =>
    it.test(name),
  );

async function pressEveryButton(story: Page, pasted: Page): Promise<string[]> {
  const pressed: string[] = [];
  const both = <T>(act: (page: Page) => Promise<T>): Promise<T[]> =>
    Promise.all([story, pasted].map(act));
  for (;;) {
    await both(prepare);
    const controls = await namesOf(controlsIn(await scopeOf(story)));
    const [next] = controls
      .filter(({ name }) => !pressed.includes(name))
      .sort((a, b) => rankOf(a.name) - rankOf(b.name));
    if (!next) break;
    assert.ok(pressed.push(next.name) < MOST_PRESSES, `There is no end to ${pressed}`);
    const before = next.isAuthors && (await shownIn(pasted));
    const [inStory, inPasted] = await both(async (page) => {
      await controlsIn(await scopeOf(page))
        .nth(controls.indexOf(next))
        .click();
      return shownIn(page);
    });
    assert.equal(inPasted, inStory, `They differ after ${pressed.join(', ')}`);
    if (before) assert.notEqual(inPasted, before, `"${next.name}" did nothing`);
  }
  // A question is outside its story, and would stay open over the next one.
  await story.keyboard.press('Escape');
  return pressed;
}

/** These guards never answer, so the page is ready only when each has been stopped. */
async function startEndlessGuards(page: Page): Promise<string[]> {
  const pressed = ['Next', 'Remove', 'Add', 'Rename', 'Save'];
  for (const name of pressed) await page.getByRole('button', { name }).click();
  const ways = 'dialog-stop dialog-cancel wizard-stop tree-stop formset-stop'.split(' ');
  for (const hook of ways) await page.locator(`.cleat-${hook}`).click();
  await ready(page);
  return pressed;
}

let storyTab: Tab | undefined;

/** Goes to a story as the sidebar does, which is much quicker than loading Storybook anew. */
async function showStory(id: string): Promise<{ story: Tab; source: unknown }> {
  const story = (storyTab ??= await open(previewOf('cleat--docs')));
  await lastMessage(story.page, 'docsRendered');
  story.faults.length = 0;
  const source = await story.page.evaluate(
    ([storyId, event]) =>
      new Promise((resolve) => {
        __STORYBOOK_ADDONS_CHANNEL__.on(
          event,
          ({ id, source }) => id === storyId && resolve(source),
        );
        __STORYBOOK_ADDONS_CHANNEL__.emit('setCurrentStory', { storyId, viewMode: 'story' });
      }),
    [id, SNIPPET_EVENT],
  );
  return { story, source };
}

let presses = 0;

for (const { id, tags } of stories) {
  it(`${id} works as a page of its own`, async (test) => {
    const { story, source } = await showStory(id);
    const pasted = await open('/blank.html', String(source));
    test.after(() => pasted.page.close());

    assert.equal(await pasted.page.evaluate(() => document.compatMode), 'CSS1Compat');
    const shown = await shownIn(story.page);
    assert.notEqual(shown, '');
    assert.equal(await shownIn(pasted.page), shown);
    const pressed = await (tags.includes('slow')
      ? startEndlessGuards(pasted.page)
      : pressEveryButton(story.page, pasted.page));
    if (/^ *- button (?!.*\[disabled\])/m.test(shown)) assert.ok(pressed.length > 0);
    presses += pressed.length;

    assert.equal(
      pasted.faults.length,
      story.faults.length,
      [...pasted.faults, ...story.faults].join('\n'),
    );
    if (tags.includes('bad-input')) assert.match(pasted.faults.join(), /cleat-[\w-]+>/);
    else assert.deepEqual(pasted.faults, []);
  });
}

it('has pressed buttons', (test) => {
  test.diagnostic(`${stories.length} snippets, ${presses} buttons`);
  assert.ok(presses > stories.length);
});
