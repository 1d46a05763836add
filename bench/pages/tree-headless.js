import {
  buildProxiedInstance,
  createTree,
  selectionFeature,
  syncDataLoaderFeature,
} from '@headless-tree/core';
import { countItems, idOf, passesFilter, prune, walk } from './tree/data.js';
import { runJourney } from './tree/journey.js';

const ROWS_IN_VIEW = 13;

// It draws nothing, and leaves removing and filtering to the application. Those are done here in
// the plainest way, with the proxied instances that its docs advise for large trees.
function contender(data, box) {
  const byId = new Map();
  let { items } = data;
  let tree;
  let first = 0;

  function draw() {
    const shown = tree.getItems();
    first = Math.max(0, Math.min(first, shown.length - ROWS_IN_VIEW));
    const rows = shown.slice(first, first + ROWS_IN_VIEW).map((item) =>
      Object.assign(document.createElement('div'), {
        textContent: item.getItemName(),
        ariaSelected: item.isSelected(),
      }),
    );
    box.replaceChildren(...rows);
  }
  function show(roots) {
    byId.clear();
    byId.set('root', { children: roots });
    walk(roots, (item) => byId.set(item.id, item));
    tree.rebuildTree();
  }
  const step = (action) => () => (action(), draw());

  return {
    load: step(() => {
      tree = createTree({
        rootItemId: 'root',
        instanceBuilder: buildProxiedInstance,
        features: [syncDataLoaderFeature, selectionFeature],
        getItemName: (item) => item.getItemData().label,
        isItemFolder: (item) => Boolean(item.getItemData().children),
        dataLoader: {
          getItem: (id) => byId.get(id),
          getChildren: (id) => byId.get(id).children.map((child) => child.id),
        },
      });
      tree.setMounted(true);
      show(items);
    }),
    expandAll: step(() => {
      const folders = [];
      walk(data.items, ({ id, children }) => children && folders.push(id));
      tree.applySubStateUpdate('expandedItems', folders);
      tree.rebuildTree();
    }),
    reveal: step(() => (first = tree.getItemInstance(idOf(data.last)).getItemMeta().index)),
    selectAll: step(() => tree.setSelectedItems(tree.getItems().map((item) => item.getId()))),
    remove: step(() => {
      const doomed = new Set(data.doomedIds);
      items = prune(items, ({ id }) => !doomed.has(id));
      tree.setSelectedItems(tree.getState().selectedItems.filter((id) => !doomed.has(id)));
      show(items);
    }),
    filter: step(() => show(prune(items, passesFilter))),
    state: () => ({
      items: countItems(items),
      rows: tree.getItems().length,
      selectedIds: tree.getState().selectedItems,
    }),
    rows: () =>
      [...box.children].map((row) => ({
        label: row.textContent,
        isSelected: row.ariaSelected === 'true',
      })),
  };
}

export const journey = (size) => runJourney(contender, size);
