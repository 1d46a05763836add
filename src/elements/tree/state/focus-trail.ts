import { OPEN } from './flags.js';
import { NONE, ROOT } from './store.js';
import type { TreeState } from './tree-state.js';

/**
 * Call before a change that may remove a node. The returned function finds the node with the same
 * id afterwards, or else the next remaining row, or else the previous one.
 */
export function rememberFocus(state: TreeState, node: number): () => number {
  const { store, order } = state;
  const levels = store.lineage(node).map((own) => {
    const parent = store.parent[own];
    return { own, parent, siblings: order.childrenOf(parent).slice() };
  });

  return () => {
    const { rows } = state;
    const today = (old: number): number => state.store.find(store.ids[old]);
    if (node === NONE) return NONE;
    if (today(node) !== NONE) return today(node);
    const isShown = (old: number): boolean => rows.isShown(today(old));
    for (const { own, siblings } of levels) {
      for (let i = siblings.indexOf(own) + 1; i < siblings.length; i++) {
        if (isShown(siblings[i])) return today(siblings[i]);
      }
    }
    for (const { own, parent, siblings } of levels) {
      const earlier = siblings.slice(0, siblings.indexOf(own)).findLast(isShown);
      if (earlier !== undefined) {
        const found = today(earlier);
        const below = state.store.has(found, OPEN) ? rows.below(found) : 0;
        return rows.nodeAt(rows.rowOf(found) + below);
      }
      if (parent !== ROOT && isShown(parent)) return today(parent);
    }
    return NONE;
  };
}
