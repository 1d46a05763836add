import 'cleat-ui/types/preact';

interface Product {
  id: number;
  label: string;
}
declare const products: Product[];

export const page = (
  <cleat-dialog label="Shop" light-dismiss oncleat-close={({ detail }) => detail.action.length}>
    <cleat-tree
      items={products}
      page-size="50"
      selection="checkbox"
      oncleat-remove={({ detail }) => detail.count.toFixed()}
    />
    {/* @ts-expect-error The modes are a closed set. */}
    <cleat-tree selection="many" />
    {/* @ts-expect-error A removal's detail has no `id`. */}
    <cleat-tree oncleat-remove={({ detail }) => detail.id} />
  </cleat-dialog>
);
