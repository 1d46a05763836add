import type { TreeCore } from '../runtime/core.js';
import { isRecord, isText } from '../state/arguments.js';
import { NONE } from '../state/store.js';
import type { Step } from '../state/transaction.js';

/**
 * Gives the items that the tree holds the fields that a server has sent for them. Their places and
 * their children stay as they are.
 */
export function takeRows(tree: TreeCore, rows: readonly unknown[], how: 'replace' | 'merge'): void {
  const { store } = tree.state;
  const { keys } = store;
  const steps = rows.filter(isRecord).flatMap((row): Step[] => {
    const id = row[keys.id];
    const node = isText(id) ? store.find(id) : NONE;
    if (node === NONE) return [];
    const old = store.items[node];
    const ofFolder = Object.entries(old).filter(([key]) =>
      [keys.children, 'lazy', 'descendants'].includes(key),
    );
    const isWhole = how === 'replace' && isText(row[keys.label]);
    const label = isText(row[keys.label]) ? row[keys.label] : old[keys.label];
    const item = {
      ...(isWhole ? Object.fromEntries(ofFolder) : old),
      ...row,
      [keys.id]: old[keys.id],
      ...(label !== undefined && { [keys.label]: label }),
    };
    return [{ type: 'patch', node, item }];
  });
  if (steps.length > 0) tree.dispatch({ origin: 'load', steps });
}
