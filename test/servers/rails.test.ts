import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FormsetHarness } from '../../src/automation/selenium/index.js';
import { savesByFetch } from './by-fetch.js';
import { useServer } from './use-server.js';

const server = useServer(process.env.RUBY, 'test/servers/rails.rb');

const savedLines = () => server.select('select id, sku from lines order by position');
const savedNotes = () =>
  server.select('select sku, text from notes left join lines on lines.id = line_id order by text');

const open = () => server.openFormset('/order', '#lines');
const { save } = server;

describe('Active Record’s nested attributes', () => {
  it('take edited, removed, added and reordered lines, by way of an error', async () => {
    const lines = await open();
    const before = savedLines();
    await lines.fill(0, { sku: 'A2' });
    await lines.fill(1, { sku: '' });
    await lines.remove(1);
    for (const sku of ['X', 'Y', '?']) await lines.add({ sku });
    await lines.remove(3);
    await lines.undo();
    await lines.remove(2);
    for (const index of [3, 2]) await lines.moveUp(index);
    await save();

    assert.deepEqual(savedLines(), before);
    const skus = (await lines.values()).map((line) => line.sku);
    assert.deepEqual(skus, ['A2', '?', 'C', 'Y']);
    await lines.fill(1, { sku: 'Z' });
    await save();
    assert.deepEqual(savedLines(), [
      [1, 'A2'],
      [4, 'Z'],
      [3, 'C'],
      [5, 'Y'],
    ]);
  });

  it('reject an untouched new line as all blank, wherever it is moved', async () => {
    const lines = await open();
    await lines.add();
    await lines.add({ sku: 'X' });
    await lines.moveUp(3);
    assert.equal(await save(), 'Saved');
    assert.deepEqual(
      savedLines().map(([, sku]) => sku),
      ['A', 'B', 'C', 'X'],
    );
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

savesByFetch(server, '/order', {
  message: /is invalid/,
  saved: () => savedLines().map(([, sku]) => sku),
});
