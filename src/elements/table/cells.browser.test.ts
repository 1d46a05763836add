// Copying, pasting and exporting.
import { expect } from 'chai';
import { record } from '../../../test/support/mount.js';
import { columnOf, copy, invoices, mountTable, paste } from '../../../test/table/mount-table.js';
import { click, errorOf, keys, rejection } from '../../../test/tree/mount-tree.js';
import { cellOf } from '../../../test/tree/type-in-cells.js';

const mountInvoices = (attributes) => mountTable({ items: invoices(3) }, attributes);

it('copies a range, or else the ticked rows, with no grouping', async () => {
  const table = await mountInvoices('lang="de"');
  await table.editItem(1, 'amount', 1234.5);
  cellOf(table, 0, 'due').focus();
  await keys(table, 'Shift+ArrowDown', 'Shift+ArrowRight');
  expect(copy()).to.equal('2026-03-01\t0,1\n2026-03-02\t1234,5');
  await click(table, 2, { part: 'checkbox' });
  expect(copy()).to.equal('Invoice 2\tpaid\t2026-03-03\t2,1\tc0');
});

it('pastes text as a spreadsheet writes it, as one edit with one undo', async () => {
  const table = await mountInvoices('lang="de"');
  const [guards, saves] = ['edit', 'items-change'].map((it) => record(table, `cleat-before-${it}`));
  await paste(
    table,
    '"Two\r\nlines"\tPaid\t31.12.2026\t1.234,50 €\r\n"Big" tea\t\t\t0\r\n',
    1,
    'name',
  );
  expect(
    table
      .snapshot()
      .slice(1)
      .map(({ name, status, due, amount }) => [name, status, due, amount]),
  ).to.eql([
    ['Two\r\nlines', 'paid', '2026-12-31', 1234.5],
    ['"Big" tea', null, null, 0],
  ]);
  expect([guards.length, guards[0].edits.length, saves.length, saves[0].changes.length]).to.eql([
    1, 8, 1, 2,
  ]);
  await table.undo();
  expect([table.snapshot(), table.canUndo]).to.eql([invoices(3), false]);
});

it('fills a range with one value', async () => {
  const table = await mountInvoices();
  cellOf(table, 2, 'amount').focus();
  await keys(table, 'Shift+ArrowUp');
  await paste(table, '7\n');
  expect(columnOf(table, 'amount')).to.eql(['€0.10', '€7.00', '€7.00']);
});

/** Each browser has words of its own for a number that is too low. */
const tooLow = Object.assign(document.createElement('input'), {
  type: 'number',
  min: 0,
  value: -2,
});

for (const [text, message] of [
  ['1\nmuch', '1, Amount: “much”'],
  ['1\n-2', `1, Amount: ${tooLow.validationMessage}`],
  ['1\tx', '0, Code: This cell cannot be edited'],
  ['1\n2\n3\n4', 'past the last row'],
]) {
  it(`changes nothing for ${JSON.stringify(text)}, and names the cell`, async () => {
    const table = await mountInvoices();
    await paste(table, text, 0, 'amount');
    expect(table.snapshot()).to.eql(invoices(3));
    expect(errorOf(table)).to.contain(message);
  });
}

for (const name of ['=1+1', '-x', "'@a", '\tx ', '\rx', 'a"b\nc', "'plain"]) {
  it(`gives ${JSON.stringify(name)} back unchanged, and never as a formula`, async () => {
    const table = await mountTable({
      items: [
        { id: 0, name },
        { id: 1, name: 'other' },
      ],
    });
    cellOf(table, 0, 'name').focus();
    const text = copy();
    await paste(table, text, 1, 'name');
    expect([table.getItem(1).name, /^"?[=+\-@\t\r]/.test(text)]).to.eql([name, false]);
  });
}

it('edits no cell if one of editItems is wrong', async () => {
  const table = await mountInvoices();
  const edits = [0, 9].map((id) => ({ id, key: 'amount', value: 5 }));
  expect((await rejection(table.editItems(edits))).message).to.contain('no item with the id "9"');
  expect([await table.editItems(edits.slice(0, 1)), table.getItem(0).amount]).to.eql([true, 5]);
});

it('exports the rows and columns on show, as the language needs', async () => {
  const table = await mountInvoices('lang="de"');
  await table.editItems([
    { id: 2, key: 'name', value: '=a;b' },
    { id: 2, key: 'amount', value: -1234.5 },
  ]);
  table.view = {
    where: { code: { contains: '0' } },
    sorts: [{ key: 'amount', direction: 'ascending' }],
    columns: [{ key: 'status', hidden: true }],
  };
  const bytes = await (await table.exportCsv()).arrayBuffer();
  expect(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes)).to.equal(
    `\ufeffName;Due;Amount;Code\r\n"'=a;b";2026-03-03;"-1234,5";c0\r\nInvoice 0;2026-03-01;"0,1";c0\r\n`,
  );
});
