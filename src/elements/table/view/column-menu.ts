import { html, nothing } from 'lit';
import { changeSort, toggled } from '../../tree/commands/sort.js';
import type { TreeSort } from '../../tree/types.js';
import { fitColumn } from '../commands/fit.js';
import { changeColumn, moveColumn } from '../commands/view.js';
import type { TableHost } from '../host.js';
import { shownColumns } from '../state/columns.js';

/** Adds a column to the sort, or turns its direction. */
export function thenSortBy({ tree }: TableHost, key: string): Promise<boolean> {
  return changeSort(tree, (sorts) => {
    const asked = toggled(sorts, key);
    const isKnown = sorts.some((it) => it.key === key);
    return [asked, isKnown ? sorts.map((it) => (it.key === key ? asked : it)) : [...sorts, asked]];
  });
}

/** The items of a column's menu that apply now. */
export function columnMenu(host: TableHost, key: string, close: () => void): unknown {
  const { tree, texts } = host;
  const columns = shownColumns(tree.state);
  const at = columns.findIndex((it) => it.key === key);
  if (at < 0) return nothing;
  const { sortable, movable, hideable, resizable, pinned } = columns[at];
  const sorted = tree.state.sorts.find((it) => it.key === key);
  const sortBy = (direction: TreeSort['direction']) => (): unknown =>
    changeSort(tree, () => [{ key, direction }, [{ key, direction }]]);
  const items = [
    ['ascending', sortable, sortBy('ascending')],
    ['descending', sortable, sortBy('descending')],
    ['then-sort', sortable && !sorted && tree.state.sort, () => thenSortBy(host, key)],
    [
      'unsort',
      sorted,
      () => changeSort(tree, (sorts) => [sorted!, sorts.filter((it) => it.key !== key)]),
    ],
    ['pin', movable && pinned !== true, () => changeColumn(host, key, { pinned: true })],
    ['pin-end', movable && pinned !== 'end', () => changeColumn(host, key, { pinned: 'end' })],
    ['unpin', movable && pinned, () => changeColumn(host, key, { pinned: false })],
    ['earlier', movable && columns[at - 1]?.movable, () => moveColumn(host, key, at - 1)],
    ['later', movable && columns[at + 1]?.movable, () => moveColumn(host, key, at + 1)],
    ['fit', resizable, () => fitColumn(host, key)],
    ['hide', hideable && columns.length > 1, () => changeColumn(host, key, { hidden: true })],
  ] as const;
  // prettier-ignore
  return items.filter(([, applies]) => applies).map(([name, , run]) => html`<button class=${tree.settings.partClasses.menuItem}
    type="button" form="" role="menuitem" tabindex="-1" data-action=${name} @click=${() => (close(), run())}>${texts.text(`table.${name}`)}</button>`);
}
