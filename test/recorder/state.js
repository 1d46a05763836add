// What a story shows and holds, without anything that differs from one load to the next.
export function stateOfStory() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const steady = (id) => String(id).replace(/^new:.*/, 'new');
  const labels = (items) =>
    items.map((it) => [it.label, labels(Array.isArray(it.children) ? it.children : [])]);
  const texts = (selector) => all(selector).map(({ textContent }) => textContent.trim());
  return JSON.stringify({
    trees: all('cleat-tree:not(cleat-tree-select *)').map((tree) => ({
      selected: tree.selectedIds.slice(0, 200).map(steady),
      selectedCount: tree.selectedIds.length,
      expanded: tree.expandedIds.map(steady),
      rowCount: tree.rowCount,
      items: tree.itemCount < 500 && !tree.source ? labels(tree.snapshot()) : null,
      filter: tree.filter,
      sort: tree.sort,
      history: [tree.canUndo, tree.canRedo],
    })),
    choices: all('cleat-tree-select').map(({ value }) => value),
    pages: all('cleat-wizard').map(({ page }) => page),
    dialogs: all('cleat-dialog').map(({ open }) => open),
    rows: all('cleat-formset').map(({ values }) => values),
    items: all('.cleat-repeat-item').length,
    fields: all(
      ':is(input, select, textarea):not([type=hidden], cleat-tree *, cleat-tree-select *)',
    ).map(({ name, value, checked }) => [name, value, checked]),
    statuses: texts('.cleat-tree-status:not(cleat-tree-select *), .cleat-formset-status'),
  });
}
