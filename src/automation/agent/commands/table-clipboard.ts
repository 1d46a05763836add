// Copies and pastes by the events alone, since browsers that run side by side share one clipboard.
import { Failure } from '../outcome.js';
import type { CellAddress, RowId } from '../protocol.js';
import type { Table } from '../table-view.js';
import { clickCell } from '../tree-pointer.js';
import { errorOf } from './tree.js';

function readAddress(cell: CellAddress): readonly [RowId, string] {
  const { id, key } = Array.isArray(cell) ? { id: cell[0], key: cell[1] } : Object(cell);
  if (id != null && typeof key === 'string') return [id, key];
  throw new Failure(
    `copy() takes each cell as { id, key } or [id, key], not ${JSON.stringify(cell)}.`,
    'argument',
  );
}

async function send(table: Table, type: 'copy' | 'paste', data: DataTransfer): Promise<void> {
  const event = new ClipboardEvent(type, { bubbles: true, cancelable: true, composed: true });
  // Firefox ignores this among the constructor's options.
  Object.defineProperty(event, 'clipboardData', { value: data });
  const { activeElement } = table.host.getRootNode() as Document;
  (activeElement ?? table.host).dispatchEvent(event);
  if (!event.defaultPrevented) throw new Failure(`${table.name} did not take the ${type}.`);
  await table.settle();
}

export const tableClipboardCommands = {
  async copy(table: Table, from: CellAddress, to?: CellAddress | null): Promise<string> {
    const [first, last] = [from, to ?? from].map(readAddress);
    await clickCell(table, ...first);
    if (String(first) !== String(last)) await clickCell(table, ...last, 'Shift');
    const data = new DataTransfer();
    await send(table, 'copy', data);
    // The first copy of rows that are not loaded only loads them.
    if (data.types.length === 0) await send(table, 'copy', data);
    if (data.types.length > 0) return data.getData('text/plain');
    throw new Failure(`${table.name} copied nothing. ${errorOf(table.host) ?? ''}`.trim());
  },

  async paste(table: Table, id: RowId, key: string, text: string): Promise<void> {
    await clickCell(table, id, key);
    const data = new DataTransfer();
    data.setData('text/plain', text);
    await send(table, 'paste', data);
  },
};
