import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import { TableHarness } from '../src/automation/selenium/index.js';
import { useBrowser } from './support/session.js';

const browser = useBrowser();

const TABLE = `<cleat-table label="Invoices" style="width: 600px; height: 300px">
  <cleat-column key="label" label="Invoice" pinned></cleat-column>
  <cleat-column key="note" label="Note"></cleat-column>
  <cleat-column key="due" label="Due" type="date"></cleat-column>
  <cleat-column key="amount" label="Amount" currency="EUR" total="sum"></cleat-column>
</cleat-table>`;

interface Printed {
  ids: string[];
  range: string | null;
  /** The texts that are cut off, or that lie outside the table. */
  cut: string[];
}

const FILL = `
  const [length, isOnServer] = arguments;
  const table = document.querySelector('cleat-table');
  const note = 'Ask for an order number before this is sent, and post a paper copy too';
  const items = Array.from({ length }, (_, id) =>
    ({ id, label: 'INV-' + (100000 + id), note, due: '2026-03-01', amount: 1234.5 }));
  const children = ({ offset, limit }) => ({ items: items.slice(offset, offset + limit), total: length });
  Object.assign(table, isOnServer ? { source: { children } } : { items });`;

const READ = `
  const table = document.querySelector('cleat-table');
  const { right, bottom } = table.getBoundingClientRect();
  const isCut = (it) => {
    const box = it.getBoundingClientRect();
    return it.scrollWidth > it.clientWidth + 1 || box.right > right + 1 || box.bottom > bottom + 1;
  };
  return {
    ids: [...table.querySelectorAll('.cleat-tree-row')].map((it) => it.dataset.id),
    range: table.querySelector('[data-part=printed]')?.textContent ?? null,
    cut: [...table.querySelectorAll('[role=row] > div, .cleat-tree-label')].filter(isCut).map((it) => it.textContent),
  };`;

const useMedia = (media: string): Promise<void> =>
  browser.driver.sendDevToolsCommand('Emulation.setEmulatedMedia', { media });

/** Does what a browser does to print, in its order. */
async function print(): Promise<Printed> {
  await browser.driver.executeScript(`dispatchEvent(new Event('beforeprint'))`);
  await useMedia('print');
  const printed = await browser.driver.executeScript<Printed>(READ);
  await useMedia('');
  await browser.driver.executeScript(`dispatchEvent(new Event('afterprint'))`);
  return printed;
}

describe('a table in print', () => {
  afterEach(() => useMedia(''));

  for (const [length, isOnServer, row, first, count, range] of [
    [300, false, 250, 0, 300, null],
    [5000, false, 4999, 3000, 2000, '3,001–5,000 / 5,000'],
    [5000, true, 50, 0, 100, '1–100 / 5,000'],
  ] as const) {
    it(`shows ${count} whole rows of ${length}, and then the same view again`, async () => {
      await browser.openMarkup(TABLE);
      await browser.driver.executeScript(FILL, length, isOnServer);
      const table = await browser.harness(TableHarness);
      await table.row(row);
      const onScreen = await table.rowIds();
      const ids = Array.from({ length: count }, (_, at) => String(first + at));
      assert.deepEqual(await print(), { ids, range, cut: [] });
      assert.deepEqual(await table.rowIds(), onScreen);
      assert.ok(await browser.find(`[data-id="${row}"]`).isDisplayed());
    });
  }

  it('shows every cell of more columns than fit on a line', async () => {
    const keys = Array.from({ length: 60 }, (_, at) => `c${at}`);
    const item = { id: 1, ...Object.fromEntries(keys.map((key) => [key, 1234567.89])) };
    const columns = keys.map((key) => ({ key, type: 'number', pinned: key === 'c59' && 'end' }));
    await browser.openMarkup(
      `<cleat-table label="Wide" columns='${JSON.stringify(columns)}' items='${JSON.stringify([item])}'></cleat-table>`,
    );
    assert.deepEqual(await print(), { ids: ['1'], range: null, cut: [] });
  });
});
