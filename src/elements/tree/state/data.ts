// What the application does to a tree's data. None of it is undone.
import { mustBe } from '../../../services/errors/describe.js';
import type { TreeItem, TreeItemId } from '../types.js';
import { isRecord, isText } from './arguments.js';
import {
  DISABLED,
  FOLDER,
  OPEN,
  OPEN_UNFILTERED,
  PRESELECTED,
  SELECTED,
  UNLOADED,
} from './flags.js';
import { walk } from './order.js';
import { readItems } from './read-items.js';
import { adoptEcho, discard, graft, isEcho, readBranch } from './splice.js';
import { NONE, ROOT, type ItemKeys, type Store } from './store.js';
import type { TreeState } from './tree-state.js';

/** Gives the nodes of `next` the expansion and selection of the `old` nodes with their ids. */
function carryOver(state: TreeState, old: Iterable<number>, next: Store): void {
  const { store } = state;
  for (const node of old) {
    const id = store.ids[node];
    const heir = next.find(id);
    if (heir !== NONE) {
      const areFolders = store.has(node, FOLDER) && next.has(heir, FOLDER);
      const kept = areFolders ? SELECTED | OPEN | OPEN_UNFILTERED : SELECTED;
      next.flags[heir] = (next.flags[heir] & ~(kept | PRESELECTED)) | (store.flags[node] & kept);
    } else if (next.hasLazy) {
      // It may be in a folder that has yet to load.
      if (store.has(node, OPEN)) state.awaitedOpen.set(String(id), id);
      const isImplied = state.cascades && store.has(store.parent[node], SELECTED);
      if (store.has(node, SELECTED) && !isImplied) state.awaitedSelected.set(String(id), id);
    }
  }
}

/** Takes the ids that have now arrived out of `awaited`, and returns their nodes. */
function takeArrived(store: Store, awaited: Map<string, TreeItemId>): number[] {
  const nodes = store.findAll([...awaited.keys()]);
  for (const node of nodes) awaited.delete(String(store.ids[node]));
  return nodes;
}

/** Opens and selects the new nodes that were awaited, or whose items say so. */
function welcome(state: TreeState, added: ArrayLike<number>): void {
  const { store } = state;
  state.setOpen(takeArrived(store, state.awaitedOpen), true);
  const chosen = takeArrived(store, state.awaitedSelected);
  for (let i = 0; i < added.length; i++)
    if (store.has(added[i], PRESELECTED)) chosen.push(added[i]);
  if (chosen.length === 0) return;
  const { mode } = state.rules;
  if (mode === 'multiple' || mode === 'checkbox') state.alsoSelect(chosen);
  else if (state.selected.count === 0) state.select(chosen);
}

/** Replaces the data, keeping the view by id. Returns `false` if it only echoed the tree's own. */
export function setItems(state: TreeState, data: unknown, keys: ItemKeys): boolean {
  const { store, order, focus, anchor } = state;
  const next = readItems(data, keys);
  let inDataOrder: Int32Array | undefined;
  if (isEcho(store, next, () => (inDataOrder = walk(store)))) {
    adoptEcho(store, next, inDataOrder!);
    state.sortBy(order.compare);
    state.refresh();
    return false;
  }

  const heirOf = (node: number): number => (node === NONE ? NONE : next.find(store.ids[node]));
  carryOver(state, order.all, next);
  state.useStore(next);
  state.anchor = heirOf(anchor);
  state.refresh();
  welcome(state, state.order.all);
  state.focusNear(focus, order.all, heirOf);
  if (next.count > 0 && !next.hasLazy) {
    state.awaitedSelected.clear();
    state.awaitedOpen.clear();
  }
  return true;
}

/** Takes `outgoing` out for good, and puts `branch`, if there is one, among a parent's children. */
function splice(
  state: TreeState,
  outgoing: readonly number[],
  incoming?: { branch: Store; parent: number; index: number },
): void {
  const { store, focus } = state;
  const before = focus === NONE ? new Int32Array() : state.order.all;
  const parents = discard(store, outgoing);
  const added = incoming ? graft(store, incoming.branch, incoming.parent, incoming.index) : [];
  if (incoming) parents.add(incoming.parent);
  state.refresh([...parents, ...added]);
  welcome(state, added);
  state.focusNear(focus, before, (node) => store.find(store.ids[node]));
  state.history.prune(store, { shifted: true });
}

export function insertItems(state: TreeState, data: unknown, parent: number, index: number): void {
  splice(state, [], { branch: readBranch(state.store, data, parent), parent, index });
}

