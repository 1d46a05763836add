// What each step of a transaction does to the state. Only `dispatch` calls this.
import type { TreeItem } from '../types.js';
import { isTrue } from './arguments.js';
import { applyPendingSelection, carryOver, prepareBranch } from './arrivals.js';
import { adoptSameData, matchSameData } from './echo.js';
import { removalOf } from './edit.js';
import { CHOSEN, DISABLED, FOLDER, LEADING, UNLOADED } from './flags.js';
import { NONE, ROOT, type Store } from './store.js';
import { place } from './structure.js';
import type { TreeState } from './tree-state.js';

/** Takes new data. The tree's own data, assigned back to it, keeps its nodes and its history. */
export function replace(state: TreeState, next: Store): void {
  const { store, order, selection } = state;
  const twins = matchSameData(store, next);
  if (twins) {
    const enabled = adoptSameData(store, next, twins);
    order.sortAgain();
    state.recount();
    selection.breakUpAbove(enabled);
    return;
  }

  carryOver(state, store.subtrees(store.childrenOf(ROOT)), next);
  const pending = prepareBranch(state, next, ROOT);
  const anchor = state.anchor === NONE ? NONE : next.find(store.ids[state.anchor]);
  // The search was the server's until now.
  if (store.paging) state.filter = state.filterFor(state.search, state.where);
  state.use(next);
  state.anchor = anchor;
  if (next.count > 0 && !next.hasLazy) {
    selection.forgetAwaited();
    state.awaitedOpen.clear();
  }
  applyPendingSelection(state, pending, (node) => node);
}

export function insert(state: TreeState, branch: Store, parent: number, index: number): void {
  const { store, order } = state;
  const pending = prepareBranch(state, branch, parent);
  const nodes = new Int32Array(branch.size);
  const nodeOf = (node: number): number => nodes[node];
  store.reserve(branch.count);
  // Backwards, so that a folder's children have their nodes before it needs them.
  for (let from = branch.count; from > ROOT; from--) {
    const node = store.create(branch.ids[from], branch.items[from], branch.flags[from]);
    nodes[from] = node;
    if (!(store.contents[node] = branch.contents[from])) continue;
    store.setChildren(node, branch.childrenOf(from).map(nodeOf));
    order.sortChildren(node);
  }
  store.hasLazy ||= branch.hasLazy;
  const tops = branch.childrenOf(ROOT);
  place(
    state,
    tops.map((node, i) => ({ node: nodes[node], parent, index: index + i })),
  );
  applyPendingSelection(state, pending, nodeOf);
}

export function discard(state: TreeState, tops: readonly number[]): void {
  const { store } = state;
  place(state, tops.map(removalOf));
  for (const node of store.subtrees(tops)) store.discard(node);
}

/** Gives a folder its children, from a load or a patch, in place of those that it had. */
export function fill(state: TreeState, branch: Store, parent: number): void {
  const { store, order, tallies, selection } = state;
  const children = store.childrenOf(parent);
  // Items that were added to a folder before its first load stay, unless the load has them too.
  const isLoadedToo = (node: number): boolean => branch.find(store.ids[node]) !== NONE;
  const outgoing = store.has(parent, UNLOADED)
    ? order.topmost(store.subtrees(children).filter(isLoadedToo))
    : children.slice();
  carryOver(state, store.subtrees(outgoing), branch);
  discard(state, outgoing);
  tallies.change([parent], { rows: true, ticks: true }, () => {
    store.flags[parent] = (store.flags[parent] | FOLDER) & ~UNLOADED;
    if (store.contents[parent]) store.contents[parent].listing = undefined;
  });
  const leading = store.childrenOf(parent).findLastIndex((node) => store.has(node, LEADING)) + 1;
  insert(state, branch, parent, leading);
  selection.cleared.delete(String(store.ids[parent]));
}

/** Call `retest` afterwards. */
export function patch(state: TreeState, node: number, item: TreeItem, becomesLazy = false): void {
  const { store, order, tallies, selection } = state;
  const isDisabled = isTrue(item.disabled);
  store.items[node] = item;
  order.displace(node);
  if (becomesLazy || isDisabled !== store.has(node, DISABLED)) {
    tallies.change([node], { ticks: true }, () => {
      store.mark(node, DISABLED, isDisabled);
      if (becomesLazy) store.mark(node, FOLDER | UNLOADED, (store.hasLazy = true));
    });
    if (!store.has(node, DISABLED | CHOSEN)) selection.breakUpAbove([node]);
  }
}
