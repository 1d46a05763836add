// Opens folders, loads rows, and brings them into view.
import { nextTask } from '../../../services/schedule/next-task.js';
import type { FeatureHost } from '../runtime/feature.js';
import { requireIds } from '../state/arguments.js';
import { FOLDER, OPEN, UNLOADED } from '../state/flags.js';
import { NONE, ROOT } from '../state/store.js';
import type { Origin } from '../state/transaction.js';
import type { TreeItemId } from '../types.js';
import { pressAgain, type AwaitedRow } from '../view/early-keys.js';

/** For one folder, it resolves once that has loaded or failed to. Several load in their turn. */
export async function expand(
  tree: FeatureHost,
  nodes: readonly number[],
  origin: Origin,
): Promise<void> {
  const id = tree.state.store.ids[nodes[0]];
  tree.dispatch({ origin, open: nodes });
  if (nodes.length !== 1) return;
  // A listener may have closed it again, or given it its children.
  const { store } = tree.state;
  const node = store.find(id);
  // With a source, even a loaded folder may be out of date.
  if (store.has(node, OPEN) && (store.paging || store.has(node, UNLOADED)))
    await tree.loader.supply.load(node);
}

export function toggleFolder(tree: FeatureHost, node: number): void {
  const isOpen = tree.state.store.has(node, OPEN);
  tree.dispatch({ origin: 'user', focus: node, close: isOpen ? [node] : [] });
  if (!isOpen) void expand(tree, [node], 'user');
}

/** Opens the folders above a node, so that it has a row. */
export function uncover(tree: FeatureHost, node: number, origin: Origin): void {
  const { state } = tree;
  if (state.rows.isFilteredOut(node)) {
    throw new RangeError(`The filter hides the item "${state.store.ids[node]}".`);
  }
  tree.dispatch({ origin, open: state.closedAbove([node]) });
}

export async function reveal(
  tree: FeatureHost,
  target: TreeItemId | readonly TreeItemId[],
): Promise<HTMLElement> {
  const { settings, loader, viewport, focus } = tree;
  const path = requireIds(Array.isArray(target) ? target : [target], 'reveal()');
  const find = (id: TreeItemId): number => tree.state.store.require(id);
  // The item may be in the data that `src` is about to bring.
  if (!tree.state.store.paging && settings.src) await loader.folders.load(ROOT);
  const { server } = loader;
  for (const id of server ? [] : path.slice(0, -1)) {
    if (tree.state.store.has(find(id), UNLOADED)) await expand(tree, [find(id)], 'application');
  }

  const id = path[path.length - 1];
  // Another call may scroll elsewhere in the same render, and a sort may still be moving rows.
  for (;;) {
    if (server) await server.bring(path);
    uncover(tree, find(id), 'application');
    viewport.scrollTo(find(id));
    await tree.rendered();
    const row = focus.elementOf(server ? tree.state.store.find(id) : find(id));
    if (row && !(tree.state.order.hasWork && settings.isConnected)) return row;
    await nextTask();
  }
}

/** Asks for a folder's children again, or with `null` for the top level. */
export async function reload(tree: FeatureHost, id: TreeItemId | null): Promise<void> {
  const { store } = tree.state;
  const folder = id === null ? ROOT : store.require(id);
  if (folder !== ROOT && !store.has(folder, FOLDER))
    throw new RangeError(`The item "${id}" is not a folder.`);
  await tree.loader.supply.reload(folder);
}

async function pressKept(tree: FeatureHost, keys: KeyboardEvent[]): Promise<void> {
  for (const key of keys) {
    // Each key acts on what the one before has opened or focused.
    await tree.rendered();
    if (!tree.focus.isWithin) return;
    pressAgain(key);
  }
}

/** Calls `then` with a row's node. If the row must load first, a later call cancels this one. */
export function withRow(tree: FeatureHost, row: number, then: (node: number) => void): void {
  const { state, loader, focus } = tree;
  focus.awaited = undefined;
  if (row < 0 || row >= state.rows.count) return;
  const { node, parent, position } = state.rows.slotAt(row);
  if (node !== NONE) return then(node);
  if (!loader.server || row === state.rows.draftRow) return;
  const request: AwaitedRow = (focus.awaited = { row, keys: [] });
  const wasLast = row === state.rows.count - 1;
  const release = tree.holdReady();
  tree.viewport.scrollToRow(() => row);
  async function arrive(): Promise<void> {
    const { rows } = tree.state;
    const loaded = rows.nodeAt(wasLast ? rows.count - 1 : row);
    if (focus.awaited !== request) return;
    const keys = request.keys.splice(0);
    if (loaded === NONE) return void (request.hasFailed = true);
    focus.awaited = undefined;
    then(loaded);
    await pressKept(tree, keys);
  }
  void loader.server.load(parent, position).then(arrive).finally(release);
}
