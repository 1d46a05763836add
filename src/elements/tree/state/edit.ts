import type { TreeChange, TreeEditKind, TreeSource } from '../types.js';
import { fieldOf } from './arguments.js';
import { whereabouts } from './departures.js';
import { REMOVED, UNPLACED } from './flags.js';
import type { Places } from './paging.js';
import type { AimedPlacement, Placement } from './placement.js';
import type { SelectionRecord } from './selection-record.js';
import { NONE, type Store } from './store.js';

/** A new value for one field, or with no `key` the label. `from` is the one that the person saw. */
export interface Patch {
  node: number;
  key?: string;
  value: unknown;
  from?: unknown;
}

/** An edit is a value, so that it can be described, guarded, applied and kept for undo. */
export interface Edit {
  kind: TreeEditKind;
  placements: readonly AimedPlacement[];
  patches?: readonly Patch[];
  /** A new item, which goes where the one placement says. */
  created?: Store;
  /** The selection to go back to. Only an inverse has one. */
  selection?: SelectionRecord;
  /** In the history: the source that took the edit, and what to tell it if the rows are no longer held. */
  stored?: { source: TreeSource; changes: TreeChange[] };
}

const NO_NODES: ReadonlySet<number> = new Set();

/** Placements by their parent, each group in ascending order. Those that leave are left out. */
export function byParent<T extends Placement>(placements: readonly T[]): Map<number, T[]> {
  const groups = new Map<number, T[]>();
  for (const placement of placements.filter(({ parent }) => parent !== NONE)) {
    const { parent } = placement;
    if (!groups.get(parent)?.push(placement)) groups.set(parent, [placement]);
  }
  for (const group of groups.values()) group.sort((a, b) => a.index - b.index);
  return groups;
}

export const removalOf = (node: number): Placement => ({ node, parent: NONE, index: 0 });

/** The places among a folder's children, with those in `without` taken out. */
export function placesIn(store: Store, parent: number, without = NO_NODES): Places {
  if (store.paging) return store.paging.placesIn(parent, without);
  const children = store.childrenOf(parent);
  const staying = without.size > 0 ? children.filter((it) => !without.has(it)) : children;
  return { indexAt: (place) => place, nextAt: (place) => staying[place] ?? NONE };
}

/** Like `placesIn`, for an edit that may ask about one folder many times. */
export function placesByFolder(store: Store, without = NO_NODES): (parent: number) => Places {
  const known = new Map<number, Places>();
  return (parent) =>
    known.get(parent) ?? known.set(parent, placesIn(store, parent, without)).get(parent)!;
}

export function removal(tops: readonly number[]): Edit {
  return { kind: 'remove', placements: tops.map(removalOf) };
}

/** Whether an edit names no rows, so that only its source can make it. */
export const isUnheld = ({ placements, patches }: Edit): boolean =>
  placements.length === 0 && !patches;

/** The value that a patch replaces. */
export function replacedBy(store: Store, patch: Patch): unknown {
  return 'from' in patch
    ? patch.from
    : fieldOf(store.items[patch.node], patch.key ?? store.keys.label);
}

export function moving(tops: readonly number[], parent: number, index: number): Edit {
  return { kind: 'move', placements: tops.map((node, i) => ({ node, parent, index: index + i })) };
}

/** The first node that an edit changes, or `NONE` if there is nothing left of it. */
export function firstNodeOf({ patches, placements }: Edit): number {
  return (patches?.[0] ?? placements[0])?.node ?? NONE;
}

/** Returns a function that finds a node's first later sibling that these placements do not move. */
function findStayers(store: Store, placements: readonly Placement[]): (node: number) => number {
  const placesOf = placesByFolder(store);
  const stayers = new Map<number, number>();
  const nodes = placements.map(({ node }) => node).filter((node) => !store.has(node, REMOVED));
  for (const node of nodes.sort((a, b) => store.index[b] - store.index[a])) {
    const next = placesOf(store.parent[node]).nextAt(store.index[node] + 1);
    stayers.set(node, stayers.get(next) ?? next);
  }
  return (node) => stayers.get(node)!;
}

/** The edit that would undo this one. Call it before the edit is made. */
export function invert(store: Store, { kind, placements, patches }: Edit): Edit {
  const inverse = {
    kind,
    patches: patches?.map((it) => ({ node: it.node, key: it.key, value: replacedBy(store, it) })),
  };
  if (!store.paging) return Object.assign(whereabouts(store, placements), inverse);
  const stayerAfter = findStayers(store, placements);
  const whereItIs = ({ node }: Placement): AimedPlacement => {
    if (store.has(node, REMOVED)) return removalOf(node);
    const isUncertain = !store.paging!.isOrdered || store.has(node, UNPLACED);
    const [parent, index] = [store.parent[node], store.index[node]];
    return { node, parent, index, before: stayerAfter(node), isUncertain };
  };
  return { ...inverse, placements: placements.map(whereItIs) };
}

/** Drops what loads and the application's own changes have since made impossible. */
function stillPossible(store: Store, edit: Edit): Edit {
  const isPresent = (node: number): boolean => !store.has(node, REMOVED);
  if (edit.patches) {
    const patches = edit.patches.filter(({ node }) => isPresent(node));
    return patches.length === edit.patches.length ? edit : { ...edit, patches };
  }

  const moved = new Set(edit.placements.map(({ node }) => node));
  const isInsideMoved = (node: number): boolean => store.lineage(node).some((it) => moved.has(it));
  const hasFreeId = (node: number): boolean => store.find(store.ids[node]) === NONE;
  const placements = edit.placements.filter(({ node, parent }) => {
    if (parent === NONE) return isPresent(node) && !isInsideMoved(store.parent[node]);
    if (!isPresent(parent)) return false;
    if (edit.kind !== 'move') return store.subtrees([node]).every(hasFreeId);
    return isPresent(node) && !isInsideMoved(parent);
  });
  return placements.length === edit.placements.length ? edit : { ...edit, placements };
}

/** Corrects each placement's index, so that its node lands beside the neighbours that it names. */
export function followNeighbours(store: Store, placements: readonly AimedPlacement[]): void {
  const moved = new Set<number | undefined>(placements.map(({ node }) => node));
  for (const [parent, group] of byParent(placements)) {
    const staying = store.childrenOf(parent).filter((node) => !moved.has(node));
    const neighbours = new Set(
      group.flatMap(({ previous, next, before }) => [previous, next, before]),
    );
    const places = new Map<number | undefined, number>([[NONE, staying.length]]);
    staying.forEach((node, place) => neighbours.has(node) && places.set(node, place));
    let gap = 0;
    group.forEach((placement, i) => {
      const { previous, next, before, index } = placement;
      const found = places.has(previous) ? places.get(previous)! + 1 : places.get(before ?? next);
      // A node whose previous sibling is also being placed stays directly after it.
      if (i === 0 || !moved.has(previous)) {
        gap = Math.min(Math.max(gap, found ?? index - i), staying.length);
      }
      placement.index = gap + i;
    });
  }
}

/**
 * The part of an edit in the history that is still possible, with its indexes brought up to date.
 */
export function trimmed(store: Store, edit: Edit): Edit | undefined {
  if (isUnheld(edit)) return edit;
  const left = stillPossible(store, edit);
  if (firstNodeOf(left) === NONE) return undefined;
  followNeighbours(store, left.placements);
  return left;
}
