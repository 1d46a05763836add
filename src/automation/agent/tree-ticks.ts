import type { TreeHost } from './tree-rows.js';

/**
 * Whether an item that was ticked no longer is. A folder's box cannot tell: during a search it
 * toggles only the matches, so it may show a dash both before and after a click.
 */
export function hasUnticked(tree: TreeHost, before: readonly unknown[]): boolean {
  const ticked = new Set(tree.selectedIds.map(String));
  // With `cascade="top"`, a ticked folder is reported in place of its items.
  const isTicked = (start: unknown): boolean => {
    for (let id = start; id != null; id = tree.getParent(id)?.[tree.idKey]) {
      if (ticked.has(String(id))) return true;
    }
    return false;
  };
  return !before.every(isTicked);
}
