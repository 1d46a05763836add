import type { TreeItemId } from '../types.js';
import { CHOSEN, FOLDER } from './flags.js';
import type { Order } from './order.js';
import type { IdList } from './selection-record.js';
import { ROOT, type Store } from './store.js';
import type { Tallies } from './tallies.js';

const NO_IDS: IdList = [];

/** The loaded ids that the selection reports. It lists again only the folders whose ids have changed. */
export function listReported(store: Store, order: Order, tallies: Tallies): IdList {
  const { contents, flags, ids } = store;
  const { cascade, total } = tallies;
  if (total.reported === 0) return NO_IDS;
  const hasList = (folder: number): boolean =>
    !!contents[folder]?.reported && !(cascade === 'top' && tallies.isTicked(folder));

  const stale = total.reportedIds ? [] : [ROOT];
  for (let i = 0; i < stale.length; i++) {
    const { nodes, items } = contents[stale[i]]!;
    if (items === nodes.length) continue;
    for (const child of nodes) {
      if (flags[child] & FOLDER && hasList(child) && !contents[child]!.reportedIds)
        stale.push(child);
    }
  }

  // Each list is cut from this one, and so takes no more memory than it needs.
  const entries: (TreeItemId | IdList)[] = [];
  for (const folder of stale.reverse()) {
    let length = 0;
    for (const child of order.childrenOf(folder)) {
      if (!(flags[child] & FOLDER)) {
        if (flags[child] & CHOSEN) entries[length++] = ids[child];
        continue;
      }
      const holdsIds = hasList(child);
      if (tallies.isTicked(child) && !(cascade === 'leaves' && holdsIds))
        entries[length++] = ids[child];
      if (holdsIds) entries[length++] = contents[child]!.reportedIds!;
    }
    contents[folder]!.reportedIds = entries.slice(0, length);
  }
  return total.reportedIds!;
}
