import { Wunderbaum } from 'wunderbaum';
import '../node_modules/wunderbaum/dist/wunderbaum.css';
import { idOf, QUERY } from './tree/data.js';
import { inView, runJourney } from './tree/journey.js';

function contender(data, box) {
  let tree;
  // It draws on a timer unless told to draw now, and the wait would count against it.
  const step = (action) => async () => {
    await action();
    tree.updatePendingModifications();
  };
  return {
    load: step(() => {
      const element = box.appendChild(document.createElement('div'));
      const options = { debugLevel: 0, icon: false, selectMode: 'multi' };
      tree = new Wunderbaum({ element, source: data.items, ...options });
      return tree.ready;
    }),
    // Its own `expandAll()` turns drawing back on before the deep levels open, and is far slower.
    expandAll: step(() =>
      tree.runWithDeferredUpdate(() => {
        tree.visit((node) => {
          if (node.children) node.setExpanded(true, { scrollIntoView: false });
        });
      }),
    ),
    reveal: step(() => {
      tree.scrollTo(tree.findKey(idOf(data.last)));
      tree.update('scroll');
    }),
    selectAll: step(() => tree.runWithDeferredUpdate(() => void tree.selectAll())),
    remove: step(() => {
      tree.runWithDeferredUpdate(() => data.doomedIds.forEach((id) => tree.findKey(id).remove()));
      // It drew for the old scroll position, which is now past the end.
      tree.updatePendingModifications();
      tree.update('scroll');
    }),
    filter: step(() => {
      tree.element.scrollTop = 0;
      tree.filterNodes(QUERY, { mode: 'hide', autoExpand: true });
    }),
    state: () => ({
      items: tree.count(),
      rows: tree.count(true),
      selectedIds: tree.getSelectedNodes().map((node) => node.key),
    }),
    rows: () =>
      inView(box.querySelectorAll('.wb-node-list .wb-row'), box).map((row) => ({
        label: row.querySelector('.wb-title').textContent,
        isSelected: row.classList.contains('wb-selected'),
      })),
  };
}

export const journey = (size) => runJourney(contender, size, { id: 'key', label: 'title' });
