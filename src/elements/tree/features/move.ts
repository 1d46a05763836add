import type { FeatureHost, KeyBinding, TreeFeature } from '../runtime/feature.js';
import { requirePosition } from '../state/data-commands.js';
import { carriedWith, targetOfNudge, type DropTarget, type Nudge } from '../state/drop-targets.js';
import type { Edit } from '../state/edit.js';
import { UNLOADED } from '../state/flags.js';
import { canHold, planMove } from '../state/plans.js';
import type { Origin } from '../state/transaction.js';
import type { TreePosition } from '../types.js';

/** Moves rows: for the application, for a drop, and by Alt and the arrows. */
export function move(tree: FeatureHost): TreeFeature {
  const { settings, state, commands } = tree;

  function allows(tops: readonly number[], parent: number): boolean {
    const { store } = state;
    if (tops.length === 0 || !canHold(state, parent, tops)) return false;
    return !settings.canMove || !!settings.canMove(store.idsOf(tops), store.parentId(parent));
  }

  async function moveTo(
    nodes: readonly number[],
    position: TreePosition,
    origin: Origin,
  ): Promise<boolean> {
    const { store, order } = state;
    const tops = order.topmost(nodes);
    const [parent, index] = requirePosition(store, position, tops);
    const isInPlace = (node: number, i: number): boolean =>
      store.parent[node] === parent && store.index[node] === index + i;
    if (tops.every(isInPlace) || !allows(tops, parent)) return false;

    const detail = { ids: store.idsOf(tops), parent: store.parentId(parent), index };
    // The end of an unloaded folder has no index yet, so a person's drop goes ahead of what loads.
    const isLeading =
      store.has(parent, UNLOADED) && (origin === 'user' || position.index === index);
    const planned = planMove(state, tops, parent, index, isLeading);
    const allowedEdit = (): Edit | undefined => {
      const edit = planned();
      const moved = edit?.placements.map(({ node }) => node) ?? [];
      if (!edit || !allows(moved, edit.placements[0].parent)) return undefined;
      Object.assign(detail, { ids: state.store.idsOf(moved), index: edit.placements[0].index });
      return edit;
    };
    const plan = (): Edit | undefined => {
      const edit = allowedEdit();
      if (!edit || origin !== 'user') return edit;
      const { revision } = state;
      // The folder opens first, because rows that went out of sight would leave the selection.
      void commands.expand(state.store.lineage(edit.placements[0].parent), origin);
      return state.revision === revision ? edit : allowedEdit();
    };
    return commands.edit({ name: 'move', origin, detail, plan });
  }

  function drop(carried: readonly number[], target: DropTarget | undefined): void {
    if (!target || !allows(carried, target.parent)) return;
    const position = { parent: state.store.parentId(target.parent), index: target.index };
    void moveTo(carried, position, 'user');
  }

  const nudge =
    (way: Nudge): KeyBinding =>
    (node) => {
      if (!settings.reorderable) return false;
      const carried = carriedWith(state, node);
      return drop(carried, targetOfNudge(state, carried, node, way));
    };

  return {
    commands: { move: moveTo, drop, allowsDrop: (carried, { parent }) => allows(carried, parent) },
    keys: {
      'Alt+ArrowUp': nudge('up'),
      'Alt+ArrowDown': nudge('down'),
      'Alt+ArrowRight': nudge('in'),
      'Alt+ArrowLeft': nudge('out'),
    },
  };
}
