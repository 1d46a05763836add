import type { Meta, StoryObj } from '@storybook/web-components-vite';
import '../examples/catalogue/catalogue/static/catalogue.css';
import '../src/fields.css';
import '../src/index.js';
import type { CleatTree, TreeColumn, TreeItemId } from '../src/index.js';
import { catalogueData } from './support/catalogue-data.js';
import markup from './support/catalogue.html?raw';
import { memorySource } from './support/memory-source.js';

export default {
  title: 'Catalogue',
  parameters: { controls: { disable: true } },
} satisfies Meta;

const amount = {
  width: '7em',
  align: 'end',
  sortable: true,
  editor: 'number',
  required: true,
  min: 0,
} as const;
const COLUMNS: TreeColumn[] = [
  {
    key: 'label',
    label: 'Name',
    width: 'minmax(15em, 1fr)',
    sortable: true,
    resizable: true,
    editor: 'text',
  },
  { key: 'price', label: 'Price', template: '{price:currency("EUR")}', ...amount, step: 0.01 },
  { key: 'stock', label: 'Stock', template: '{stock:number}', ...amount, step: 1 },
  {
    key: 'available',
    label: 'Available from',
    template: '{available:date("medium")}',
    width: '11em',
    align: 'end',
    editor: 'date',
  },
];

function start(root: HTMLElement): void {
  const data = catalogueData();
  const [categories, products] = root.querySelectorAll<CleatTree>('section > cleat-tree');
  const [showAll, heading, add] = root.querySelectorAll<HTMLElement>(
    '#show-all, #heading, #new-product',
  );
  const dialog = root.querySelector('cleat-dialog')!;
  const wizard = root.querySelector('cleat-wizard')!;
  const picker = root.querySelector('cleat-tree-select')!;

  const below = (id: TreeItemId | null): unknown[] => [
    id,
    ...data.categories
      .filter((it) => it.parent === id && !it.deleted)
      .flatMap((it) => below(it.id)),
  ];

  function showCategory(): void {
    const [id = null] = categories.selectedIds;
    const shown = new Set(below(id));
    products.source = memorySource(data.products, { where: (it) => shown.has(it.category) });
    picker.source = memorySource(data.categories, { nested: true });
    heading.textContent = categories.selectedLabels[0] ?? 'All products';
    showAll.hidden = id === null;
  }

  function addProduct(): void {
    const { label, category, price, available } = wizard.values;
    const variants = root.querySelector('cleat-formset')!.values;
    const stock = variants.reduce((sum, it) => sum + Number(it.stock), 0);
    const fields = { label: String(label), category: Number(category), price, available, stock };
    data.products.unshift({ id: data.products.length + 1, parent: null, ...fields });
    void products.reload();
  }

  categories.source = memorySource(data.categories, { nested: true });
  products.columns = COLUMNS;
  showCategory();
  categories.addEventListener('cleat-selection-change', showCategory);
  categories.addEventListener('cleat-items-change', showCategory);
  showAll.addEventListener('click', () => categories.clearSelection());
  add.addEventListener('click', () => dialog.showModal());
  dialog.addEventListener('cleat-open', () => (picker.value = categories.value[0] ?? ''));
  wizard.addEventListener('cleat-finish', addProduct);
}

/** The screen of `examples/catalogue`, on a `source` in the page. Give a category its sibling's name to be refused. */
export const Products: StoryObj = {
  render() {
    const root = Object.assign(document.createElement('div'), { innerHTML: markup });
    start(root);
    return root;
  },
};
