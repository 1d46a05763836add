// The journeys of the invoices, against their real database.
import assert from 'node:assert/strict';
import { describe, it, type TestContext } from 'node:test';
import type { Page } from 'playwright-core';
import {
  DialogHarness,
  FormHarness,
  FormsetHarness,
  shake,
  TableHarness,
  waitUntilReady,
} from '../../src/automation/playwright/index.js';
import { startDjango } from './django.js';

interface Journey {
  path?: string;
  /** How many invoices there are. By default they fill a few pages, so that some are not loaded. */
  count?: number;
  steps(page: Page): Promise<unknown>;
  /** A query, and the rows that it finds after the undisturbed journey. */
  stores: [sql: string, rows: unknown[][]];
}

const inTable =
  (steps: (table: TableHarness, page: Page) => Promise<unknown>) =>
  async (page: Page): Promise<unknown> =>
    steps(await TableHarness.find(page), page);
const accept = async (page: Page): Promise<void> => (await DialogHarness.find(page)).accept();

const JOURNEYS = {
  'a filter, a search and a sort': {
    steps: inTable(async (table) => {
      await table.where('status', { in: ['overdue'] });
      await table.filter('INV-0002');
      await table.sortBy('amount');
      const statuses = (await table.rows()).map(({ status }) => status);
      assert.deepEqual([...new Set(statuses)], ['overdue']);
    }),
    stores: ['select count(*) from invoices_receipt', [[0]]],
  },

  'an edit of a cell': {
    steps: inTable(async (table) => {
      await table.editCell(299, 'amount', 12.5);
      assert.equal(await table.cell(299, 'amount'), '€12.50');
    }),
    stores: ['select amount from invoices_invoice where id = 299', [[12.5]]],
  },

  'a paste, and its undo and redo': {
    steps: inTable(async (table) => {
      await table.paste(300, 'due', '2027-03-01\t€1,234.50\r\n\t0.10\r\n');
      await table.undo();
      await table.redo();
    }),
    stores: [
      'select due, amount from invoices_invoice where id > 298',
      [
        [null, 0.1],
        ['2027-03-01', 1234.5],
      ],
    ],
  },

  'an action on all but one': {
    steps: inTable(async (table, page) => {
      await table.selectAll();
      await table.uncheck(299);
      await table.runAction('remind');
      await accept(page);
    }),
    stores: ['select id from invoices_invoice where not reminded', [[299]]],
  },

  'an action on all that a filter leaves': {
    steps: inTable(async (table, page) => {
      await table.where('status', { in: ['paid'] });
      await table.selectAll();
      await table.runAction('remind');
      await accept(page);
    }),
    stores: [`select count(*) from invoices_invoice where reminded != (status = 'paid')`, [[0]]],
  },

  'a removal of two rows, and its undo and redo': {
    steps: inTable(async (table) => {
      await table.select(298, 296);
      await table.removeSelected();
      await table.undo();
      await table.redo();
    }),
    stores: ['select id from invoices_invoice where deleted', [[296], [298]]],
  },

  'a removal of all but one, by their ids': {
    steps: inTable(async (table) => {
      await table.selectAll();
      await table.uncheck(299);
      await table.removeSelected();
    }),
    stores: ['select id from invoices_invoice where not deleted', [[299]]],
  },

  'a removal of all but one, by their query': {
    count: 10_010,
    steps: inTable(async (table, page) => {
      await table.selectAll();
      await table.uncheck(10_009);
      await table.removeSelected();
      await accept(page);
    }),
    stores: ['select id from invoices_invoice where not deleted', [[10_009]]],
  },

  'a new invoice': {
    path: '/invoices/new',
    async steps(page) {
      const [form, lines] = [await FormHarness.find(page), await FormsetHarness.find(page)];
      await form.fill({ customer: 'Bay Sails' });
      await lines.fill(0, { description: 'Chain', quantity: 3, price: 0.1 });
      await form.submit();
      await TableHarness.find(page);
    },
    stores: ['select customer, amount from invoices_invoice where id > 300', [['Bay Sails', 0.3]]],
  },

  'a line that is added to an invoice': {
    path: '/invoices/7',
    async steps(page) {
      const [form, lines] = [await FormHarness.find(page), await FormsetHarness.find(page)];
      await lines.add({ description: 'Fender', quantity: 2, price: 19.95 });
      await form.submit();
      await TableHarness.find(page);
    },
    stores: ['select invoice_id, description from invoices_line where id > 300', [[7, 'Fender']]],
  },
} satisfies Record<string, Journey>;

export type JourneyName = keyof typeof JOURNEYS;
export const JOURNEY_NAMES = Object.keys(JOURNEYS) as JourneyName[];

async function shakeJourney(page: Page, t: TestContext, given: Journey): Promise<void> {
  const { path = '', count = 300, steps, stores } = given;
  const server = await startDjango('examples/invoices/serve.py', { INVOICES: String(count) });
  t.after(server.stop);
  async function journey(): Promise<void> {
    server.reset();
    await page.goto(`${server.url}/static/page.css`);
    // The form's draft would come back in the next run.
    await page.evaluate('localStorage.clear()');
    await page.goto(server.url + path);
    await steps(page);
  }
  const state = (): unknown =>
    server.query(
      'select count(*), total(id * reminded), total(id * deleted), total(amount) from invoices_invoice',
      'select count(*) from invoices_line',
      stores[0],
    );
  await journey();
  await waitUntilReady(page);
  assert.deepEqual(server.query(stores[0]), [stores[1]]);
  const { untried } = await shake(page, journey, { state });
  assert.equal(untried, undefined);
}

export function shakesInvoices(session: { page: Page }, names: JourneyName[]): void {
  describe('the invoices', () => {
    for (const name of names) it(name, (t) => shakeJourney(session.page, t, JOURNEYS[name]));
  });
}
