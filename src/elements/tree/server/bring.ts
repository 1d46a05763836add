// Loads the pages of an item and of its ancestors, so that it has a row.
import type { TreeCore } from '../runtime/core.js';
import { UNPLACED } from '../state/flags.js';
import type { Need } from '../state/paging.js';
import { NONE, ROOT } from '../state/store.js';
import type { TreeItemId } from '../types.js';
import type { Connection } from './connection.js';
import { FolderListing } from './state/listing.js';
import { MAX_CHOICE, needAt } from './state/needs.js';

/** The server may move an item between saying where it is and sending that page. */
const ATTEMPTS = 3;

/** The item or one of its ancestors. Without an index, its folder is searched page by page. */
interface Stop {
  id: TreeItemId;
  index?: number;
}

export async function bring(
  tree: TreeCore,
  connection: Connection,
  path: readonly TreeItemId[],
): Promise<void> {
  const { state } = tree;
  const target = path[path.length - 1];
  const hasRow = (id: TreeItemId): boolean => {
    const node = state.store.find(id);
    return node !== NONE && !state.store.lineage(node).some((it) => state.store.has(it, UNPLACED));
  };

  async function load(needs: () => Need[]): Promise<void> {
    if (!(await connection.until(needs)))
      throw new Error(`Could not load the pages that lead to the item "${target}".`);
  }

  async function findStops(): Promise<Stop[]> {
    const { locator } = connection;
    if (locator.isAvailable) {
      const [location] = await locator.ask([target], new AbortController().signal);
      // The index counts all siblings, so it is wrong while the filter hides some.
      return location?.path.map(({ id, index }) => (state.filter ? { id } : { id, index })) ?? [];
    }
    const first = state.store.lineage(state.store.find(path[0])).reverse();
    return [...state.store.idsOf(first), ...path.slice(first.length > 0 ? 1 : 0)].map((id) => ({
      id,
    }));
  }

  function needsOf(folder: number, { id, index }: Stop): Need[] {
    if (folder === NONE || hasRow(id)) return [];
    if (index !== undefined) return needAt(state, folder, index);
    const listing = FolderListing.of(state.store, folder);
    const held = new Set(
      [...listing.positions()].flatMap(([node, at]) => (listing.fresh.has(node) ? at : [])),
    );
    let position = 0;
    while (held.has(position)) position++;
    return position < MAX_CHOICE ? needAt(state, folder, position) : [];
  }

  await load(() => (state.rows.count === 0 ? needAt(state, ROOT, 0) : []));
  for (let attempt = 0; attempt < ATTEMPTS && !hasRow(target); attempt++) {
    // Without `locate`, an item that is not loaded cannot be found from its id alone.
    if (!connection.locator.isAvailable && path.length === 1 && state.store.find(target) === NONE)
      break;
    const stops = await findStops();
    if (stops.length === 0) break;
    let isMoved = false;
    for (const [depth, stop] of stops.entries()) {
      const folder = (): number => (depth === 0 ? ROOT : state.store.find(stops[depth - 1].id));
      await load(() => needsOf(folder(), stop));
      if (hasRow(stop.id)) continue;
      isMoved = stop.index !== undefined && folder() !== NONE;
      if (isMoved) connection.doubt([folder()]);
      else if (state.filter) throw new RangeError(`The filter hides the item "${target}".`);
      break;
    }
    if (!isMoved) break;
  }
  if (!hasRow(target)) throw new RangeError(`The tree has no item with the id "${target}".`);
}
