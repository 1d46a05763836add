import type { TreeCore } from '../runtime/core.js';
import type { TreeChange, TreeItemId } from '../types.js';

/** Whether any of these changes was to add, move or remove one of these items, or something inside one. */
export function placesAny(
  tree: TreeCore,
  ids: readonly TreeItemId[],
  changes: readonly TreeChange[],
): boolean {
  const { store } = tree.state;
  const nodes = new Set(store.findAll(ids));
  const placed = store.findAll(changes.flatMap(({ id, op }) => (op === 'update' ? [] : id)));
  return placed.some((node) => store.lineage(node).some((it) => nodes.has(it)));
}
