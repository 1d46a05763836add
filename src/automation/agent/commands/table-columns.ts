// The commands of a table that arrange its columns.
import { tableHooks } from '../../../core/hooks/table.js';
import { treeHooks } from '../../../core/hooks/tree.js';
import { Failure, found, instead } from '../outcome.js';
import { lookForPart, shownKeys, type Table } from '../table-view.js';
import { press } from '../typing.js';
import { quoted } from '../wording.js';

/** Clicks a button in a column's heading, unless what it opens is open. */
export function openFromHeading(table: Table, hook: string, key: string): Promise<void> {
  return table.click(`.${hook} of "${key}"`, async () => {
    const button = await lookForPart(table, hook, key);
    return 'value' in button && button.value.ariaExpanded === 'true' ? found(null) : button;
  });
}

async function pickFromMenu(table: Table, key: string, action: string): Promise<void> {
  await openFromHeading(table, tableHooks.menuButton, key);
  await table.clickPart([treeHooks.menuItem, 'action', action]);
}

async function setShown(table: Table, key: string, isShown: boolean): Promise<void> {
  const column = await table.seek(`the column "${key}"`, () => {
    const { columns } = table.host.view;
    const column = columns.find((it) => it.key === key);
    const keys = columns.map((it) => it.key);
    return column ? found(column) : instead(`Its columns are: ${quoted(keys)}.`);
  });
  if (!column.hidden === isShown) return;
  if (table.own(tableHooks.columnsPopup).length === 0) await table.clickPart([tableHooks.columns]);
  const popup = await table.part([tableHooks.columnsPopup]);
  await table.click(`the box of the column "${key}"`, () => {
    const box = [...popup.querySelectorAll('input')].find(({ dataset }) => dataset.column === key);
    return box && !box.disabled ? found(box) : instead('It is disabled.');
  });
  await table.act('close the list of columns', [press(popup, 'Escape')]);
}

export const tableColumnCommands = {
  columns: (table: Table): Promise<string[]> => table.read(shownKeys),
  hideColumn: (table: Table, key: string): Promise<void> => setShown(table, key, false),
  showColumn: (table: Table, key: string): Promise<void> => setShown(table, key, true),

  async pinColumn(table: Table, key: string): Promise<void> {
    const column = await table.read(({ view }) => view.columns.find((it) => it.key === key));
    if (!column?.pinned || column.pinned === 'end') await pickFromMenu(table, key, 'pin');
  },

  async moveColumn(table: Table, key: string, index: number): Promise<void> {
    await table.seek(`the column "${key}"`, () => lookForPart(table, treeHooks.header, key));
    const keys = shownKeys(table.host);
    if (!Number.isInteger(index) || index < 0 || index >= keys.length) {
      throw new Failure(
        `moveColumn() takes an index from 0 to ${keys.length - 1}, not ${index}.`,
        'argument',
      );
    }
    const distance = index - keys.indexOf(key);
    for (let step = 0; step < Math.abs(distance); step++)
      await pickFromMenu(table, key, distance < 0 ? 'earlier' : 'later');
  },
};
