import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { By, Key, until } from 'selenium-webdriver';
import {
  DialogHarness,
  FormHarness,
  FormsetHarness,
  TableHarness,
} from '../../src/automation/selenium/index.js';
import { useServer } from './use-server.js';

process.env.INVOICES = '3000';
const server = useServer(process.env.PYTHON, 'examples/invoices/serve.py');

const TOKEN = 'a'.repeat(32);
const OVERDUE = { status: { in: ['overdue'] } };

const idsWhere = (condition) =>
  server.select(`select id from invoices_invoice where ${condition} order by id desc`).flat();
const stored = (id, fields) =>
  server.select(`select ${fields} from invoices_invoice where id = ${id}`)[0];
const everything = () => server.select('select * from invoices_invoice');
const centsWhere = (condition) =>
  server
    .select(`select amount from invoices_invoice where ${condition}`)
    .reduce((sum, [amount]) => sum + Math.round(amount * 100), 0);

const answer = async (reply) => ({ status: reply.status, ...(await reply.json()) });
const get = (query) =>
  fetch(`${server.url}/api/invoices?${new URLSearchParams(query)}`).then(answer);
const post = (body, { path = '', key = crypto.randomUUID() } = {}) =>
  fetch(`${server.url}/api/invoices${path}`, {
    method: 'POST',
    headers: { cookie: `csrftoken=${TOKEN}`, 'x-csrftoken': TOKEN, 'idempotency-key': key },
    body: JSON.stringify(body),
  }).then(answer);
const edit = (id, from, to) => ({ op: 'update', id, from: { fields: from }, to: { fields: to } });

describe('the endpoint of the invoices', () => {
  it('filters, sorts and sums, and refuses what it does not know', async () => {
    const where = { ...OVERDUE, amount: { min: 100.5 }, note: { empty: true } };
    const sql = `status = 'overdue' and amount >= 100.5 and note = '' and customer like 'Øre%'`;
    const page = await get({
      where: JSON.stringify(where),
      filter: 'øRE',
      sort: 'customer,amount',
      direction: 'descending,ascending',
    });
    const ids = server
      .select(`select id from invoices_invoice where ${sql} order by customer desc, amount`)
      .flat();
    assert.ok(ids.length > 5);
    assert.deepEqual(
      page.items.map(({ id }) => id),
      ids,
    );
    assert.deepEqual(
      [page.total, page.unfiltered, page.where, page.totals],
      [ids.length, 3000, where, { amount: (centsWhere(sql) / 100).toFixed(2) }],
    );

    for (const [query, status] of [
      [{ sort: 'deleted' }, 400],
      [{ sort: 'due', direction: 'up' }, 400],
      [{ offset: '-1' }, 400],
      [{ where: '{' }, 400],
      [{ where: '[]' }, 400],
      [{ where: '{"lines__price":{"min":1}}' }, 400],
      [{ where: '{"amount":{"above":1}}' }, 400],
      [{ where: '{"status":{"in":"paid"}}' }, 400],
      [{ where: '{"due":{"min":"soon"}}' }, 422],
    ])
      assert.equal((await get(query)).status, status, JSON.stringify(query));
  });

  it('stores nothing of a save that it refuses', async () => {
    const before = everything();
    const [[note], [amount]] = [stored(1, 'note'), stored(2, 'amount')];
    const good = edit(1, { note }, { note: 'Changed' });
    const stale = await post({ changes: [good, edit(2, { amount: amount + 1 }, { amount: 5 })] });
    assert.deepEqual([stale.status, Number(stale.current[0].amount)], [409, amount]);
    for (const [change, status] of [
      [edit(2, { amount }, { amount: -1 }), 422],
      [edit(2, { amount }, { amount: null }), 422],
      [edit(2, { amount }, { note: 'Unseen' }), 400],
      [edit(2, { reminded: false }, { reminded: true }), 400],
      [edit(9999, { amount }, { amount: 5 }), 409],
      [{ op: 'move', id: 2 }, 400],
    ])
      assert.equal(
        (await post({ changes: [good, change] })).status,
        status,
        JSON.stringify(change),
      );

    const count = idsWhere(`status = 'overdue'`).length;
    const selected = { all: true, except: [], count: count + 1, filter: '', where: OVERDUE };
    for (const reply of [
      await post({ remove: selected }),
      await post({ selected }, { path: '/remind' }),
    ])
      assert.deepEqual([reply.status, reply.count], [409, count]);
    assert.deepEqual(everything(), before);
  });

  it('saves once for each key, and removes so that it can restore', async () => {
    const changes = [edit(1, { amount: stored(1, 'amount')[0] }, { amount: 0.1 })];
    const first = await post({ changes }, { key: 'edit' });
    assert.equal(first.items[0].amount, '0.10');
    assert.deepEqual(await post({ changes }, { key: 'edit' }), first);
    assert.equal((await post({ changes })).status, 409);

    const [kept, ...gone] = idsWhere(`status = 'overdue'`);
    const remove = { all: true, except: [kept], count: gone.length, filter: '', where: OVERDUE };
    assert.equal((await post({ changes: [], remove })).removed, gone.length);
    assert.deepEqual(idsWhere('deleted'), gone);
    await post({ changes: [{ op: 'restore', id: gone[0] }] });
    assert.deepEqual(idsWhere('deleted'), gone.slice(1));
  });
});

