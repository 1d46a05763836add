import { tableHooks } from '../../../core/hooks/table.js';
import { Failure, found, instead, type Outcome } from '../outcome.js';
import { lookAtRows, lookForPart, type Table } from '../table-view.js';
import { textOf } from '../wording.js';
import { tableClipboardCommands } from './table-clipboard.js';
import { tableColumnCommands } from './table-columns.js';
import { where } from './table-filter.js';
import { clickHeading, treeCommands } from './tree.js';

const DEFAULT_ROWS = 200;

type RowRange = { from?: number; count?: number };

export const tableCommands = {
  ...treeCommands,
  ...tableColumnCommands,
  ...tableClipboardCommands,
  where,
  thenSortBy: (table: Table, key: string): Promise<void> => clickHeading(table, key, 'Shift'),

  async rows(table: Table, range?: RowRange | null): Promise<Record<string, string>[]> {
    const { from = 0, count = DEFAULT_ROWS, ...others } = range ?? {};
    const isRange = typeof (range ?? {}) === 'object' && Object.keys(others).length === 0;
    if (!isRange || ![from, count].every((it) => Number.isInteger(it) && it >= 0)) {
      throw new Failure(
        `rows() takes { from, count }, as whole numbers from 0, not ${JSON.stringify(range)}.`,
        'argument',
      );
    }
    const rows: Record<string, string>[] = [];
    for (;;) {
      const at = from + rows.length;
      const more = await table.seek(`the row at ${at}`, () => {
        const end = Math.min(from + count, table.host.rowCount);
        return at < end ? lookAtRows(table, at, end) : found([]);
      });
      if (more.length === 0) return rows;
      rows.push(...more);
    }
  },

  async selectAll(table: Table): Promise<void> {
    const box = (await table.part([tableHooks.selectAll])) as HTMLInputElement;
    if (!box.checked) await table.clickPart([tableHooks.selectAll]);
  },

  selectedCount: (table: Table): Promise<number> =>
    table.read(({ selected }) => ('ids' in selected ? selected.ids.length : selected.count)),

  total: async (table: Table, key: string): Promise<string> =>
    textOf(
      await table.seek(`the total of "${key}"`, () => lookForPart(table, tableHooks.total, key)),
    ),

  /** The button would leave a download, which no driver can read. */
  async exportCsv(table: Table): Promise<string> {
    await table.ready();
    let outcome: Outcome<string> = instead('It has not finished.');
    let failure: Failure | undefined;
    table.host
      .exportCsv()
      .then(async (file) => (outcome = found(await file.text())))
      .catch((error) => (failure = new Failure(`Could not export ${table.name}: ${error}`)));
    return table.seek('the export', () => (failure ? Promise.reject(failure) : outcome));
  },
};
