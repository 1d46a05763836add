import assert from 'node:assert/strict';
import { it } from 'node:test';
import { entries, useStorybook } from './storybook.js';

const open = useStorybook();

it('records a story in Storybook’s panel', async () => {
  const story = entries.find(({ id }) => /tree--(?!docs)/.test(id)).id;
  const { page } = await open(`/storybook-static/index.html?path=/story/${story}`);
  const firstRow = page
    .frameLocator('#storybook-preview-iframe')
    .locator('.cleat-tree-row')
    .first();
  await firstRow.waitFor();
  await page.getByRole('tab', { name: 'Recorder' }).click();
  const panel = page.getByRole('region', { name: 'Recorder', exact: true });
  await panel.getByRole('button', { name: 'Start' }).click();
  await panel.getByText('Recording…').waitFor();
  await firstRow.locator('.cleat-tree-label').click();
  await panel.getByRole('button', { name: 'Stop' }).click();
  await panel.getByRole('button', { name: 'Start' }).waitFor();
  await panel.getByLabel('Language').selectOption('java');
  const code = await panel.locator('pre').textContent();
  assert.ok(code.includes(`id=${story}`), code);
  assert.ok(code.includes(`tree.select("${await firstRow.getAttribute('data-id')}");`), code);
});

it('starts afresh after a reload, without the last recording or its draft', async () => {
  const { page } = await open('/storybook-static/index.html?path=/story/formset--in-a-wizard');
  const story = page.frameLocator('#storybook-preview-iframe');
  const rows = story.locator('[data-cleat-row]:visible');
  const panel = page.getByRole('region', { name: 'Recorder', exact: true });
  async function start() {
    await rows.first().waitFor();
    await page.getByRole('tab', { name: 'Recorder' }).click();
    await panel.getByRole('button', { name: 'Start' }).click();
    await panel.getByText('Recording…').waitFor();
  }
  await start();
  const count = await rows.count();
  await story.locator('.cleat-formset-add').first().click();
  await story.locator(':focus').fill('Rope');
  await page.reload();
  await start();
  assert.equal(await rows.count(), count);
  assert.doesNotMatch(await panel.locator('pre').textContent(), /Rope|formset\.add|refresh/);
});