export function discardItems(state: TreeState, nodes: readonly number[]): void {
  splice(state, state.topmost(nodes));
}

/** Gives a folder its children, from a load or a patch, in place of those that it had. */
export function setChildren(state: TreeState, parent: number, data: unknown): void {
  const { store } = state;
  const children = store.childrenOf(parent);
  const branch = readBranch(store, data, parent, new Set(store.subtrees(children)));
  // What was put in a folder before its first load stays, unless the load has it too.
  const isFirstLoad = store.has(parent, UNLOADED);
  const isLoadedToo = (node: number): boolean => branch.find(store.ids[node]) !== NONE;
  const outgoing = isFirstLoad
    ? state.topmost(store.subtrees(children).filter(isLoadedToo))
    : children;

  if (state.cascades && store.has(parent, SELECTED)) {
    for (let node = 1; node <= branch.count; node++) {
      if (!branch.has(node, DISABLED)) branch.mark(node, SELECTED, true);
    }
  }
  carryOver(state, store.subtrees(outgoing), branch);
  store.flags[parent] = (store.flags[parent] | FOLDER) & ~UNLOADED;
  splice(state, outgoing, { branch, parent, index: 0 });
}

/** Changes an item's fields. `children`, `expanded` and `selected` take effect too. */
export function updateItem(state: TreeState, node: number, patch: TreeItem): void {
  if (!isRecord(patch)) throw mustBe('The patch', 'an object', patch);
  const { store } = state;
  const { keys } = store;
  const id = store.ids[node];
  const item = { ...store.items[node], ...patch };
  if (String(item[keys.id]) !== String(id)) {
    throw new RangeError(`updateItem() cannot change the id "${id}".`);
  }
  if (!isText(item[keys.label])) throw mustBe(`The label of "${id}"`, 'a string', item[keys.label]);

  if (patch[keys.children] != null) setChildren(state, node, patch[keys.children]);
  store.items[node] = item;
  store.mark(node, DISABLED, item.disabled);
  if (patch.lazy && store.childrenOf(node).length === 0) {
    store.mark(node, FOLDER | UNLOADED, (store.hasLazy = true));
  }
  state.refresh([store.parent[node]]);
  if (patch.expanded !== undefined) state.setOpen([node], patch.expanded);
  if (patch.selected === false) state.selection.set([node], false);
  else if (patch.selected && state.rules.mode === 'single') state.select([node]);
  else if (patch.selected && state.rules.mode !== 'none') state.alsoSelect([node]);
}

/** Selects by id. Ids that are not loaded are awaited. */
export function setSelectedIds(state: TreeState, ids: readonly TreeItemId[]): void {
  const { store } = state;
  const nodes = store.findAll(ids);
  const awaited = nodes.length < ids.length ? ids.filter((id) => store.find(id) === NONE) : [];
  state.select(nodes, awaited);
}

/** Opens just these folders, and returns whether any changed. Ids that are not loaded are awaited. */
export function setExpandedIds(state: TreeState, ids: readonly TreeItemId[]): boolean {
  const { store, order, awaitedOpen } = state;
  const open = new Set(store.findAll(ids));
  awaitedOpen.clear();
  for (const id of ids) if (store.find(id) === NONE) awaitedOpen.set(String(id), id);
  const opened = state.setOpen(open, true);
  const closed = state.setOpen(
    order.all.filter((node) => store.has(node, OPEN) && !open.has(node)),
    false,
  );
  return opened.length + closed.length > 0;
}

/** The folder that a position names, and the index in it, with `moved` taken out. */
export function requirePosition(
  store: Store,
  position: unknown,
  moved: readonly number[] = [],
): [parent: number, index: number] {
  if (!isRecord(position)) throw mustBe('The position', 'like { parent, index }', position);
  const { parent: id = null, index = Infinity } = position as {
    parent?: TreeItemId;
    index?: number;
  };
  const parent = id === null ? ROOT : store.require(id);
  if (parent !== ROOT && !store.has(parent, FOLDER)) {
    throw new RangeError(`The item "${id}" is no folder, so nothing can go in it.`);
  }
  if (index < 0 || index !== Math.floor(index)) {
    throw new RangeError(`The index must be a whole number from 0, not ${index}.`);
  }
  const leaving = moved.filter((node) => store.parent[node] === parent).length;
  return [parent, Math.min(index, store.childrenOf(parent).length - leaving)];
}
