import type { TreeChange, TreeChangeSide, TreeEditKind } from '../types.js';
import { LEADING, REMOVED } from './flags.js';
import type { SelectionRecord } from './selection-record.js';
import { NONE, type Store } from './store.js';
import { byParent, removalOf, type Placement } from './structure.js';

/** A placement that knows its neighbours, in case others come or go before it is made. */
export interface AimedPlacement extends Placement {
  previous?: number;
  next?: number;
}

/** An edit is a value, so that it can be described, guarded, applied and kept for undo. */
export interface Edit {
  kind: TreeEditKind;
  placements: readonly AimedPlacement[];
  renaming?: { node: number; label: string };
  /** The selection to go back to. Only an inverse has one. */
  selection?: SelectionRecord;
}

export function removal(tops: readonly number[]): Edit {
  return { kind: 'remove', placements: tops.map(removalOf) };
}

export function renaming(node: number, label: string): Edit {
  return { kind: 'rename', placements: [], renaming: { node, label } };
}

export function moving(tops: readonly number[], parent: number, index: number): Edit {
  return { kind: 'move', placements: tops.map((node, i) => ({ node, parent, index: index + i })) };
}

/** The first node that an edit changes, or `NONE` if there is nothing left of it. */
export function firstNodeOf({ renaming, placements }: Edit): number {
  return (renaming ?? placements[0])?.node ?? NONE;
}

/** The edit that would undo this one. Call it before the edit is made. */
export function invert(store: Store, { kind, placements, renaming }: Edit): Edit {
  const whereItIs = ({ node }: Placement): AimedPlacement => {
    if (store.has(node, REMOVED)) return removalOf(node);
    const parent = store.parent[node];
    const index = store.index[node];
    const siblings = store.childrenOf(parent);
    const previous = index > 0 ? siblings[index - 1] : undefined;
    const next = index + 1 < siblings.length ? siblings[index + 1] : undefined;
    return { node, parent, index, previous, next, isLeading: store.has(node, LEADING) };
  };
  return {
    kind,
    placements: placements.map(whereItIs),
    renaming: renaming && { node: renaming.node, label: store.label(renaming.node) },
  };
}

/** What the edit will do, in the terms of the public API. */
export function describe(store: Store, { placements, renaming }: Edit): TreeChange[] {
  const side = (parent: number, index: number, label: string): TreeChangeSide | null =>
    parent === NONE ? null : { parent: store.parentId(parent), index, label };
  const change = (node: number, parent: number, index: number, label?: string): TreeChange => {
    const oldLabel = store.label(node);
    const oldParent = store.has(node, REMOVED) ? NONE : store.parent[node];
    const from = side(oldParent, store.index[node], oldLabel);
    return { id: store.ids[node], from, to: side(parent, index, label ?? oldLabel) };
  };
  if (!renaming) return placements.map(({ node, parent, index }) => change(node, parent, index));
  const { node, label } = renaming;
  return [change(node, store.parent[node], store.index[node], label)];
}

/** Drops what loads and the application's own changes have since made impossible. */
export function stillPossible(store: Store, edit: Edit): Edit {
  const isPresent = (node: number): boolean => !store.has(node, REMOVED);
  if (edit.renaming) return isPresent(edit.renaming.node) ? edit : { ...edit, renaming: undefined };

  const moved = new Set(edit.placements.map(({ node }) => node));
  const isInsideMoved = (node: number): boolean => store.lineage(node).some((it) => moved.has(it));
  const hasFreeId = (node: number): boolean => store.find(store.ids[node]) === NONE;
  const placements = edit.placements.filter(({ node, parent }) => {
    if (parent === NONE) return isPresent(node) && !isInsideMoved(store.parent[node]);
    if (!isPresent(parent)) return false;
    if (edit.kind === 'remove') return store.subtrees([node]).every(hasFreeId);
    return isPresent(node) && !isInsideMoved(parent);
  });
  return placements.length === edit.placements.length ? edit : { ...edit, placements };
}

/** Mends each placement's index, so that its node lands beside the neighbours that it names. */
export function followNeighbours(store: Store, placements: readonly AimedPlacement[]): void {
  const moved = new Set<number | undefined>(placements.map(({ node }) => node));
  for (const [parent, group] of byParent(placements)) {
    const staying = store.childrenOf(parent).filter((node) => !moved.has(node));
    const neighbours = new Set(group.flatMap(({ previous, next }) => [previous, next]));
    const places = new Map<number | undefined, number>();
    staying.forEach((node, place) => neighbours.has(node) && places.set(node, place));
    let gap = 0;
    group.forEach((placement, i) => {
      const { previous, next, index } = placement;
      const found = places.has(previous) ? places.get(previous)! + 1 : places.get(next);
      // One that follows another of the group stays right behind it.
      if (i === 0 || !moved.has(previous)) {
        gap = Math.min(Math.max(gap, found ?? index - i), staying.length);
      }
      placement.index = gap + i;
    });
  }
}
