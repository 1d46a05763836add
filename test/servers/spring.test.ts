import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { savesByFetch } from './by-fetch.js';
import { useServer } from './use-server.js';

const { JAVA, SPRING_CLASSPATH } = process.env;
const server = useServer(JAVA, '-cp', SPRING_CLASSPATH, 'test/servers/spring/Orders.java');

describe('Spring’s data binder', () => {
  it('binds no row for the marker of a checkbox that has moved', async () => {
    const lines = await server.openFormset('/order?3');
    await lines.remove(0);
    await lines.moveUp(1);
    assert.equal(await server.save(), 'Saved');
    assert.deepEqual(server.readJson(), [
      { id: 3, sku: 'C', gift: true },
      { id: 2, sku: 'B', gift: false },
    ]);
  });

  it('takes edited, restored and added lines', async () => {
    const lines = await server.openFormset('/order?3');
    await lines.fill(2, { gift: false });
    await lines.remove(1);
    await lines.remove(0);
    await lines.add({ sku: 'X', gift: true });
    await lines.undo();
    await server.save();
    assert.deepEqual(server.readJson(), [
      { id: 1, sku: 'A', gift: true },
      { id: 3, sku: 'C', gift: false },
      { id: null, sku: 'X', gift: true },
    ]);
  });

  it('binds 256 rows and no more, as the manual says', async () => {
    const lines = await server.openFormset('/order?256');
    assert.equal(await server.save(), 'Saved');
    await server.openFormset('/order?256');
    await lines.add({ sku: 'X' });
    assert.match(await server.save(), /^Refused lines\[256\]/);
    assert.equal(server.readJson().length, 256);
  });
});

savesByFetch(server, '/order?3', { message: /must not be blank/ });
