import type { FeatureHost } from '../runtime/feature.js';
import type { EditAction, OpenEditor } from '../saving/request.js';
import { isText } from '../state/arguments.js';
import { isTemporary, planCreation, withRealIds, withTemporaryIds } from '../state/creating.js';
import { discardItems, readBranch, requirePosition } from '../state/data-commands.js';
import { placesIn, type Edit } from '../state/edit.js';
import { clearHistory } from '../state/effects.js';
import { NONE } from '../state/store.js';
import type { TreeChange, TreeItemId, TreePosition } from '../types.js';

/** The tree stays busy between the steps, so that it does not look ready too early. */
export function create(
  tree: FeatureHost,
  given: unknown,
  position: unknown,
  editor?: OpenEditor,
): Promise<boolean> {
  return createInSteps(tree, given, position, editor).finally(tree.holdReady());
}

async function createInSteps(
  tree: FeatureHost,
  given: unknown,
  position: unknown,
  editor?: OpenEditor,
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
  const didMake = (): Promise<void> | undefined =>
    server || folders.replies > replies
      ? settle(tree, detail.item[store.keys.id] as TreeItemId)
      : undefined;
  const begin = (): EditAction => ({
    name: 'create',
    kind: 'create',
    detail,
    plan,
    useIds,
    didMake,
  });
  return tree.edits.add({ origin: editor ? 'user' : 'application', editor, begin });
}

/** Creates an item in a folder of a source whose rows the tree no longer shows. */
export function createElsewhere(
  tree: FeatureHost,
  given: unknown,
  parent: TreeItemId | null,
  editor: OpenEditor,
): Promise<boolean> {
  const { keys } = tree.state.store;
  const item = withTemporaryIds(given, keys);
  const { [keys.id]: id, ...fields } = item;
  const to = { parent, index: 0, before: null, label: String(item[keys.label]), fields };
  const unheld = (): TreeChange[] => [{ id: id as TreeItemId, op: 'create', from: null, to }];
  const detail = { item, parent, index: 0 };
  const begin = (): EditAction => ({
    name: 'create',
    kind: 'create',
    detail,
    plan: () => undefined,
    unheld,
  });
  return tree.edits.add({ origin: 'user', editor, begin });
}

/** After a save whose reply left out the item's id, loads its folder again to learn that. */
async function settle(tree: FeatureHost, id: TreeItemId): Promise<void> {
  const { store } = tree.state;
  const node = store.find(id);
  const saves = !store.paging || !!tree.loader.server?.source.save;
  if (node === NONE || !saves || !store.idsOf(store.subtrees([node])).some(isTemporary)) return;
  const folder = store.parent[node];
  tree.dispatch({
    origin: 'load',
    effects: [clearHistory.of()],
    ...discardItems(tree.state, [node]),
  });
  await tree.loader.supply.reload(folder);
}
