// Where local rows stood before an edit. An object for each of 100,000 rows takes longer than
// removing them, so these keep flat arrays, and make objects only for whoever reads them.
import type { TreeChange, TreeItem, TreeItemId } from '../types.js';
import { LEADING, REMOVED } from './flags.js';
import type { AimedPlacement, Placement } from './placement.js';
import { NONE, type Store } from './store.js';

/** The changes that a removal makes. Call it before the removal. */
export function describeRemoval(
  store: Store,
  removed: readonly Placement[],
): { readonly changes: TreeChange[] } {
  const { length } = removed;
  // Ids and not nodes, since a listener may read these after the nodes have been used again.
  const [ids, parents, nexts] = [0, 1, 2].map(() => new Array<TreeItemId | null>(length));
  const [items, indexes] = [new Array<TreeItem>(length), new Int32Array(length)];
  removed.forEach(({ node }, at) => {
    const siblings = store.childrenOf(store.parent[node]);
    const index = (indexes[at] = store.index[node]);
    ids[at] = store.ids[node];
    items[at] = store.items[node];
    parents[at] = store.parentId(store.parent[node]);
    nexts[at] = index + 1 < siblings.length ? store.ids[siblings[index + 1]] : null;
  });
  const { label: key } = store.keys;
  let changes: TreeChange[] | undefined;
  return {
    get changes() {
      return (changes ??= ids.map((id, at) => {
        const label = String(items[at][key] ?? id);
        const from = { parent: parents[at], index: indexes[at], before: nexts[at], label };
        return { id: id!, op: 'remove', from, to: null };
      }));
    },
  };
}

/** The placements that put these nodes back where they are now. */
export function whereabouts(
  store: Store,
  placed: readonly Placement[],
): { readonly placements: AimedPlacement[] } {
  const WIDTH = 6;
  const packed = new Int32Array(placed.length * WIDTH);
  placed.forEach(({ node }, i) => {
    const at = i * WIDTH;
    const isOut = store.has(node, REMOVED);
    const siblings = store.childrenOf(store.parent[node]);
    const index = isOut ? 0 : store.index[node];
    packed[at] = node;
    packed[at + 1] = isOut ? NONE : store.parent[node];
    packed[at + 2] = index;
    packed[at + 3] = isOut || index === 0 ? NONE : siblings[index - 1];
    packed[at + 4] = isOut || index + 1 >= siblings.length ? NONE : siblings[index + 1];
    packed[at + 5] = store.flags[node] & LEADING;
  });
  const unpack = (_: unknown, i: number): AimedPlacement => {
    const at = i * WIDTH;
    return {
      node: packed[at],
      parent: packed[at + 1],
      index: packed[at + 2],
      previous: packed[at + 3] === NONE ? undefined : packed[at + 3],
      next: packed[at + 4] === NONE ? undefined : packed[at + 4],
      isLeading: packed[at + 5] > 0,
    };
  };
  let placements: AimedPlacement[] | undefined;
  return {
    get placements() {
      return (placements ??= Array.from({ length: packed.length / WIDTH }, unpack));
    },
  };
}
