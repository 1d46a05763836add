// A reply may have been written before an edit that was made while it was on its way. For the
// edited items the tree then knows better than the reply.
import type { TreeChange, TreeItem } from '../types.js';
import { isRecord, isText } from './arguments.js';
import type { Command } from './commands.js';
import { setChildren } from './data-commands.js';
import { NONE } from './store.js';
import type { TreeState } from './tree-state.js';

/** Gives a folder the children that were loaded for it, without undoing `changes`. */
export function acceptReply(
  state: TreeState,
  parent: number,
  reply: unknown,
  changes: readonly TreeChange[],
): Command {
  if (changes.length === 0 || !Array.isArray(reply)) return setChildren(state, parent, reply);
  const { store } = state;
  const { keys } = store;
  const edited = new Set(changes.map(({ id }) => String(id)));
  const renamings = changes.filter(({ from, to }) => from && to && from.label !== to.label);
  const renamed = new Set(renamings.map(({ id }) => String(id)));

  const mend = (item: unknown): unknown[] => {
    if (!isRecord(item)) return [item];
    const id = item[keys.id];
    const children = item[keys.children];
    const copy: TreeItem = { ...item };
    if (isText(id) && edited.has(String(id))) {
      const node = store.find(id);
      if (node === NONE || !store.lineage(node).includes(parent)) return [];
      if (renamed.has(String(id))) copy[keys.label] = store.items[node][keys.label];
    }
    if (Array.isArray(children)) copy[keys.children] = children.flatMap(mend);
    return [copy];
  };
  const wasEdited = (node: number): boolean => edited.has(String(store.ids[node]));
  return setChildren(state, parent, reply.flatMap(mend), wasEdited);
}
