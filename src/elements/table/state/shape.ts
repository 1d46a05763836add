import { FOLDER, REMOVED } from '../../tree/state/flags.js';
import type { Store } from '../../tree/state/store.js';
import type { TreeState } from '../../tree/state/tree-state.js';

const known = new WeakMap<Store, { revision: number; hasFolders: boolean }>();

/** Whether the rows are nested. A table with no folder is flat by itself. */
export function hasFolders({ store, revision }: TreeState): boolean {
  if (known.get(store)?.revision !== revision) {
    const { flags } = store;
    let node = flags.length - 1;
    while (node > 0 && (flags[node] & (FOLDER | REMOVED)) !== FOLDER) node--;
    known.set(store, { revision, hasFolders: node > 0 });
  }
  return known.get(store)!.hasFolders;
}
