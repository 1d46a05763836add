// How new items get their expanded and selected state.
import {
  CHOSEN,
  DISABLED,
  FOLDER,
  MATCH,
  OPEN,
  OPEN_UNFILTERED,
  PICKED,
  PRESELECTED,
  UNLOADED,
} from './flags.js';
import { haveSameIds } from './selection-record.js';
import { NONE, ROOT, type Store } from './store.js';
import type { TreeState } from './tree-state.js';

/** Marks a node of a branch whose id the tree already had. */
const KNOWN = PICKED;

/**
 * `snapshot()` lists only the items that were added to an unloaded folder. If new data has exactly
 * those, the folder is still unloaded.
 */
function isStillUnloaded(store: Store, node: number, branch: Store, same: number): boolean {
  if (!store.has(node, UNLOADED) || branch.childrenOf(same).length === 0) return false;
  return haveSameIds(store.idsOf(store.childrenOf(node)), branch.idsOf(branch.childrenOf(same)));
}

/** Gives the nodes of `branch` the expansion and selection of the `old` nodes with their ids. */
export function carryOver(state: TreeState, old: readonly number[], branch: Store): void {
  const { store, selection } = state;
  const missing = [];
  for (const node of old) {
    const same = branch.find(store.ids[node]);
    if (same !== NONE) {
      const areFolders = store.has(node, FOLDER) && branch.has(same, FOLDER);
      const kept = CHOSEN | MATCH | (areFolders ? OPEN | OPEN_UNFILTERED : 0);
      const fresh = branch.flags[same] & ~(kept | PRESELECTED);
      branch.flags[same] = fresh | (store.flags[node] & kept) | KNOWN;
      if (isStillUnloaded(store, node, branch, same)) {
        branch.mark(same, UNLOADED, true);
        branch.hasLazy = true;
      }
      if (branch.contents[same]) branch.contents[same].isSifted = store.contentsOf(node).isSifted;
    } else if (store.has(node, OPEN | CHOSEN)) missing.push(node);
  }
  // They may be in a folder that has yet to load.
  for (const node of branch.hasLazy ? missing : []) {
    if (store.has(node, OPEN)) state.awaitedOpen.add(String(store.ids[node]));
    const isImplied =
      selection.cascades && store.has(store.parent[node], CHOSEN) && !store.has(node, DISABLED);
    if (store.has(node, CHOSEN) && !isImplied) selection.await(store.ids[node]);
  }
}

/** What is left to do once the nodes of a branch are in the tree. */
export interface PendingSelection {
  /** The nodes that were awaited, or whose items say `selected`. */
  chosen: number[];
  /** The nodes that a person left unticked, and that now lie in a chosen folder. */
  unticked: number[];
}

// Flags that a node inherits from the folders above it.
const IN_CHOSEN = 1;
const IN_CLEARED = 2;

/**
 * Opens and ticks the nodes of a branch, before it goes under `parent`. A new item inherits a tick
 * only from a folder that was itself chosen. It is never ticked in a folder that a person has
 * unticked.
 */
export function prepareBranch(state: TreeState, branch: Store, parent: number): PendingSelection {
  const { store, selection, awaitedOpen } = state;
  const { cleared, cascades } = selection;
  const { flags, ids } = branch;
  const isCleared = (id: unknown): boolean => cleared.size > 0 && cleared.has(String(id));
  const pending: PendingSelection = { chosen: [], unticked: [] };

  const passedDown = new Uint8Array(branch.size);
  const isInChosen = cascades && store.lineage(parent).some((node) => store.has(node, CHOSEN));
  const isInCleared = parent !== ROOT && isCleared(store.ids[parent]);
  passedDown[ROOT] = (isInChosen ? IN_CHOSEN : 0) | (isInCleared ? IN_CLEARED : 0);

  // A branch numbers parents before their children.
  for (let node = ROOT + 1; node <= branch.count; node++) {
    const above = passedDown[branch.parent[node]];
    const isPreselected = flags[node] & PRESELECTED && selection.takePreselected(ids[node]);
    const isWanted = selection.takeAwaited(ids[node]) || isPreselected;
    const isEnabled = !(flags[node] & DISABLED);
    if (isWanted && !(above & IN_CLEARED && isEnabled)) pending.chosen.push(node);
    if (above & IN_CHOSEN && isEnabled && !(flags[node] & CHOSEN)) {
      if (flags[node] & KNOWN) pending.unticked.push(node);
      else flags[node] |= CHOSEN;
    }
    flags[node] &= ~(KNOWN | PRESELECTED);
    if (!(flags[node] & FOLDER)) continue;

    if (awaitedOpen.size > 0 && awaitedOpen.delete(String(ids[node]))) flags[node] |= OPEN;
    const clears = above & IN_CLEARED || isCleared(ids[node]);
    if (clears) cleared[flags[node] & UNLOADED ? 'add' : 'delete'](String(ids[node]));
    const ticks = cascades && flags[node] & CHOSEN;
    passedDown[node] = above | (ticks ? IN_CHOSEN : 0) | (clears ? IN_CLEARED : 0);
  }
  return pending;
}

/** Finishes what `prepareBranch` began. `nodeOf` finds a node of the branch in the tree. */
export function applyPendingSelection(
  state: TreeState,
  pending: PendingSelection,
  nodeOf: (node: number) => number,
): void {
  const { selection, tallies } = state;
  selection.breakUpAbove(pending.unticked.map(nodeOf));
  const hasSingleChoice = selection.rules.mode === 'single' && tallies.total.reported > 0;
  const awaitsSingleChoice = selection.rules.mode === 'single' && selection.awaitedCount > 0;
  if (pending.chosen.length === 0 || hasSingleChoice || awaitsSingleChoice) return;
  state.select({ choose: pending.chosen.map(nodeOf), isAssigned: true });
}
