import { Formset, Repeat, Tree, TreeSelect } from 'cleat-ui/react';

const items = [
  { id: 1, label: 'Tea' },
  { id: 2, label: 'Jam' },
];

/** Shows what its own form has sent. */
export default async function Page({ searchParams }) {
  const sent = await searchParams;
  if (sent.tree) return JSON.stringify(sent);
  return (
    <form>
      <Tree name="tree" selection="checkbox" items={items} value="1,2" />
      <Tree name="json" submitAs="json" items={items} selectedIds={[2]} />
      <Tree name="off" disabled items={items} value="1" />
      <TreeSelect name="select" items={items} defaultValue="2" />
      <Repeat items={items} template="<p>{label}</p>" />
      <Formset template='<div data-cleat-row><input name="a[__index__]"></div>' />
      <button id="save">Save</button>
    </form>
  );
}
