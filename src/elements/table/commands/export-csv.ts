import { LATIN, notationOf } from '../../../core/values/read-number.js';
import { nextTask } from '../../../services/schedule/next-task.js';
import { Locale } from '../../../text/format/locale.js';
import { joinedPages, ShiftError, unshifted } from '../../tree/server/joined.js';
import type { Span } from '../../tree/server/state/past-held.js';
import { asked } from '../../tree/server/state/paged-edits.js';
import { isTrue } from '../../tree/state/arguments.js';
import { ROOT } from '../../tree/state/store.js';
import type { TreeItem, TreeItemId, TreeSource } from '../../tree/types.js';
import type { TableHost } from '../host.js';
import { shownColumns } from '../state/columns.js';
import { asText, cellOf, writeRow } from '../state/sheet-text.js';
import type { TableState } from '../state/table-state.js';
import { requireFiltered } from './replies.js';

type Progress = NonNullable<TableState['exporting']>;

/** How many rows are asked for, or written, at a time. */
const BATCH = 1000;

async function* localRows(
  { tree }: TableHost,
  progress: Progress,
): AsyncGenerator<readonly TreeItem[]> {
  while (tree.state.order.hasWork && tree.settings.isConnected) await nextTask();
  const { store, order, rows } = tree.state;
  const isLeft = (node: number): boolean => !rows.isSiftedOut(node);
  const items = order.collect(ROOT, isLeft, isLeft).map((node) => store.items[node]);
  progress.total = items.length;
  for (let start = 0; start < items.length; start += BATCH) {
    yield items.slice(start, start + BATCH);
    await nextTask();
  }
}

/** Asks the source itself, so that no row stays in memory. */
async function* serverRows(
  host: TableHost,
  source: TreeSource,
  progress: Progress,
): AsyncGenerator<readonly TreeItem[]> {
  const { sorts, search, where, store } = host.tree.state;
  const { keys } = store;
  const query = { sorts, where, filter: String(search).trim() };
  const { signal } = progress.aborter;

  async function* within(
    items: readonly TreeItem[],
    filter: string,
  ): AsyncGenerator<readonly TreeItem[]> {
    let start = 0;
    for (const [at, item] of items.entries()) {
      const children = item[keys.children];
      const hasList = Array.isArray(children) && children.length > 0;
      if (!hasList && !isTrue(item.lazy)) continue;
      yield items.slice(start, (start = at + 1));
      const inner = item.match === false ? filter : '';
      yield* hasList ? within(children, inner) : under(item[keys.id] as TreeItemId, inner);
    }
    yield items.slice(start);
  }

  async function* under(
    parent: TreeItemId | null,
    filter: string,
  ): AsyncGenerator<readonly TreeItem[]> {
    async function ask(span: Span): Promise<unknown> {
      const request = { ...asked({ ...query, filter }), ...span, parent, signal };
      const reply = await source.children(request);
      requireFiltered(host, reply, request);
      return 'items' in reply ? reply : { items: reply, total: reply.length };
    }
    let [done, total] = [0, 0];
    for await (const page of joinedPages(ask, keys.id, { offset: 0, limit: Infinity }, BATCH)) {
      const { items, total: told } = page as { items: TreeItem[]; total: number };
      progress.total += Number(told) - total;
      [done, total] = [done + items.length, Number(told)];
      yield* within(items, filter);
    }
    if (done < total) throw new ShiftError();
  }
  yield* under(null, query.filter);
}

async function writeFile(host: TableHost, progress: Progress): Promise<Blob> {
  const { tree } = host;
  const [columns, { locale }, { server }] = [shownColumns(tree.state), tree.texts, tree.loader];
  const separator = notationOf(Locale.of(locale), LATIN).point === ',' ? ';' : ',';
  const line = (cells: string[]): string => `${writeRow(cells, separator)}\r\n`;
  const lineOf = (item: TreeItem): string => line(columns.map((it) => cellOf(item, it, locale)));
  const parts = [new Blob(['\ufeff', line(columns.map(({ label }) => asText(label)))])];
  const batches = server ? serverRows(host, server.source, progress) : localRows(host, progress);
  for await (const items of batches) {
    progress.aborter.signal.throwIfAborted();
    parts.push(new Blob([items.map(lineOf).join('')]));
    progress.count += items.length;
    tree.requestRender();
  }
  return new Blob(parts, { type: 'text/csv;charset=utf-8' });
}

/** Every matching row, in the order and the columns on show. It rejects with an `AbortError` if it is stopped. */
export async function exportCsv(host: TableHost): Promise<Blob> {
  const { tree, table } = host;
  table.exporting?.aborter.abort();
  const progress = (table.exporting = { count: 0, total: 0, aborter: new AbortController() });
  const release = tree.holdReady('exporting');
  try {
    tree.requestRender();
    await tree.edits.whenIdle();
    return await unshifted(() => writeFile(host, Object.assign(progress, { count: 0, total: 0 })));
  } catch (error) {
    progress.aborter.signal.throwIfAborted();
    throw error;
  } finally {
    if (table.exporting === progress) table.exporting = undefined;
    tree.requestRender();
    release();
  }
}
