import assert from 'node:assert/strict';
import { it } from 'node:test';
import { AXE, FIND_VIOLATIONS } from '../../e2e/support/axe.js';
import { entries, lastMessage, previewOf, useStorybook } from './storybook.js';

const open = useStorybook();
const elements = entries.filter(({ type, tags }) => type === 'docs' && tags.includes('autodocs'));

for (const { id, title } of elements) {
  it(`plays a journey through the ${title}, which ends on a page that passes axe`, async (test) => {
    const { page, faults } = await open(previewOf(`journeys--${id.replace('--docs', '')}`));
    test.after(() => page.close());
    const { status } = await lastMessage(page, 'storyFinished');
    assert.deepEqual({ status, faults }, { status: 'success', faults: [] });
    await page.evaluate(AXE);
    assert.deepEqual(await page.evaluate(FIND_VIOLATIONS), []);
  });
}

it('leaves every other story untouched', () => {
  const played = entries.filter(({ type, tags }) => type === 'story' && tags.includes('play-fn'));
  assert.deepEqual([...new Set(played.map(({ title }) => title))], ['Journeys']);
  assert.equal(played.length, elements.length);
});

it('lets a visitor step through a journey', async () => {
  const { page } = await open('/storybook-static/?path=/story/journeys--tree');
  const rows = page.frameLocator('#storybook-preview-iframe').locator('.cleat-tree-row');
  await page.getByText('Pass', { exact: true }).waitFor();
  await page.getByRole('button', { name: 'Go to start' }).click();
  await rows.getByText('LICENSE').waitFor();
  assert.equal(await rows.getByText('manual.md').count(), 0);
  await page.getByRole('button', { name: 'Go forward' }).click();
  await rows.getByText('manual.md').waitFor();
});
