// Type-checked inside an application that has installed the package.
import {
  confirmDialog,
  itemsFromPaths,
  itemsFromRows,
  UserError,
  type CleatTree,
  type TreeItemId,
} from 'cleat-ui';
import { hooks } from 'cleat-ui/hooks';
import { Repeat, Tree, Wizard } from 'cleat-ui/react';
import { TreeHarness } from 'cleat-ui/selenium';
import type { WebDriver } from 'selenium-webdriver';

const tree = document.querySelector('cleat-tree')!;
tree.items = itemsFromPaths('a/b');
interface Category {
  id: number;
  parent_id: number | null;
  children: number;
}
declare const categories: Category[];
tree.items = itemsFromRows(categories);

interface Product {
  id: number;
  label: string;
  price: number;
}
declare const products: Product[];
tree.items = products;
tree.insertItems(products);
tree.renderLabel = (product: Product) => product.label;
tree.renderLabel = (item) => String(item.anyField);
tree.filter = (product: Product) => product.price > 1;
tree.loadChildren = async () => products;
tree.columns = [
  { key: 'price', label: 'Price', render: (product: Product) => product.price.toFixed() },
  { key: 'other', label: 'Other', render: (item) => String(item.anyField) },
];
const typed = document.querySelector<CleatTree<Product>>('cleat-tree')!;
typed.columns = [{ key: 'price', label: 'Price', render: ({ price }) => price.toFixed() }];
export const price: number | undefined = typed.getItem(1)?.price;
// @ts-expect-error A typed tree takes only its own items.
typed.items = categories;
// @ts-expect-error And its functions get only those.
typed.renderLabel = (category: Category) => String(category.parent_id);

export const ids: TreeItemId[] = tree.selectedIds;
tree.addEventListener('cleat-before-remove', (event) => {
  event.limitTo(event.detail.ids);
  event.waitUntil(confirmDialog({ label: 'Sure?' }));
});
document.createElement('cleat-wizard').addEventListener('cleat-page-change', ({ detail }) => {
  throw new UserError(detail.to);
});
// @ts-expect-error The modes are a closed set.
tree.selection = 'many';
// @ts-expect-error So are the hooks.
export const missing = hooks.tree.nothing;

export const status = async (driver: WebDriver): Promise<string> =>
  (await TreeHarness.find(driver)).status();

export const app = (
  <Wizard page="a" onBeforePageChange={(event) => event.waitUntil(event.detail.to)}>
    <Tree items={[{ id: 1, label: 'A' }]} onRemove={({ detail }) => detail.count.toFixed()} />
    <Tree items={products} renderLabel={({ price }) => price.toFixed()} />
    <Tree items={[{ id: 1 }]} renderLabel={(item) => String(item.anyField)} />
    <Repeat items={[{ qty: 1 }]} filter={({ qty }) => qty > 0} template="<p>{qty}</p>" />
    {/* @ts-expect-error A removal's detail has no `id`. */}
    <Tree onRemove={({ detail }) => detail.id} />
  </Wizard>
);
