import type { TreeChange, TreeChangeSide, TreeEditKind } from '../types.js';
import { FOLDER, LEAVING, REMOVED } from './flags.js';
import { NONE, ROOT, type Store } from './store.js';

/** How one node ends up. With no `parent` it stays where it is, and with `NONE` it is removed. */
export interface Step {
  node: number;
  parent?: number;
  /** Its position once the whole edit is done. Within a parent, steps ascend by it. */
  index?: number;
  label?: string;
  /** Its siblings at that position, which an inverse has in case others come or go meanwhile. */
  previous?: number;
  next?: number;
}

/** An edit is a value, so that it can be described, guarded, applied and kept for undo. */
export interface Edit {
  kind: TreeEditKind;
  steps: readonly Step[];
  /** What to select afterwards. An inverse has this. */
  selection?: readonly number[];
}

export function removal(tops: readonly number[]): Edit {
  return { kind: 'remove', steps: tops.map((node) => ({ node, parent: NONE })) };
}

export function renaming(node: number, label: string): Edit {
  return { kind: 'rename', steps: [{ node, label }] };
}

export function moving(tops: readonly number[], parent: number, index: number): Edit {
  return { kind: 'move', steps: tops.map((node, i) => ({ node, parent, index: index + i })) };
}

/** Drops the steps that the application's own changes have since made impossible. */
export function stillPossible(store: Store, edit: Edit): Edit {
  const ownsItsId = (node: number): boolean => store.byId.get(store.ids[node]) === node;
  const steps = edit.steps.filter(({ node, parent = NONE }) => {
    if (parent !== NONE && store.has(parent, REMOVED)) return false;
    const returns = edit.kind === 'remove' && parent !== NONE;
    if (returns) return store.subtrees([node]).every(ownsItsId);
    return !store.has(node, REMOVED) && (parent === NONE || !store.lineage(parent).includes(node));
  });
  return { ...edit, steps };
}

/** Aims an inverse at its nodes' old neighbours, which the application's changes have shifted. */
export function followNeighbours(store: Store, { steps }: Edit): void {
  const moved = new Set<number | undefined>(steps.map(({ node }) => node));
  const arrivals = new Map<number, Step[]>();
  for (const step of steps) {
    const { parent = NONE } = step;
    if (parent !== NONE && !arrivals.get(parent)?.push(step)) arrivals.set(parent, [step]);
  }
  // Each staying node's position, from 1.
  const places = new Int32Array(store.size);
  for (const [parent, group] of arrivals) {
    let count = 0;
    for (const node of store.childrenOf(parent)) if (!moved.has(node)) places[node] = ++count;
    const placeOf = (node = NONE): number => (store.parent[node] === parent ? places[node] : 0);
    let gap = 0;
    for (const [i, step] of group.sort((a, b) => a.index! - b.index!).entries()) {
      const next = placeOf(step.next);
      const found = placeOf(step.previous) || (next ? next - 1 : step.index! - i);
      if (!moved.has(step.previous)) gap = Math.min(Math.max(gap, found), count);
      step.index = gap + i;
    }
  }
}

/** What the edit will do, in the terms of the public API. */
export function describe(store: Store, edit: Edit): TreeChange[] {
  const side = (parent: number, index: number, label: string): TreeChangeSide | null =>
    parent === NONE ? null : { parent: store.parentId(parent), index, label };
  return edit.steps.map(
    ({ node, parent = store.parent[node], index = store.index[node], label }) => {
      const oldLabel = store.label(node);
      return {
        id: store.ids[node],
        from: store.has(node, REMOVED)
          ? null
          : side(store.parent[node], store.index[node], oldLabel),
        to: side(parent, index, label ?? oldLabel),
      };
    },
  );
}

function invert(store: Store, { node, parent, label }: Step): Step {
  if (label !== undefined && parent === undefined) return { node, label: store.label(node) };
  if (store.has(node, REMOVED)) return { node, parent: NONE };
  const folder = store.parent[node];
  const index = store.index[node];
  const siblings = store.childrenOf(folder);
  return { node, parent: folder, index, previous: siblings[index - 1], next: siblings[index + 1] };
}

function markSubtrees(store: Store, tops: readonly number[], isRemoved: boolean): void {
  const nodes = store.subtrees(tops);
  for (const node of nodes) store.mark(node, REMOVED, isRemoved);
  store.count += isRemoved ? -nodes.length : nodes.length;
}

function insert(store: Store, parent: number, arrivals: Step[]): void {
  const staying = store.childrenOf(parent);
  const children = [];
  let next = 0;
  for (const { node, index } of arrivals.sort((a, b) => a.index! - b.index!)) {
    while (children.length < index! && next < staying.length) children.push(staying[next++]);
    children.push(node);
  }
  store.setChildren(parent, children.concat(staying.slice(next)));
  // An echo may have left out the `children` of a folder that was emptied.
  if (parent !== ROOT) store.mark(parent, FOLDER, true);
}

/**
 * Makes an edit. Each list of children is rebuilt once, however many nodes leave or join it.
 * Returns the edit that undoes this one, and the parents whose children it touched.
 */
export function apply(store: Store, edit: Edit): { inverse: Edit; parents: Set<number> } {
  const inverse = { kind: edit.kind, steps: edit.steps.map((step) => invert(store, step)) };
  const parents = new Set<number>();
  const arrivals = new Map<number, Step[]>();
  const going: number[] = [];
  const returning: number[] = [];

  for (const step of edit.steps) {
    const { node, parent, label } = step;
    if (label !== undefined)
      store.items[node] = { ...store.items[node], [store.keys.label]: label };
    if (store.has(node, REMOVED)) returning.push(node);
    else parents.add(store.parent[node]);
    if (parent === undefined) continue;
    store.mark(node, LEAVING, true);
    if (parent === NONE) going.push(node);
    else if (!arrivals.get(parent)?.push(step)) arrivals.set(parent, [step]);
  }
  const stays = (node: number): boolean => !store.has(node, LEAVING);
  for (const parent of parents) store.setChildren(parent, store.childrenOf(parent).filter(stays));
  for (const { node } of edit.steps) store.mark(node, LEAVING, false);
  for (const [parent, steps] of arrivals) {
    insert(store, parent, steps);
    parents.add(parent);
  }
  markSubtrees(store, going, true);
  markSubtrees(store, returning, false);
  return { inverse, parents };
}
