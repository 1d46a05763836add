import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { savesByFetch } from './by-fetch.js';
import { usePhp } from './use-server.js';

const server = usePhp('test/servers/symfony/order.php');
const savedLines = () => server.readJson().map(({ id, sku }) => [id, sku]);

describe('Symfony’s CollectionType', () => {
  it('takes edited, removed and added lines', async () => {
    const lines = await server.openFormset('/order');
    await lines.remove(0);
    await lines.fill(1, { sku: 'C2' });
    await lines.add({ sku: 'X' });
    assert.equal(await server.save(), 'Saved');
    assert.deepEqual(savedLines(), [
      [2, 'B'],
      [3, 'C2'],
      [101, 'X'],
    ]);
  });

  for (const [source, query] of Object.entries({ 'next-index': '', 'the tab': '?unstated' })) {
    it(`never writes a new line over a removed one after an error, told by ${source}`, async () => {
      const lines = await server.openFormset(`/order${query}`);
      await lines.remove(2);
      await lines.fill(0, { sku: '' });
      assert.match(await server.save(), /should not be blank/);
      await lines.fill(0, { sku: 'A2' });
      await lines.add({ sku: 'X' });
      assert.equal(await server.save(), 'Saved');
      assert.deepEqual(savedLines(), [
        [1, 'A2'],
        [2, 'B'],
        [101, 'X'],
      ]);
    });
  }
});

savesByFetch(server, '/order', { message: /should not be blank/ });
