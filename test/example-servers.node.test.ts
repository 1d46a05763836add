// People copy the stories' servers, so each must check `from` and honour the key.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { memorySource } from '../stories/examples/catalogue/memory-source.js';
import { FileServer } from '../stories/examples/tree/file-server.js';

const at = (label, parent = null) => ({ parent, index: 0, before: null, label });
const rename = (id, from, to) => ({ id, op: 'update', from: at(from), to: at(to) });

const SERVERS = {
  memorySource() {
    const rows = [
      { id: 1, parent: null, label: 'Contracts' },
      { id: 4, parent: null, label: 'Invoices' },
    ];
    const { save } = memorySource(rows, { nested: true });
    return { save: (key, ...changes) => save({ changes, key }), rows: () => rows };
  },
  FileServer() {
    const server = new FileServer();
    return { save: (key, ...changes) => server.save(changes, key), rows: () => server.rows };
  },
};

for (const [name, start] of Object.entries(SERVERS)) {
  describe(name, { concurrency: true }, () => {
    const labels = ({ rows }) => [1, 4].map((id) => rows().find((row) => row.id === id).label);

    it('stores nothing of a save that did not see the last change', async () => {
      const server = start();
      await server.save('a', rename(1, 'Contracts', 'Deals'));
      const late = server.save('b', rename(4, 'Invoices', 'Bills'), rename(1, 'Contracts', 'Law'));
      await assert.rejects(late, ({ current }) => current.map((it) => it.label).join() === 'Deals');
      assert.deepEqual(labels(server), ['Deals', 'Invoices']);
    });

    it('refuses a change to a row that has been removed', async () => {
      const server = start();
      await server.save('a', { id: 1, op: 'remove', from: at('Contracts'), to: null });
      await assert.rejects(server.save('b', rename(1, 'Contracts', 'Law')), /Someone/);
    });

    it('stores a key once', async () => {
      const server = start();
      await server.save('a', rename(1, 'Contracts', 'Deals'));
      await server.save('b', rename(1, 'Deals', 'Contracts'));
      await server.save('a', rename(1, 'Contracts', 'Deals'));
      assert.deepEqual(labels(server), ['Contracts', 'Invoices']);
    });
  });
}
