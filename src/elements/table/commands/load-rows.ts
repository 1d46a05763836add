import { queryOf } from '../../tree/server/state/effects.js';
import { needsOfRows } from '../../tree/server/state/needs.js';
import { NONE, ROOT } from '../../tree/state/store.js';
import type { TreeItemId } from '../../tree/types.js';
import type { TableHost } from '../host.js';

/** How many rows are asked for together. */
const BATCH = 1000;

/** The nodes of rows `start` up to `end`, if they are all loaded. */
export function loadedRows({ tree }: TableHost, start: number, end: number): number[] | undefined {
  const nodes = tree.state.rows.slice(start, end);
  return nodes.includes(NONE) ? undefined : nodes;
}

/**
 * Loads rows `start` up to `end`, and calls `use` while they are in memory. If they cannot be
 * loaded, or are no longer the rows that were meant, it says so and resolves with nothing.
 */
export async function withRows<Result>(
  host: TableHost,
  [start, end]: [start: number, end: number],
  use: (nodes: number[]) => Result | Promise<Result>,
): Promise<Result | undefined> {
  const { tree, table, texts } = host;
  const loaded = loadedRows(host, start, end);
  if (loaded) return use(loaded);
  const { server } = tree.loader;
  const held: TreeItemId[] = [];
  const release = tree.holdReady('loading the rows of a range');
  table.held.add(held);
  try {
    const basis = (): string =>
      JSON.stringify([queryOf(tree.state), tree.state.store.contentsOf(ROOT).rows]);
    const before = server && basis();
    const isSame = (): boolean => tree.loader.server === server && basis() === before;
    for (let from = start; server && from < end && isSame(); from += BATCH) {
      const to = Math.min(from + BATCH, end);
      const needs = (): ReturnType<typeof needsOfRows> =>
        isSame() ? needsOfRows(tree.state, from, to) : [];
      if (!(await server.requests.until(needs))) break;
      held.push(...tree.state.store.idsOf(loadedRows(host, from, to) ?? []));
    }
    const nodes = server && loadedRows(host, start, end);
    if (nodes && isSame()) return await use(nodes);
    tree.errors.showUser(nodes ? texts.text('table.moved') : tree.texts.text('tree.page-failed'));
    return undefined;
  } finally {
    table.held.delete(held);
    release();
  }
}
