import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { By } from 'selenium-webdriver';
import { FormsetHarness } from '../../src/automation/selenium/index.js';
import { useServer } from './use-server.js';

const server = useServer(process.env.RUBY, 'test/servers/rails.rb');

const savedLines = () => server.select('select id, sku from lines order by position');
const savedNotes = () =>
  server.select('select sku, text from notes left join lines on lines.id = line_id order by text');

async function open() {
  await server.driver.get(`${server.url}/order`);
  return FormsetHarness.find(server.driver, '#lines');
}

/** Submits, and waits for the page that answers. */
async function save() {
  const { driver } = server;
  await driver.executeScript('window.isOld = true');
  await driver.findElement(By.id('save')).click();
  await driver.wait(() => driver.executeScript('return !window.isOld'), 30_000);
}

describe('Active Record’s nested attributes', () => {
  it('take edited, removed, added and reordered lines, by way of an error', async () => {
    const lines = await open();
    const before = savedLines();
    await lines.fill(0, { sku: 'A2' });
    await lines.fill(1, { sku: '' });
    await lines.remove(1);
    for (const sku of ['X', 'Y', '']) await lines.add({ sku });
    await lines.remove(3);
    await lines.undo();
    await lines.remove(2);
    for (const index of [3, 2]) await lines.moveUp(index);
    await save();

    assert.deepEqual(savedLines(), before);
    const skus = (await lines.values()).map((line) => line.sku);
    assert.deepEqual(skus, ['A2', '', 'C', 'Y']);
    await lines.fill(1, { sku: 'Z' });
    await save();
    assert.deepEqual(savedLines(), [
      [1, 'A2'],
      [4, 'Z'],
      [3, 'C'],
      [5, 'Y'],
    ]);
  });

  it('take notes nested in saved and in new lines', async () => {
    const lines = await open();
    const notesOf = (row) => FormsetHarness.find(row);
    const [a, b] = await lines.rows();
    await (await notesOf(a)).remove(0);
    await (await notesOf(b)).add({ text: 'Second on B' });
    await lines.remove(2);
    await (await notesOf(await lines.add({ sku: 'X' }))).add({ text: 'On X' });
    await save();
    assert.deepEqual(savedNotes(), [
      ['B', 'On B'],
      ['X', 'On X'],
      ['B', 'Second on B'],
    ]);
  });
});
