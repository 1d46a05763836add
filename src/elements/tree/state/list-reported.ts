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
  const { total } = tallies;
  const isAllStale = tallies.wasCountedAll;
  tallies.wasCountedAll = false;
  if (total.reported === 0) return NO_IDS;
  const hasList = (folder: number): boolean =>
    !!contents[folder]?.reported && !tallies.speaksForAll(folder);

  const isReported = (node: number): unknown =>
    flags[node] & FOLDER ? tallies.isReported(node) : flags[node] & CHOSEN;

  // After a change to everything, one long list costs much less than one for each folder.
  if (isAllStale) {
    const list = new Array<TreeItemId>(total.reported);
    let length = 0;
    order.walk(ROOT, (node) => {
      if (isReported(node)) list[length++] = ids[node];
      return flags[node] & FOLDER && hasList(node);
    });
    return (contents[ROOT]!.reportedIds = list);
  }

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
      if (isReported(child)) entries[length++] = ids[child];
      if (flags[child] & FOLDER && hasList(child))
        entries[length++] = contents[child]!.reportedIds!;
    }
    contents[folder]!.reportedIds = entries.slice(0, length);
  }
  return total.reportedIds!;
}
