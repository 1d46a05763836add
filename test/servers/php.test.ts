import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { savesByFetch } from './by-fetch.js';
import { usePhp } from './use-server.js';

const server = usePhp('test/servers/php/order.php');

describe('plain PHP', () => {
  it('takes edited, removed and added lines', async () => {
    const lines = await server.openFormset('/order');
    await lines.remove(0);
    await lines.fill(1, { sku: 'C2' });
    await lines.add({ sku: 'X' });
    assert.equal(await server.save(), 'Saved');
    assert.deepEqual(server.readJson(), [
      { id: 2, sku: 'B' },
      { id: 3, sku: 'C2' },
      { id: 101, sku: 'X' },
    ]);
  });

  it('deletes nothing when max_input_vars has cut the form short', async () => {
    const lines = await server.openFormset('/order?count=600');
    const before = server.readJson();
    await lines.remove(0);
    assert.match(await server.save(), /did not arrive whole/);
    assert.deepEqual(server.readJson(), before);
  });

  it('keeps a line that someone else added after the page was rendered', async () => {
    const { driver } = server;
    const lines = await server.openFormset('/order');
    const firstTab = await driver.getWindowHandle();
    await driver.switchTo().newWindow('tab');
    await (await server.openFormset('/order')).add({ sku: 'Theirs' });
    await server.save();
    await driver.close();
    await driver.switchTo().window(firstTab);
    await lines.remove(0);
    await server.save();
    assert.deepEqual(
      server.readJson().map((line) => line.sku),
      ['B', 'C', 'Theirs'],
    );
  });
});

savesByFetch(server, '/order', { message: /Enter an SKU/ });
