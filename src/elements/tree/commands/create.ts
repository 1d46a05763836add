import type { FeatureHost } from '../runtime/feature.js';
import { isText } from '../state/arguments.js';
import { focusOn } from '../state/commands.js';
import { isTemporary, planCreation, withRealIds, withTemporaryIds } from '../state/creating.js';
import { discardItems, readBranch, requirePosition } from '../state/data-commands.js';
import { placesIn, type Edit } from '../state/edit.js';
import { clearHistory } from '../state/effects.js';
import { NONE } from '../state/store.js';
import type { Origin } from '../state/transaction.js';
import type { TreeItemId, TreePosition } from '../types.js';
import { reveal } from './show.js';

/** The tree stays busy between the steps, so that it does not look ready too early. */
export function create(
  tree: FeatureHost,
  given: unknown,
  position: unknown,
  origin: Origin,
): Promise<boolean> {
  return createInSteps(tree, given, position, origin).finally(tree.holdReady());
}

async function createInSteps(
  tree: FeatureHost,
  given: unknown,
  position: unknown,
  origin: Origin,
): Promise<boolean> {
  const { server, folders } = tree.loader;
  const { index: wanted } = (position ?? {}) as TreePosition;
  if (server && wanted !== undefined)
    await server.load(requirePosition(tree.state.store, position)[0], wanted);

  const { store, revision } = tree.state;
  const [folder, place] = requirePosition(store, position);
  const item = withTemporaryIds(given, store.keys);
  // Bad data throws here, and not after a guard has passed it.
  readBranch(store, item, folder);
  const detail = {
    item,
    parent: store.parentId(folder),
    index: placesIn(store, folder).indexAt(place),
  };
  const planned = planCreation(tree.state, folder, place);
  const plan = (): Edit | undefined => {
    const edit = planned(detail.item);
    const [first] = edit?.placements ?? [];
    if (edit) detail.index = placesIn(tree.state.store, first.parent).indexAt(first.index);
    return edit;
  };
  const useIds = (ids: Readonly<Record<string, unknown>>): void => {
    // An id that another item had all along cannot be this one's.
    const usable =
      tree.state.revision === revision
        ? Object.entries(ids).filter(([, id]) => !isText(id) || store.find(id) === NONE)
        : Object.entries(ids);
    detail.item = withRealIds(detail.item, store.keys, Object.fromEntries(usable));
    // A load or the application may have brought the item before this answer came.
    const early = tree.state.store.findAll(usable.map(([, id]) => id).filter(isText));
    if (early.length > 0) tree.dispatch({ origin: 'load', ...discardItems(tree.state, early) });
  };
  const { replies } = folders;
  const isMade = await tree.edits.run({ name: 'create', origin, detail, plan, useIds });
  const id = detail.item[store.keys.id] as TreeItemId;
  if (isMade && (server || folders.replies > replies)) await settle(tree, id, origin);
  return isMade;
}

/**
 * After a save, asks the server for what its reply left out: the item's id, or its sorted
 * position.
 */
async function settle(tree: FeatureHost, id: TreeItemId, origin: Origin): Promise<void> {
  const { store, rows } = tree.state;
  const node = store.find(id);
  if (node === NONE) return;
  const saves = !store.paging || !!tree.loader.server?.source.save;
  if (saves && store.idsOf(store.subtrees([node])).some(isTemporary)) {
    const folder = store.parent[node];
    tree.dispatch({
      origin: 'load',
      effects: [clearHistory.of()],
      ...discardItems(tree.state, [node]),
    });
    await tree.loader.supply.reload(folder);
  } else if (origin === 'user' && store.paging && !rows.isShown(node)) {
    const isShown = await reveal(tree, id).then(Boolean, () => false);
    if (isShown) tree.dispatch({ origin, ...focusOn(tree.state.store.require(id)) });
    if (isShown) tree.focus.takeIfFree();
  }
}
