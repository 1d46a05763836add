import { expect } from 'chai';
import { countOf, invoices, mountTable, serverOf } from '../../../test/table/mount-table.js';

it('takes the count of all rows from a filtered page that has it', async () => {
  const { source } = serverOf(invoices(900));
  const where = { status: { in: ['overdue'] } };
  const children = (request) => ({ ...source.children(request), unfiltered: 900 });
  const tables = [
    await mountTable({ where, source }),
    await mountTable({ where, source: { children } }),
  ];
  expect(tables.map(countOf)).to.eql(['300 records', '300 of 900 records']);
});
