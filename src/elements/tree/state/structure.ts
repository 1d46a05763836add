// The only code that adds, removes and moves nodes. It keeps the tallies and the sort up to date.
import { Contents } from './contents.js';
import { byParent } from './edit.js';
import { FOLDER, LEADING, PICKED, REMOVED } from './flags.js';
import type { Placement } from './placement.js';
import { NONE, ROOT, type Store } from './store.js';
import type { TreeState } from './tree-state.js';

function unlink(store: Store, nodes: readonly number[]): void {
  const { flags } = store;
  const dropPicked = (list: number[]): number[] => {
    let length = 0;
    for (let i = 0; i < list.length; i++) if (!(flags[list[i]] & PICKED)) list[length++] = list[i];
    while (list.length > length) list.pop();
    return list;
  };
  store.markAll(nodes, PICKED, true);
  nodes.forEach((node) => {
    const parent = store.parent[node];
    const contents = store.contents[parent]!;
    // It may have been unlinked already, together with a sibling.
    if (contents.nodes.at(store.index[node]) !== node) return;
    store.setChildren(parent, dropPicked(contents.nodes));
    if (contents.sorted) dropPicked(contents.sorted);
  });
  store.markAll(nodes, PICKED, false);
}

function link({ store, order }: TreeState, parent: number, arrivals: readonly Placement[]): void {
  const contents = (store.contents[parent] ??= new Contents());
  const children = contents.nodes;
  const from = Math.min(arrivals[0].index, children.length);
  const later = children.splice(from);
  let next = 0;
  for (const { node, index } of arrivals) {
    while (children.length < index && next < later.length) children.push(later[next++]);
    children.push(node);
    // New nodes go last until they are sorted.
    contents.sorted?.push(node);
  }
  while (next < later.length) children.push(later[next++]);
  store.setChildren(parent, children, from);
  for (const { node, isLeading } of arrivals) {
    store.mark(node, LEADING, isLeading);
    order.displace(node);
  }
  // Data that was assigned back may have left out the `children` of an emptied folder.
  if (parent !== ROOT) store.mark(parent, FOLDER, true);
}

function markRemoved(store: Store, tops: readonly number[], isRemoved: boolean): void {
  const nodes = store.subtrees(tops);
  store.markAll(nodes, REMOVED, isRemoved);
  // While it was out, another node may have had its id.
  for (const node of isRemoved ? [] : nodes) store.byId.claim(node);
  store.count += isRemoved ? -nodes.length : nodes.length;
}

/** Each list of children is rebuilt once, however many nodes leave or join it. */
export function place(state: TreeState, placements: readonly Placement[]): void {
  const { store, tallies } = state;
  const nodes = placements.map(({ node }) => node);
  const isOut = (node: number): boolean => store.has(node, REMOVED);
  const arriving = nodes.filter(isOut);
  const present = arriving.length > 0 ? nodes.filter((node) => !isOut(node)) : nodes;
  const groups = byParent(placements);
  const leaving = groups.size > 0 ? nodes.filter((_, i) => placements[i].parent === NONE) : nodes;

  const changing = nodes.concat([...groups.keys()]);
  tallies.change(changing, { rows: true, ticks: true, below: arriving }, () => {
    const didPlace = store.paging?.willPlace(placements);
    unlink(store, present);
    for (const [parent, arrivals] of groups) link(state, parent, arrivals);
    markRemoved(store, leaving, true);
    markRemoved(store, arriving, false);
    didPlace?.();
  });
  if (state.filter) state.retest(store.subtrees(arriving));
}
