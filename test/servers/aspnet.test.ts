import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { savesByFetch } from './by-fetch.js';
import { useServer } from './use-server.js';

const server = useServer(process.env.DOTNET, process.env.ASPNET_APP);

/** For each label and message in the rows, the name of the field that it is about. */
const namedFields = () =>
  server.driver
    .executeScript(`return [...document.querySelectorAll('[data-cleat-row]')].map((row) => [
    row.querySelector('label').control.name,
    row.querySelector('[data-valmsg-for]').dataset.valmsgFor,
    row.querySelector('[name$=Sku]').id,
  ])`);

describe('ASP.NET Core’s model binding, in German', () => {
  for (const [template, query] of Object.entries({
    'one bare field': '?bare',
    'tag helpers': '',
  })) {
    it(`reads prices and checkboxes after a removal and a move, with ${template} in the template`, async () => {
      const lines = await server.openFormset(`/order${query}`);
      await lines.remove(0);
      await lines.moveUp(1);
      assert.deepEqual(
        await namedFields(),
        [0, 1].map((at) => [`Lines[${at}].Sku`, `Lines[${at}].Sku`, `Lines_${at}__Sku`]),
      );
      assert.equal(await server.save(), 'Saved');
      assert.deepEqual(server.readJson(), [
        { id: 3, sku: 'C', price: 3.5, gift: true },
        { id: 2, sku: 'B', price: 2.5, gift: false },
      ]);
    });
  }

  it('takes new lines, by way of an error', async () => {
    const lines = await server.openFormset('/order');
    await lines.remove(1);
    await lines.add({ Price: 0.25, Gift: true });
    await lines.add({ Sku: 'Y', Price: 7.5 });
    assert.match(await server.save(), /The Sku field is required/);
    await lines.remove(0);
    await lines.fill(1, { Sku: 'X' });
    assert.equal(await server.save(), 'Saved');
    assert.deepEqual(server.readJson(), [
      { id: 3, sku: 'C', price: 3.5, gift: true },
      { id: null, sku: 'X', price: 0.25, gift: true },
      { id: null, sku: 'Y', price: 7.5, gift: false },
    ]);
  });
});

savesByFetch(server, '/order', { key: 'Sku', message: /The Sku field is required/ });
