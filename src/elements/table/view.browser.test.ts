// Columns, filters, sorts, totals, and keeping them.
import { expect } from 'chai';
import { nextFrame, record, textOf } from '../../../test/support/mount.js';
import {
  columnOf,
  countOf,
  invoices,
  keysOf,
  mountTable,
  own,
  use,
} from '../../../test/table/mount-table.js';
import { click, errorOf, idsOf, keys, partOf } from '../../../test/tree/mount-tree.js';
import { cellOf } from '../../../test/tree/type-in-cells.js';

const mountInvoices = (attributes, length = 6) =>
  mountTable({ items: invoices(length) }, attributes);

async function fromMenu(table, key, action) {
  await use(table, own(table, 'menu-button', key));
  await use(table, table.querySelector(`.cleat-tree-menu-item[data-action=${action}]`));
}

describe('columns', () => {
  it("show each type in the page's language, and need no label", async () => {
    const table = await mountInvoices('lang="de"', 2);
    expect([
      ...'status due amount'.split(' ').map((key) => columnOf(table, key)[1]),
      textOf(own(table, 'total')),
    ]).to.eql(['overdue', '02.03.2026', '1,10 €', '1,20 €']);
    expect([partOf(table, 'viewport').role, errorOf(table)]).to.eql(['grid', undefined]);
  });

  it('name the nearest option for one that does not exist', async () => {
    const table = await mountTable({}, '', '<cleat-column key="a" editible></cleat-column>');
    expect(errorOf(table)).to.contain('Did you mean "editable"?');
  });

  it('follow their markup', async () => {
    const table = await mountInvoices();
    table.querySelector('[key=due]').hidden = true;
    table.insertAdjacentHTML('afterbegin', '<cleat-column key="id"></cleat-column>');
    await nextFrame();
    expect(keysOf(table)).to.eql(['name', 'id', 'status', 'amount', 'code']);
  });

  it('are hidden, pinned and moved from their menu, and reset from the list', async () => {
    const table = await mountInvoices();
    const views = record(table, 'cleat-view-change');
    await fromMenu(table, 'due', 'hide');
    await fromMenu(table, 'status', 'pin-end');
    await fromMenu(table, 'code', 'earlier');
    expect([keysOf(table), views.length, views[2]]).to.eql([
      ['name', 'code', 'amount', 'status'],
      3,
      table.view,
    ]);
    expect(document.activeElement).to.equal(own(table, 'menu-button', 'code'));
    await use(table, own(table, 'columns'));
    await use(table, own(table, 'columns-popup').querySelector('button'));
    expect(keysOf(table)).to.eql(['name', 'status', 'due', 'amount', 'code']);
  });

  it('never cut a number off', async () => {
    const items = invoices(400).map((it) =>
      it.id === 399 ? { ...it, amount: 1234567890123 } : it,
    );
    const columns = [{ key: 'name' }, { key: 'amount', type: 'number', width: 50 }];
    const table = await mountTable({ items, columns });
    await table.reveal(399);
    const cell = cellOf(table, 399, 'amount');
    expect(cell.scrollWidth).to.be.at.most(cell.clientWidth);
  });

  it('are in the DOM only near the view, but for the pinned ones', async () => {
    const columns = Array.from({ length: 200 }, (_, at) => ({
      key: `c${at}`,
      editable: true,
      pinned: at === 0,
    }));
    const table = await mountTable({ columns, items: [{ id: 1, c199: 'last' }] });
    expect(keysOf(table).length).to.be.below(15);
    cellOf(table, 1, 'c1').focus();
    await keys(table, 'End');
    await nextFrame();
    expect([
      textOf(document.activeElement),
      keysOf(table)[0],
      keysOf(table).at(-2),
      keysOf(table).length < 15,
    ]).to.eql(['last', 'c0', 'c198', true]);
  });
});

describe('filters', () => {
  it('are set in their popups, shown as chips, and counted', async () => {
    const table = await mountInvoices('', 60);
    await use(table, own(table, 'filter-button', 'status'));
    await use(table, own(table, 'filter-popup').querySelector('[value=paid]'));
    await use(table, own(table, 'filter-button', 'amount'));
    document.activeElement.value = '1,5';
    await keys(table, 'Enter');
    expect(errorOf(table)).to.contain('Enter one number');
    document.activeElement.value = '40';
    await keys(table, 'Enter');
    expect(table.where).to.eql({ status: { in: ['paid'] }, amount: { min: 40 } });
    expect([
      idsOf(table),
      countOf(table),
      textOf(own(table, 'total')),
      textOf(own(table, 'chip', 'amount')),
    ]).to.eql([['41', '44', '47'], '3 of 60 records', '€132.30', 'Amount: ≥ €40.00']);
    await use(table, own(table, 'chip', 'status'));
    expect([Object.keys(table.where), countOf(table)]).to.eql([['amount'], '10 of 60 records']);
  });

  it('move no row when their chip appears', async () => {
    const table = await mountInvoices('filterable removable exportable');
    const top = () => partOf(table, 'viewport').getBoundingClientRect().top;
    const before = top();
    table.where = { name: { contains: 'a long text that takes much of the room' } };
    await table.whenReady();
    expect(top()).to.equal(before);
  });

  it('that name no column, or no bound, are refused', async () => {
    const table = await mountInvoices();
    for (const [where, message] of [
      [{ amout: { min: 1 } }, 'Did you mean "amount"?'],
      [{ amount: { min: 'much' } }, 'must be a number'],
      [{ amount: { minimum: 1 } }, 'Did you mean "min"?'],
    ]) {
      table.where = where;
      await table.whenReady();
      expect([errorOf(table).includes(message), table.where, table.rowCount]).to.eql([true, {}, 6]);
    }
  });

  it('leave the matching leaves of a folder, which shows their total', async () => {
    const table = await mountTable({
      items: [{ id: 'f', name: 'f', status: 'paid', children: invoices(6) }],
      where: { status: { in: ['paid'] } },
    });
    expect([idsOf(table), columnOf(table, 'amount')[0], partOf(table, 'viewport').role]).to.eql([
      ['f', '2', '5'],
      '€7.20',
      'treegrid',
    ]);
  });
});

