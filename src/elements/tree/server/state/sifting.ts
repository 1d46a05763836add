// A plain selection lets go of the rows that a search hides. Only the server knows which those are,
// so the chosen rows stay selected until the pages that could hold them have come.
import type { Need } from '../../state/paging.js';
import { EffectType } from '../../state/transaction.js';
import type { TreeState } from '../../state/tree-state.js';
import { FolderListing } from './listing.js';

/** How many rows of a folder are looked through, beyond as many as were chosen. */
const SPARE_ROWS = 1000;

/** Call while the rows are still those of the old search. */
export function beginSifting({ store, selection }: TreeState, from: string, to: string): void {
  const chosen = selection.keepsHidden || !to ? [] : selection.chosen();
  const folders = new Set(
    chosen.flatMap((node) => store.lineage(node)).map((it) => store.parent[it]),
  );
  const positions = new Map(
    [...folders].flatMap((folder) => [...FolderListing.of(store, folder).positions()]),
  );
  // A narrower search moves a row only towards the top.
  const isWider = from.includes(to);
  let reach = 0;
  for (const node of chosen.flatMap((it) => store.lineage(it)))
    reach = Math.max(reach, isWider ? Infinity : (positions.get(node) ?? Infinity) + 1);
  selection.siftingReach = Math.min(reach, chosen.length + SPARE_ROWS);
}

/** The pages that could still show a chosen row to be a match. */
export function needsOfSifting({ store, rows, selection }: TreeState, pageSize: number): Need[] {
  if (selection.siftingReach === 0) return [];
  const folders = new Set<number>();
  for (const node of selection.chosen()) {
    const unseen = store.lineage(node).findLast((it) => rows.isSiftedOut(it));
    if (unseen !== undefined) folders.add(store.parent[unseen]);
  }
  return [...folders].flatMap((folder) => {
    const listing = FolderListing.of(store, folder);
    if (!listing.isCounted) return [{ folder, position: 0 }];
    const held = new Set(
      [...listing.positions()].flatMap(([it, at]) => (listing.fresh.has(it) ? at : [])),
    );
    const end = Math.min(listing.total, selection.siftingReach);
    const missing = Array.from({ length: end }, (_, at) => at).filter((at) => !held.has(at));
    const pages = new Set(missing.map((at) => at - (at % pageSize)));
    return [...pages].map((position) => ({ folder, position }));
  });
}

/** Lets the selection drop the rows that have not turned up. */
export const endSifting = new EffectType<void>(({ selection }) => {
  selection.siftingReach = 0;
});