describe('the pages of the invoices', () => {
  const find = (selector) => server.driver.wait(until.elementLocated(By.css(selector)), 10_000);
  const click = async (selector) => (await find(selector)).click();
  async function openTable() {
    await server.driver.get(server.url);
    return TableHarness.find(server.driver);
  }
  async function save() {
    await click('#save');
    await find('cleat-table');
  }

  it('filters, selects all but one, and acts on exactly those', async () => {
    const table = await openTable();
    await click('.cleat-table-filter-button[data-column=status]');
    await click('.cleat-table-filter-popup [value=overdue]');
    await server.driver.actions().sendKeys(Key.ESCAPE).perform();
    await table.ready();
    const overdue = idsWhere(`status = 'overdue'`);
    assert.match(await find('.cleat-table-count').getText(), RegExp(`^${overdue.length} of 3,000`));
    const total = await find('.cleat-table-total[data-column=amount]').getText();
    assert.equal(Number(total.replace(/\D/g, '')), centsWhere(`status = 'overdue'`));

    await click('.cleat-table-select-all');
    await table.uncheck(overdue[1]);
    await click('.cleat-tree-action');
    const question = await DialogHarness.find(server.driver);
    assert.match(await question.host.getText(), RegExp(`\\b${overdue.length - 1}\\b`));
    await question.accept();
    await table.ready();
    assert.deepEqual(idsWhere('reminded'), overdue.toSpliced(1, 1));
  });

  it('pastes cells, removes a row, and undoes both', async () => {
    const before = everything();
    const table = await openTable();
    const cell = await (await table.row(3000)).findElement(By.css('[data-column=due]'));
    await cell.click();
    const text = '2027-03-01\t€1,234.50\r\n\t0.10\r\n';
    await server.driver.executeScript('return navigator.clipboard.writeText(arguments[0])', text);
    await server.driver.actions().keyDown(Key.CONTROL).sendKeys('v').keyUp(Key.CONTROL).perform();
    await table.ready();
    assert.deepEqual(stored(3000, 'due, amount'), ['2027-03-01', 1234.5]);
    assert.deepEqual(stored(2999, 'due, amount'), [null, 0.1]);

    await table.check(2998);
    await click('.cleat-tree-remove');
    await table.ready();
    assert.deepEqual(idsWhere('deleted'), [2998]);
    await table.undo();
    await table.undo();
    assert.deepEqual(everything(), before);
  });

  it('adds an invoice with lines, and merges an edit that was made in the table', async () => {
    const { driver } = server;
    const linesOf = () =>
      server.select(
        'select description, quantity, price from invoices_line where invoice_id = 3001',
      );
    await driver.get(`${server.url}/invoices/new`);
    let [form, lines] = [await FormHarness.find(driver), await FormsetHarness.find(driver)];
    await form.fill({ customer: 'Bay Sails' });
    await lines.fill(0, { description: 'Chain', quantity: 3, price: 0.1 });
    await lines.add({ quantity: 2, price: 19.95 });
    assert.equal(await find('#total').getText(), '€40.20');
    await form.submit();
    assert.deepEqual(await form.invalidFields(), ['lines-1-description']);
    await lines.fill(1, { description: 'Fender' });
    await save();
    assert.deepEqual(stored(3001, 'label, customer, amount'), ['INV-003001', 'Bay Sails', 40.2]);
    assert.deepEqual(linesOf(), [
      ['Chain', 3, 0.1],
      ['Fender', 2, 19.95],
    ]);

    await find('[name=number]').sendKeys('3001', Key.ENTER);
    await find('cleat-form');
    [form, lines] = [await FormHarness.find(driver), await FormsetHarness.find(driver)];
    await lines.remove(0);
    await post({ changes: [edit(3001, { amount: 40.2 }, { amount: 45.2 })] });
    await form.submit();
    assert.deepEqual([stored(3001, 'amount'), linesOf().length], [[45.2], 2]);
    assert.equal(await find('#total').getText(), '€44.90');
    await save();
    assert.deepEqual([stored(3001, 'amount'), linesOf()], [[44.9], [['Fender', 2, 19.95]]]);
  });
});
