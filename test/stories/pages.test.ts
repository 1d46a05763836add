// The front page, the manual, Docs pages and the toolbar.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it, type TestContext } from 'node:test';
import type { Page } from 'playwright-core';
import { readProjectFile } from '../../e2e/support/pages.js';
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
    assert.deepEqual(faults, []);
  });

  it('has every page of the manual, with no dead link or picture', async (test) => {
    const page = await visit(test, 'cleat--docs');
    const linked = new Set<string>();
    async function noteLinks(): Promise<void> {
      const links = await page.locator('#storybook-docs').evaluate(async (docs) => {
        // This rejects for a picture that does not load.
        await Promise.all([...docs.querySelectorAll('img')].map((it) => it.decode()));
        return [...docs.querySelectorAll('a')].flatMap(
          (it) => /path=\/\w+\/([\w-]+)/.exec(it.href)?.[1] ?? [],
        );
      });
      for (const id of links) linked.add(id);
    }
    await noteLinks();
    for (const name of readdirSync('docs').filter((it) => it.endsWith('.md'))) {
      const [, heading] = /^# (.+)/m.exec(readProjectFile(`docs/${name}`))!;
      const entry = entries.find(({ title }) => title === `Manual/${heading}`);
      assert.ok(entry, name);
      const selection = { storyId: entry.id, viewMode: 'docs' };
      await page.evaluate(
        (it) => __STORYBOOK_ADDONS_CHANNEL__.emit('setCurrentStory', it),
        selection,
      );
      await page.getByRole('heading', { level: 1 }).filter({ hasText: heading }).waitFor();
      await noteLinks();
    }
    assert.ok(linked.size > 20);
    assert.deepEqual(
      [...linked].filter((id) => !entries.some((it) => it.id === id)),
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
