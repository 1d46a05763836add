// The front page, the manual, Docs pages and the toolbar.
import assert from 'node:assert/strict';
import { describe, it, type TestContext } from 'node:test';
import type { Page } from 'playwright-core';
import { readProjectFile } from '../../e2e/support/pages.js';
import { filesUnder } from '../../scripts/lib/shell.mjs';
import {
  DialogHarness,
  FormsetHarness,
  TreeHarness,
} from '../../src/automation/playwright/index.js';
import {
  entries,
  lastMessage,
  previewOf,
  ready,
  SNIPPET_EVENT,
  tell,
  useStorybook,
} from './storybook.js';

const open = useStorybook();

/** Opens a story or a Docs page, and fails the test if its console shows a fault. */
async function visit(test: TestContext, id: string, globals = ''): Promise<Page> {
  const { page, faults } = await open(`${previewOf(id)}&globals=${globals}`);
  test.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await ready(page);
  return page;
}

describe('the front page', () => {
  it('comes first, says what Cleat is and how to install it, and leads to the manual', async (test) => {
    const { page, faults } = await open('/storybook-static/');
    test.after(() => page.close());
    const docs = page.frameLocator('#storybook-preview-iframe');
    await page.locator('.sidebar-header').getByText('Cleat').waitFor();
    await docs.getByText('Cleat is a set of Lit web components').waitFor();
    await docs.getByRole('heading', { name: 'Install' }).waitFor();
    await docs.getByRole('link', { name: 'drafts', exact: true }).click();
    await docs.getByRole('heading', { name: 'Drafts', level: 1 }).waitFor();

    // A link with an anchor scrolls there, and one Back undoes it.
    await docs.getByRole('link', { name: 'a widget' }).click();
    const heading = await docs.locator('#widgets').elementHandle();
    await (await heading!.ownerFrame())!.waitForFunction(
      (it) => it!.getBoundingClientRect().top < innerHeight,
      heading,
    );
    await page.goBack();
    assert.match(page.url(), /storybook-static\/\?path=\/docs\/manual-drafts--docs$/);
    await docs.getByRole('heading', { name: 'Drafts', level: 1 }).waitFor();
    assert.deepEqual(faults, []);
  });

  it('has every page of the manual, with its code as written and no dead link or picture', async (test) => {
    const page = await visit(test, 'cleat--docs');
    const linked = new Set<string>();
    async function check(file: string): Promise<void> {
      const { links, texts } = await page.locator('#storybook-docs').evaluate(async (docs) => {
        // This rejects for a picture that does not load.
        await Promise.all([...docs.querySelectorAll('img')].map((it) => it.decode()));
        return {
          links: [...docs.querySelectorAll('a')].map((it) => it.href),
          texts: [...docs.querySelectorAll('code')].map((it) => it.textContent),
        };
      });
      for (const link of links) linked.add(link);
      const prose = readProjectFile(file).replace(/^```[^]*?^```|<!--.*-->/gm, '');
      const written = [...prose.matchAll(/`([^`]+)`/g)].map(([, it]) => it.replaceAll('\\|', '|'));
      assert.deepEqual(
        written.filter((it) => !texts.includes(it)),
        [],
        file,
      );
    }
    await check('README.md');
    await page
      .locator('pre', { hasText: /^wizard = WizardHarness/ })
      .first()
      .waitFor();
    for (const file of [...filesUnder('docs', '.md'), ...filesUnder('examples', '.md')]) {
      const [, heading] = /^# (.+)/m.exec(readProjectFile(file))!;
      const folder = file.startsWith('docs') ? 'Manual' : 'Manual/Examples';
      const entry = entries.find(({ title }) => title === `${folder}/${heading}`);
      assert.ok(entry, file);
      const selection = { storyId: entry.id, viewMode: 'docs' };
      await page.evaluate(
        (it) => __STORYBOOK_ADDONS_CHANNEL__.emit('setCurrentStory', it),
        selection,
      );
      await page.getByRole('heading', { level: 1 }).getByText(heading, { exact: true }).waitFor();
      await check(file);
    }
    const ids = [...linked].flatMap((link) => /path=\/\w+\/([\w-]+)/.exec(link)?.[1] ?? []);
    const sources = [...linked].filter((link) => link.includes('/source/'));
    assert.ok(ids.length > 20 && sources.length > 5);
    assert.deepEqual(
      ids.filter((id) => !entries.some((it) => it.id === id)),
      [],
    );
    for (const link of sources) assert.ok((await page.request.get(link)).ok(), link);
  });
});

describe('a laptop’s screen', () => {
  it('shows the code of a story with no controls, a whole playground, and described controls', async (test) => {
    const { page, faults } = await open('/storybook-static/?path=/story/start--clean-up-a-project');
    test.after(() => page.close());
    await page.setViewportSize({ width: 1280, height: 800 });
    const panel = page.locator('#storybook-panel-root');
    await panel.getByText('<!doctype html>').waitFor();

    await page.getByRole('button', { name: 'Message', exact: true }).click();
    await page.getByRole('link', { name: 'Playground' }).click();
    const story = page.frameLocator('#storybook-preview-iframe');
    const lastRow = story.locator('.results tbody tr').last();
    await lastRow.locator('[data-ready]').first().waitFor();
    assert.ok(await lastRow.evaluate((it) => it.getBoundingClientRect().bottom <= innerHeight));
    const cutOff = await story
      .locator('.playground :is(input, textarea)')
      .evaluateAll((all) =>
        all.map((it) => it.scrollWidth > it.clientWidth || it.scrollHeight > it.clientHeight),
      );
    assert.deepEqual(cutOff, [false, false, false, false]);

    await page.getByRole('link', { name: 'Plurals', exact: true }).click();
    await panel.getByText('Has screen readers announce the text').waitFor();
    assert.deepEqual(faults, []);
  });

  it('has a description for each control of the wizard', async (test) => {
    const page = await visit(test, 'wizard--basic');
    const { argTypes } = await lastMessage(page, 'storyPrepared');
    const controls = Object.entries(argTypes as Record<string, { description?: string }>);
    assert.ok(controls.length > 5);
    assert.deepEqual(
      controls.filter(([, it]) => !it.description),
      [],
    );
  });
});

describe('a Docs page', () => {
  it('switches its stories and not its prose, and keeps what was typed', async (test) => {
    const page = await visit(test, 'wizard--docs');
    const email = page.locator('[name=email]').first();
    await email.fill('sales@example.com');
    await tell(page, 'updateGlobals', { globals: { language: 'ar', direction: 'rtl' } });
    await page.locator('.cleat-wizard-next').last().getByText('التالي').waitFor();
    const localeOf = (selector: string): Promise<unknown[]> =>
      page
        .locator(selector)
        .first()
        .evaluate((it) => [
          it.closest('[lang]')?.getAttribute('lang'),
          getComputedStyle(it).direction,
        ]);
    assert.deepEqual(await localeOf('cleat-wizard'), ['ar', 'rtl']);
    assert.deepEqual(await localeOf('#storybook-docs h1'), ['en', 'ltr']);
    assert.equal(await email.inputValue(), 'sales@example.com');
  });

  it('runs each script on its own example, and shows its text under "Show code"', async (test) => {
    const page = await visit(test, 'dialog--docs');
    const example = page.locator('.sbdocs-preview', { hasText: 'Export…' });
    await example.getByText('Export…').click();
    await example.getByRole('button', { name: 'CSV' }).click();
    await example.getByText('Closed with csv').waitFor();
    await page.locator('#anchor--dialog--own-buttons').getByText('Show code').click();
    const code = page.locator('pre', { hasText: 'data-cleat-close="csv"' });
    const story = await visit(test, 'dialog--own-buttons');
    assert.equal(await code.textContent(), (await lastMessage(story, SNIPPET_EVENT)).source);
  });
});

describe('a story', () => {
  it('keeps what was typed through every switch, and through a control of an attribute', async (test) => {
    const page = await visit(test, 'wizard--basic');
    await page.getByLabel('Email').fill('sales@example.com');
    const globals = { scheme: 'dark', language: 'de', direction: 'rtl', hooks: 'on' };
    await tell(page, 'updateGlobals', { globals });
    const updatedArgs = { nextLabel: `"On" & 'up' <b>`, cancelable: true };
    await tell(page, 'updateStoryArgs', { storyId: 'wizard--basic', updatedArgs }, SNIPPET_EVENT);
    assert.equal(await page.getByLabel('Email').inputValue(), 'sales@example.com');
    assert.equal(await page.locator('.cleat-wizard-next').innerText(), updatedArgs.nextLabel);
    const { source } = await lastMessage(page, SNIPPET_EVENT);
    assert.match(String(source), /cancelable\s+next-label="&quot;On&quot; &amp; 'up' &lt;b>"/);
  });

  it('runs its script again for a control of its data', async (test) => {
    const page = await visit(test, 'repeat--basic');
    await tell(
      page,
      'updateStoryArgs',
      { storyId: 'repeat--basic', updatedArgs: { lines: 5 } },
      SNIPPET_EVENT,
    );
    assert.equal(await page.locator('.cleat-repeat-item').count(), 5);
    assert.match(String((await lastMessage(page, SNIPPET_EVENT)).source), /order\(5\)/);
  });

  for (const id of ['wizard--branching', 'tree--editing', 'formset--django']) {
    it(`${id} has no hook's name over a button's label`, async (test) => {
      const page = await visit(test, id, 'hooks:on');
      await page.locator('.hook-name').first().waitFor();
      const covered = await page
        .locator('#storybook-root button:visible')
        .evaluateAll(async (buttons) => {
          await new Promise(requestAnimationFrame);
          const tags = [...document.querySelectorAll('.hook-name')].map((it) =>
            it.getBoundingClientRect(),
          );
          return buttons
            .filter((it) => it.innerText)
            .map((button) => {
              const range = new Range();
              range.selectNodeContents(button);
              const { left, right, top, bottom } = range.getBoundingClientRect();
              return tags.some(
                (it) => it.left < right && left < it.right && it.top < bottom && top < it.bottom,
              );
            });
        });
      assert.deepEqual([...new Set(covered)], [false]);
    });
  }

  for (const name of ['django', 'rails', 'table', 'nested', 'in-a-wizard']) {
    it(`formset--${name} moves and resets its rows`, async (test) => {
      const page = await visit(test, `formset--${name}`);
      const formset = await FormsetHarness.find(page);
      const names = async (): Promise<unknown[]> =>
        (await formset.values()).map((row) => row.product ?? row.Product ?? row.label);
      const [first, second] = await names();
      await formset.moveDown(0);
      assert.deepEqual(await names(), [second, first]);
      await page.getByRole('button', { name: 'Reset' }).click();
      assert.deepEqual(await names(), [first, second]);
    });
  }

  it('names the locked file that keeps a folder', async (test) => {
    const page = await visit(test, 'tree--server-in-step');
    const tree = await TreeHarness.find(page);
    await tree.select(1);
    await tree.removeSelected();
    await (await DialogHarness.find(page)).accept();
    assert.match(await tree.error(), /Nothing was removed\. Locked: Lease\.pdf\./);
  });

  it('keeps English plurals and ordinals English under another language', async (test) => {
    const formatters = await visit(test, 'message--formatters', 'language:ru');
    await formatters.getByText('Your 22nd order').waitFor();
    const plurals = await visit(test, 'message--plurals', 'language:ru&args=count:21');
    await plurals.getByText('21 records deleted').waitFor();
    const children = await visit(test, 'template--children', 'language:fr&args=comments:0');
    await children.getByText('0 comments').waitFor();
  });
});