it('searches every text column', async () => {
  const table = await mountTable({ items: invoices(4), filter: 'C1' });
  expect(idsOf(table)).to.eql(['1', '3']);
});

it('goes between the headings and the cells with the arrows', async () => {
  const table = await mountInvoices();
  cellOf(table, 0, 'status').focus();
  await keys(table, 'ArrowUp', 'ArrowRight');
  expect([document.activeElement.role, document.activeElement.dataset.column]).to.eql([
    'columnheader',
    'due',
  ]);
  await keys(table, 'ArrowDown');
  expect(document.activeElement === cellOf(table, 0, 'due')).to.be.true;
});

it('adds a sort with Shift', async () => {
  const table = await mountInvoices();
  const heading = (key) => table.querySelector(`.cleat-tree-header[data-column=${key}]`);
  await use(table, heading('code'));
  for (let i = 0; i < 2; i++)
    heading('amount').dispatchEvent(new MouseEvent('click', { shiftKey: true }));
  await table.whenReady();
  expect([idsOf(table).join(''), table.sort.key, table.sorts.length]).to.eql(['420531', 'code', 2]);
});

it("ticks a row only by its box, and all that match by the heading's", async () => {
  const table = await mountInvoices();
  await click(table, 1, { part: 'label' });
  await click(table, 2, { part: 'checkbox' });
  expect([table.selected, own(table, 'select-all').indeterminate]).to.eql([{ ids: [2] }, true]);
  table.where = { status: { in: ['paid'] } };
  await table.whenReady();
  await use(table, own(table, 'select-all'));
  expect([table.selectedIds, own(table, 'select-all').checked]).to.eql([[2, 5], true]);
  await use(table, own(table, 'select-all'));
  expect([table.selectedIds, own(table, 'select-all').checked]).to.eql([[], false]);
});

describe('the view', () => {
  const { href } = location;
  const withView = (text) =>
    history.replaceState(null, '', `${href}&view=${encodeURIComponent(text)}`);
  afterEach(() => (localStorage.clear(), history.replaceState(null, '', href)));

  it('survives a reload, with columns added and removed', async () => {
    const first = await mountInvoices('persist="p" url-param="view"');
    await fromMenu(first, 'code', 'earlier');
    await fromMenu(first, 'due', 'hide');
    await fromMenu(first, 'amount', 'descending');
    first.where = { code: { contains: '1' } };
    await first.whenReady();
    first.remove();
    const columns = ['name', 'due', 'amount', 'id', 'code'].map((key) => ({ key }));
    const second = await mountTable(
      { columns, items: invoices(6) },
      'persist="p" url-param="view"',
      '',
    );
    expect([keysOf(second), idsOf(second)]).to.eql([
      ['name', 'code', 'amount', 'id'],
      ['5', '3', '1'],
    ]);
  });

  it('opens a stored layout of version 1', async () => {
    const columns = [
      { key: 'code', width: 200, hidden: false, pinned: true },
      { key: 'name', hidden: true, pinned: false },
    ];
    localStorage.setItem('cleat-table:p', JSON.stringify({ version: 1, columns }));
    const table = await mountInvoices('persist="p"');
    expect([keysOf(table), cellOf(table, 0, 'code').offsetWidth]).to.eql([
      ['code', 'status', 'due', 'amount'],
      200,
    ]);
  });

  for (const text of [
    '{',
    '[]',
    '{"where":{"nope":{"min":1}}}',
    '{"filter":"c1","sorts":[{"key":"due"}]}',
  ]) {
    it(`that is ${text} gives all the rows, and a message`, async () => {
      withView(text);
      localStorage.setItem('cleat-table:p', text);
      const table = await mountInvoices('persist="p" url-param="view"');
      expect([table.rowCount, table.filter, own(table, 'chip')]).to.eql([6, '', null]);
      expect(errorOf(table)).to.contain('could not be read');
    });
  }
});
