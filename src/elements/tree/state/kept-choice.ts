// What the browser keeps of a selection, so that after Back a form submits what it did before.
import type { TreeItemId } from '../types.js';
import { CHOSEN, DISABLED } from './flags.js';
import type { SelectionChange } from './selection.js';
import { ROOT } from './store.js';
import type { TreeState } from './tree-state.js';

export interface KeptChoice extends Pick<SelectionChange, 'cleared' | 'sought' | 'declined'> {
  ids: TreeItemId[];
}

/** After Back, the lazy folders are unloaded again, and the tree no longer knows what they hold. */
export function keptChoice({ store, selection, tallies }: TreeState): KeptChoice {
  const { awaited, declined } = selection;
  const chosen = selection.chosen();
  if (!store.hasLazy || !selection.cascades)
    return { ids: store.idsOf(chosen).concat(awaited), declined };

  const isTop = tallies.cascade === 'top';
  const standsForAll = (node: number): boolean => store.has(node, CHOSEN) && tallies.isFull(node);
  const isImplied = (node: number): boolean =>
    !store.has(node, DISABLED) && standsForAll(store.parent[node]);
  const kept = isTop ? chosen.filter((node) => standsForAll(node) && !isImplied(node)) : chosen;
  // Whether these folders are reported depends on all of their children.
  const sought = new Set<number>();
  for (const node of kept) {
    let folder = store.parent[node];
    if (!selection.isTicked(folder) || (!isTop && store.has(folder, CHOSEN))) continue;
    for (; folder !== ROOT && !sought.has(folder); folder = store.parent[folder])
      sought.add(folder);
  }
  return { ids: store.idsOf(kept).concat(awaited), sought: store.idsOf([...sought]), declined };
}
