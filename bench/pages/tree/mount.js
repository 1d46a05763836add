import '../../../dist/elements/tree/index.js';

export const SORTABLE = [{ key: 'label', label: 'Name', sortable: true }];

/** Resolves with a tree that has these properties, is on the page and is ready. */
export async function mount(properties, parent = document.body) {
  const tree = parent.appendChild(Object.assign(document.createElement('cleat-tree'), properties));
  await tree.whenReady();
  return tree;
}

export const labelIn = (row) => row.querySelector('.cleat-tree-label').textContent;
