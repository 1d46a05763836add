import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { usePlaywright } from '../../e2e/support/playwright.js';
import { TableHarness } from '../../src/automation/playwright/index.js';
import type { CleatTable } from '../../src/elements/table/index.js';
import { openInCalc, writtenByCalc, type SheetValue } from './libreoffice.js';

const session = usePlaywright();

const COLUMNS = `
  <cleat-column key="name" label="Name" editable></cleat-column>
  <cleat-column key="amount" label="Amount" currency="EUR" editable></cleat-column>
  <cleat-column key="due" label="Due" type="date" editable></cleat-column>
  <cleat-column key="paid" label="Paid" type="boolean" editable></cleat-column>`;

async function openTable(locale: string, rows: object[]): Promise<TableHarness> {
  const { page, url } = session;
  const items = JSON.stringify(rows.map((row, id) => ({ id, ...row })));
  const body = `<!doctype html><html lang="${locale}"><meta charset="utf-8">
    <script type="module" src="/dist/cleat.min.js"></script>
    <cleat-table label="Sheet">${COLUMNS}<script type="application/json">${items}</script></cleat-table>`;
  await page.route(`${url}/sheet`, (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(`${url}/sheet`);
  return TableHarness.find(page);
}

/** What Calc holds in each cell: a text, a number or a date. */
const cellsIn = (sheet: string): Promise<SheetValue[][]> =>
  session.page.evaluate((xml) => {
    const rows = new DOMParser().parseFromString(xml, 'text/xml').querySelectorAll('table-row');
    return [...rows].map((row) =>
      [...row.children]
        .flatMap((cell) =>
          Array<Element>(Number(cell.getAttribute('table:number-columns-repeated') ?? 1)).fill(
            cell,
          ),
        )
        .map((cell) => {
          const type = cell.getAttribute('office:value-type');
          if (type === 'float') return Number(cell.getAttribute('office:value'));
          if (type === 'date') return { date: cell.getAttribute('office:date-value')! };
          return type && [...cell.querySelectorAll('p')].map((it) => it.textContent).join('\n');
        }),
    );
  }, sheet);

describe('text from a table, opened in LibreOffice', () => {
  const KEPT = [
    'Two\nlines',
    '"Big" tea',
    'a,b;c',
    'a;=1+1',
    '007',
    '1.10',
    '1,10',
    '12E3',
    '12345678901234567890',
    'Größe, Чай, 緑茶, شاي 🍵',
  ];
  const FORMULAS = ['=1+1', '+1+1', '-1+1', '@SUM(1)'];
  const AMOUNTS = [1234567.89, -0.5, 1.234, 1234, null];
  const rows = [...KEPT, ...FORMULAS].map((name, at) => ({
    name,
    amount: AMOUNTS[at % AMOUNTS.length],
    due: at % 3 ? `2026-03-${String(at).padStart(2, '0')}` : null,
    paid: at % 2 === 0,
  }));
  const cells = rows.map(({ name, amount, due, paid }) => [
    FORMULAS.includes(name) ? `'${name}` : name,
    amount,
    due && { date: due },
    paid ? 'TRUE' : 'FALSE',
  ]);

  for (const [locale, separator] of [
    ['en-US', ','],
    ['de-DE', ';'],
  ]) {
    it(`has the copied cells, in ${locale}`, async () => {
      const table = await openTable(locale, rows);
      const text = await table.copy([0, 'name'], [rows.length - 1, 'paid']);
      assert.deepEqual(await cellsIn(openInCalc(locale, text, '\t')), cells);
    });

    for (const separators of [separator, ',;\t']) {
      it(`has the exported rows, in ${locale}, split at ${JSON.stringify(separators)}`, async () => {
        await openTable(locale, rows);
        // The page object would take off the byte order mark.
        const bytes = await session.page
          .locator('cleat-table')
          .evaluate(async (table: CleatTable) => [
            ...new Uint8Array(await (await table.exportCsv()).arrayBuffer()),
          ]);
        const sheet = openInCalc(locale, Buffer.from(bytes).toString(), separators);
        assert.deepEqual(await cellsIn(sheet), [['Name', 'Amount', 'Due', 'Paid'], ...cells]);
      });
    }
  }
});

describe('text from LibreOffice, pasted into a table', () => {
  const OLD = { name: 'Old', amount: 1, due: '2000-01-01', paid: false };
  const SHEET: SheetValue[][] = [
    ['Two\nlines', { euros: 1234567.5 }, { date: '2026-03-01' }, true],
    ['"Big" tea', { euros: -3 }, { date: '1999-12-31' }, false],
    ['007', null, null, null],
    ['Чай, 緑茶; شاي', 1.234, { date: '2024-02-29' }, true],
  ];
  const PASTED = [
    ['Two\nlines', 1234567.5, '2026-03-01', true],
    ['"Big" tea', -3, '1999-12-31', false],
    ['007', null, null, false],
    ['Чай, 緑茶; شاي', 1.234, '2024-02-29', true],
  ];
  const UNTOUCHED = Object.values(OLD);

  const openOld = (locale: string): Promise<TableHarness> => openTable(locale, Array(5).fill(OLD));
  const values = (): Promise<unknown[][]> =>
    session.page
      .locator('cleat-table')
      .evaluate((table: CleatTable) =>
        [0, 1, 2, 3, 4].map((id) =>
          ['name', 'amount', 'due', 'paid'].map((key) => table.getItem(id)![key]),
        ),
      );

  const LOCALES =
    'en-US en-GB de-DE de-CH es-ES fr-FR it-IT nl-NL pl-PL pt-BR pt-PT ru-RU sv-SE zh-CN';
  for (const locale of LOCALES.split(' ')) {
    it(`gives each cell its value, in ${locale}`, async () => {
      const table = await openOld(locale);
      await table.paste(0, 'name', writtenByCalc(locale, SHEET));
      assert.deepEqual([await table.error(), await values()], [null, [...PASTED, UNTOUCHED]]);
    });
  }

  it('takes the line ends of Windows', async () => {
    const table = await openOld('de-DE');
    const text = writtenByCalc('de-DE', SHEET).replace(/(?<!Two)\n/g, '\r\n');
    await table.paste(0, 'name', text);
    assert.deepEqual(await values(), [...PASTED, UNTOUCHED]);
  });

  // By default, Calc writes a Japanese date with no year, and an Egyptian one in the Hijri calendar.
  for (const locale of ['ja-JP', 'ar-EG']) {
    it(`names a date that it cannot be sure of, and reads the rest, in ${locale}`, async () => {
      const table = await openOld(locale);
      const text = writtenByCalc(locale, SHEET);
      await table.paste(0, 'name', text);
      assert.ok((await table.error())?.includes(text.split('\t')[2]));
      assert.deepEqual(await values(), Array(5).fill(UNTOUCHED));

      await table.paste(
        0,
        'name',
        writtenByCalc(
          locale,
          SHEET.map((row) => row.with(2, null)),
        ),
      );
      assert.deepEqual(await values(), [...PASTED.map((row) => row.with(2, null)), UNTOUCHED]);
    });
  }
});
