import '@vaadin/grid';
import '@vaadin/grid/vaadin-grid-tree-column.js';
import { countItems, passesFilter, prune, walk } from './tree/data.js';
import { inView, runJourney } from './tree/journey.js';
import { nextFrame } from './tree/measure.js';

const indexesOfLast = (items) =>
  items ? [items.length - 1, ...indexesOfLast(items.at(-1).children)] : [];

// It asks a data provider for the rows near the view only, so removing and filtering are the
// application's job. Those are done here in the plainest way.
function contender(data, box) {
  const grid = document.createElement('vaadin-grid');
  let { items } = data;
  let shown = items;
  const step = (action) => async () => {
    action();
    await grid.updateComplete;
    while (grid.loading) await nextFrame();
  };
  function show(roots) {
    shown = roots;
    grid.clearCache();
  }
  function collect(test) {
    const found = [];
    walk(items, (item) => test(item) && found.push(item));
    return found;
  }

  return {
    load: step(() => {
      grid.style.height = '100%';
      grid.append(
        Object.assign(document.createElement('vaadin-grid-tree-column'), { path: 'label' }),
      );
      grid.itemIdPath = 'id';
      grid.dataProvider = ({ parentItem, page, pageSize }, answer) => {
        const children = parentItem?.children ?? shown;
        const rows = children.slice(page * pageSize, (page + 1) * pageSize);
        // Answered at once, it loads the whole tree on its way to the last row, which takes minutes.
        queueMicrotask(() => answer(rows, children.length));
      };
      box.append(grid);
    }),
    expandAll: step(() => (grid.expandedItems = collect((item) => item.children))),
    reveal: step(() => grid.scrollToIndex(...indexesOfLast(items))),
    selectAll: step(() => (grid.selectedItems = collect(() => true))),
    remove: step(() => {
      const doomed = new Set(data.doomedIds);
      items = prune(items, ({ id }) => !doomed.has(id));
      grid.selectedItems = grid.selectedItems.filter(({ id }) => !doomed.has(id));
      show(items);
    }),
    filter: step(() => show(prune(items, passesFilter))),
    state() {
      // It has no count of the rows that it has not asked for, so this counts those it would get.
      const expanded = new Set(grid.expandedItems.map(({ id }) => id));
      return {
        items: countItems(items),
        rows: countItems(shown, ({ id }) => expanded.has(id)),
        selectedIds: grid.selectedItems.map(({ id }) => id),
      };
    },
    rows: () =>
      inView(grid.shadowRoot.querySelectorAll('tbody tr'), box).map((row) => ({
        label: row.querySelector('slot').assignedElements()[0].textContent.trim(),
        isSelected: row.ariaSelected === 'true',
      })),
  };
}

export const journey = (size) => runJourney(contender, size);
