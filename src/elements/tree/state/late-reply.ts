// The server may have written a reply before an edit that was made during the request. For the
// edited items, the tree's data wins over the reply.
import type { TreeChange, TreeItem, TreeItemId } from '../types.js';
import { isRecord, isText } from './arguments.js';
import type { Command } from './commands.js';
import { setChildren } from './data-commands.js';
import { UNLOADED } from './flags.js';
import { NONE } from './store.js';
import type { Step } from './transaction.js';
import type { TreeState } from './tree-state.js';

/** A copy of the reply for one folder, with methods that apply the tree's edits to it. */
class Reply {
  readonly items: unknown[];
  /** The ids that the tree has added to it. */
  readonly added = new Set<TreeItemId>();
  readonly #state: TreeState;
  readonly #folder: number;
  /** The copy of each item that the tree has too, and the list that it is in. */
  readonly #copies = new Map<number, { item: TreeItem; list: unknown[] }>();

  constructor(state: TreeState, folder: number, sent: readonly unknown[], gone: Set<string>) {
    [this.#state, this.#folder] = [state, folder];
    this.items = this.#copy(sent, gone);
  }

  relabel(node: number): void {
    const { items, keys } = this.#state.store;
    const copy = this.#copies.get(node);
    if (copy) copy.item[keys.label] = items[node][keys.label];
  }

  /** Puts these nodes' items where the tree has them. They come in the data's order. */
  place(nodes: readonly number[]): void {
    const { store } = this.#state;
    for (const { item, list } of nodes.flatMap((node) => this.#copies.get(node) ?? [])) {
      list.splice(list.indexOf(item), 1);
    }
    const waiting = new Set(nodes);
    for (const node of nodes) {
      const list = this.#childrenOf(store.parent[node], waiting);
      const earlier = store.childrenOf(store.parent[node]).slice(0, store.index[node]);
      const previous = earlier.findLast((it) => this.#copies.get(it)?.list === list);
      const item = this.#copies.get(node)?.item ?? this.#fromTree(node, waiting);
      list.splice(list.indexOf(this.#copies.get(previous ?? NONE)?.item) + 1, 0, item);
      this.#copies.set(node, { item, list });
    }
  }

  #copy(sent: readonly unknown[], gone: Set<string>): unknown[] {
    const { store } = this.#state;
    const { id: idKey, children: childrenKey } = store.keys;
    const list: unknown[] = [];
    for (const given of sent) {
      const item = isRecord(given) ? { ...given } : undefined;
      const [id, children] = [item?.[idKey], item?.[childrenKey]];
      if (isText(id) && gone.has(String(id))) continue;
      list.push(item ?? given);
      if (Array.isArray(children)) item![childrenKey] = this.#copy(children, gone);
      if (isText(id) && store.find(id) !== NONE)
        this.#copies.set(store.find(id), { item: item!, list });
    }
    return list;
  }

  /** The reply's list of a node's children, or its top level if the reply lacks that folder. */
  #childrenOf(node: number, waiting: Set<number>): unknown[] {
    const { children } = this.#state.store.keys;
    const item = this.#copies.get(node)?.item;
    if (node === this.#folder || !item) return this.items;
    // A folder that comes back as lazy keeps what it has, or the edited item would vanish.
    if (!Array.isArray(item[children])) item[children] = this.#ownChildren(node, waiting);
    return item[children] as unknown[];
  }

  #fromTree(node: number, waiting: Set<number>): TreeItem {
    const { store } = this.#state;
    const item = { ...store.items[node] };
    this.added.add(store.ids[node]);
    const hasChildren = store.childrenOf(node).length > 0;
    if (hasChildren || (store.contents[node] && !store.has(node, UNLOADED))) {
      delete item.lazy;
      item[store.keys.children] = this.#ownChildren(node, waiting);
    } else if (store.has(node, UNLOADED)) {
      item.lazy = true;
      delete item[store.keys.children];
    }
    return item;
  }

  /** The children that the tree has for a node and that are not anywhere in the reply. */
  #ownChildren(node: number, waiting: Set<number>): unknown[] {
    const list: unknown[] = [];
    for (const child of this.#state.store.childrenOf(node)) {
      if (waiting.has(child) || this.#copies.has(child)) continue;
      const item = this.#fromTree(child, waiting);
      list.push(item);
      this.#copies.set(child, { item, list });
    }
    return list;
  }
}

/** Gives a folder the children that were loaded for it, without undoing `changes`. */
export function acceptReply(
  state: TreeState,
  folder: number,
  sent: unknown,
  changes: readonly TreeChange[],
): Command {
  if (changes.length === 0 || !Array.isArray(sent)) return setChildren(state, folder, sent);
  const { store } = state;
  const isRenaming = ({ from, to }: TreeChange): boolean =>
    !!from && !!to && from.label !== to.label;
  const idsOf = (list: readonly TreeChange[]): string[] => list.map(({ id }) => String(id));
  const inside = store.subtrees(store.childrenOf(folder));
  const insideIds = new Set(store.idsOf(inside).map(String));
  const placedIds = new Set(idsOf(changes.filter((it) => !isRenaming(it))));

  const gone = new Set([...placedIds].filter((id) => !insideIds.has(id)));
  const reply = new Reply(state, folder, sent, gone);
  for (const node of store.findAll(idsOf(changes.filter(isRenaming)))) reply.relabel(node);
  // Before its first load the tree does not know the folder's order, and keeps its items anyway.
  if (!store.has(folder, UNLOADED)) {
    reply.place(inside.filter((node) => placedIds.has(String(store.ids[node]))));
  }
  const command = setChildren(state, folder, reply.items);
  // Count only the lazy folders that the server sent. An item that it dropped cannot be in the
  // others.
  const { branch } = command.steps![0] as Step & { type: 'fill' };
  branch.hasLazy = branch.ids.some(
    (id, node) => branch.has(node, UNLOADED) && !reply.added.has(id),
  );
  return command;
}
