// While edited rows keep their places on screen, the server has already moved them. Its offsets are
// then out by up to their number, and the next page would skip or repeat as many rows.
import { isRecord } from '../../state/arguments.js';
import type { Store } from '../../state/store.js';
import type { TreeItemId } from '../../types.js';
import { FolderListing } from './listing.js';

export interface Span {
  offset: number;
  limit: number;
}

/** A wider request, and a way to cut the page from its reply. That gives nothing if the reply will not do. */
export interface Detour extends Span {
  cut(reply: unknown): { items: unknown[]; total: number } | undefined;
}

/** How to load the rows that follow the loaded ones, if rows are being held. */
export function detourFor(store: Store, folder: number, page: Span): Detour | undefined {
  if (store.held.size === 0 || store.paging!.isOrdered) return undefined;
  const listing = FolderListing.of(store, folder);
  const placed = [...listing.positions()];
  const earlier = placed.filter(([, at]) => at < page.offset);
  const next = placed[earlier.length]?.[1] ?? Infinity;
  if (earlier.at(-1)?.[1] !== page.offset - 1 || next === page.offset) return undefined;

  const held = placed.filter(([node]) => store.isHeld(node)).length;
  const [anchor, place] = earlier.findLast(([node]) => !store.isHeld(node)) ?? [];
  const heldAbove = earlier.filter(([node, at]) => at < (place ?? 0) && store.isHeld(node)).length;
  const nodeOf = (item: unknown): number => store.find(Object(item)[store.keys.id] as TreeItemId);

  function cut(reply: unknown): ReturnType<Detour['cut']> {
    if (!isRecord(reply) || !Array.isArray(reply.items)) return undefined;
    const start = reply.items.findIndex((item) => nodeOf(item) === anchor) + 1;
    if (start === 0 && anchor !== undefined) return undefined;
    const items = reply.items
      .slice(start)
      .filter((item) => !store.isHeld(nodeOf(item)))
      .slice(0, Math.min(page.limit, next - page.offset));
    // The held rows that no longer match are still on show.
    const told = Number(reply.total);
    const total = Math.max(told, Math.min(listing.total, told + held));
    return items.length > 0 ? { items, total } : undefined;
  }
  return held > 0
    ? { offset: (place ?? 0) - heldAbove, limit: page.limit + held + 1, cut }
    : undefined;
}
