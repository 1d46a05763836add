// Loads the rows that a paste, a copy or a removal takes, as they stand at one moment.
import { counted } from '../../../core/element/localizer.js';
import { release } from '../../tree/commands/release.js';
import { doubtFolders, queryOf } from '../../tree/server/state/effects.js';
import { isFresh } from '../../tree/server/state/listing.js';
import { needsOfRows } from '../../tree/server/state/needs.js';
import { DISABLED } from '../../tree/state/flags.js';
import { NONE, ROOT } from '../../tree/state/store.js';
import type { TreeItem, TreeItemId } from '../../tree/types.js';
import type { TableHost } from '../host.js';
import { selectedAll } from './selected.js';

type Span = [start: number, end: number];

/** A row as the person may have seen it. */
export interface SeenRow {
  id: TreeItemId;
  row: number;
  item: TreeItem;
}

/** How many rows are asked for together. */
const BATCH = 1000;
/** How often the rows are loaded, if they shift meanwhile. */
const TRIES = 3;

/** The rows of a span that are drawn or up to date. */
function seenRows({ tree }: TableHost, [start, end]: Span): SeenRow[] {
  const { store, rows } = tree.state;
  const [top, bottom] = tree.viewport.settle();
  return rows.slice(start, end).flatMap((node, at) => {
    const row = start + at;
    const isSeen = node !== NONE && ((row >= top && row < bottom) || isFresh(store, node));
    return isSeen ? { id: store.ids[node], row, item: store.items[node] } : [];
  });
}

/** The nodes of a span, unless some have yet to load. */
export function loadedRows(host: TableHost, span: Span): number[] | undefined {
  const { store, rows } = host.tree.state;
  const nodes = rows.slice(...span);
  return !store.paging || seenRows(host, span).length === nodes.length ? nodes : undefined;
}

/** The row number of an item, or `NaN`. */
function rowOf({ tree }: TableHost, id: TreeItemId): number {
  const { store, rows } = tree.state;
  return rows.isShown(store.find(id)) ? rows.rowOf(store.find(id)) : NaN;
}

/**
 * Loads the rows that `find` names, and calls `use` while they are in memory. It gives `use` nothing
 * if the rows will not hold still, or their number or the query has changed.
 */
async function load<Result>(
  host: TableHost,
  find: () => Span,
  use: (nodes: number[] | undefined) => Result | Promise<Result>,
): Promise<Result | undefined> {
  const { tree, table } = host;
  const server = tree.loader.server!;
  const basis = (): string => JSON.stringify([queryOf(tree.state), tree.state.rows.count]);
  const before = basis();
  const isSame = (): boolean => tree.loader.server === server && basis() === before;
  const needs = ([start, end]: Span): ReturnType<typeof needsOfRows> =>
    isSame() ? needsOfRows(tree.state, start, end) : [];
  const isSettled = (): boolean => tree.state.store.held.size === 0 && needs(find()).length === 0;
  const held: TreeItemId[] = [];

  async function loadAll(): Promise<boolean> {
    for (let tries = 0; tries < TRIES && !isSettled(); tries++) {
      release(tree);
      const [start, end] = find();
      for (let from = start; from < end && isSame(); from += BATCH) {
        const batch: Span = [from, Math.min(from + BATCH, end)];
        if (!(await server.requests.until(() => needs(batch)))) return false;
        held.push(...tree.state.store.idsOf(tree.state.rows.slice(...batch)));
      }
    }
    return true;
  }

  const ready = tree.holdReady('loading the rows of a range');
  table.held.add(held);
  try {
    if (await server.withSeamsChecked(loadAll))
      return await use(isSame() && isSettled() ? tree.state.rows.slice(...find()) : undefined);
    tree.errors.showUser(tree.texts.text('tree.page-failed'));
    return undefined;
  } finally {
    table.held.delete(held);
    ready();
  }
}

/**
 * Calls `use` with the rows of a span. If they cannot be loaded, or those that the person saw no
 * longer stand as they did, it says so and resolves with nothing.
 */
export async function withRows<Result>(
  host: TableHost,
  [start, end]: Span,
  use: (nodes: number[], seen: readonly SeenRow[]) => Result | Promise<Result>,
): Promise<Result | undefined> {
  const loaded = loadedRows(host, [start, end]);
  if (loaded) return use(loaded, []);
  const seen = seenRows(host, [start, end]);
  const shiftOf = ({ id, row }: SeenRow): number => rowOf(host, id) - row;
  // The span follows its rows, as when an edited row above them goes to its place in the sort.
  const shift = (): number => (seen[0] && shiftOf(seen[0])) || 0;
  return load(
    host,
    () => [start + shift(), end + shift()],
    (nodes) =>
      nodes?.length === end - start && seen.every((it) => shiftOf(it) === shift())
        ? use(nodes, seen)
        : void host.tree.errors.showUser(host.texts.text('table.moved')),
  );
}

/** Like `withRows`, for the rows of a selection of all. They are the same as when it was asked, or it says so. */
export function withSelectedRows<Result>(
  host: TableHost,
  use: (nodes: number[]) => Result | Promise<Result>,
): Promise<Result | undefined> {
  const { tree, texts } = host;
  const { store, rows, selection } = tree.state;
  const { allBut } = selection;
  const { count } = selectedAll(host)!;
  const span: Span = [0, rows.count];
  const seen = seenRows(host, span).filter(({ id }) => selection.isTicked(store.find(id)));
  // Pages from different times may skip a row between them.
  tree.dispatch({ origin: 'load', effects: [doubtFolders.of({ folders: [ROOT] })] });
  return load(
    host,
    () => span,
    (nodes) => {
      const now = selectedAll(host);
      const taken = nodes?.filter((node) => selection.isTicked(node) && !store.has(node, DISABLED));
      const isSame = taken?.length === count && seen.every(({ id }) => rowOf(host, id) >= 0);
      if (now && isSame && [...allBut!.keys()].every((id) => selection.allBut!.has(id)))
        return use(taken);
      // With every row at hand, the count is exact.
      if (now && taken) host.table.miscount += taken.length - now.count;
      return void tree.errors.showUser(
        now
          ? texts.text('table.count-changed', counted(selectedAll(host)!.count))
          : texts.text('table.moved'),
      );
    },
  );
}
