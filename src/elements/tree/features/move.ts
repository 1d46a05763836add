import type { FeatureHost, KeyBinding, TreeFeature } from '../runtime/feature.js';
import { requirePosition } from '../state/data-commands.js';
import { carriedWith, targetOfNudge, type DropTarget, type Nudge } from '../state/drop-targets.js';
import { placesIn, type Edit } from '../state/edit.js';
import { UNLOADED, UNPLACED } from '../state/flags.js';
import { NONE } from '../state/store.js';
import { canHold, planMove } from '../state/plans.js';
import type { Origin } from '../state/transaction.js';
import type { TreeChangeSide, TreePosition } from '../types.js';

/** Moves rows: for the application, for a drop, and by Alt and the arrows. */
export function move(tree: FeatureHost): TreeFeature {
  const { settings, state, commands, texts } = tree;
  /** Where a person's last move went, until they do something else. */
  let lastMove: TreeChangeSide | undefined;
  let movedFocus = NONE;

  function allows(tops: readonly number[], parent: number): boolean {
    const { store } = state;
    if (tops.length === 0 || !canHold(state, parent, tops)) return false;
    return !settings.canMove || !!settings.canMove(store.idsOf(tops), store.parentId(parent));
  }

  /** @param index - A place among the folder's held children, with these taken out. */
  async function moveTo(
    nodes: readonly number[],
    [parent, index]: [parent: number, index: number],
    origin: Origin,
    isLeading: boolean,
  ): Promise<boolean> {
    const { store, order } = state;
    // While the server sorts or filters, a move within one folder would have no visible effect.
    const mayMove = (node: number): boolean =>
      store.paging?.isOrdered !== false || store.parent[node] !== parent;
    const tops = order.topmost(nodes).filter(mayMove);
    const [before, after] = [placesIn(store, parent), placesIn(store, parent, new Set(tops))];
    const isInPlace = (node: number, i: number): boolean =>
      store.parent[node] === parent &&
      !store.has(node, UNPLACED) &&
      before.indexAt(store.index[node]) === after.indexAt(index) + i;
    if (tops.every(isInPlace) || !allows(tops, parent)) return false;

    const detail = {
      ids: store.idsOf(tops),
      parent: store.parentId(parent),
      index: after.indexAt(index),
    };
    const planned = planMove(
      state,
      tops,
      parent,
      index,
      isLeading && store.has(parent, UNLOADED) && !store.paging,
    );
    const plan = (): Edit | undefined => {
      const edit = planned();
      const moved = edit?.placements.map(({ node }) => node) ?? [];
      const [first] = edit?.placements ?? [];
      if (!edit || !allows(moved, first.parent)) return undefined;
      detail.ids = state.store.idsOf(moved);
      detail.index = placesIn(state.store, first.parent, new Set(moved)).indexAt(first.index);
      return edit;
    };
    // The folder opens first, because rows that went out of sight would leave the selection.
    const willMake = ({ placements }: Edit): void => {
      if (origin === 'user')
        void commands.expand(state.store.lineage(placements[0].parent), origin);
    };
    return commands.edit({ name: 'move', origin, detail, plan, willMake });
  }

  async function moveItems(
    nodes: readonly number[],
    position: TreePosition,
    origin: Origin,
  ): Promise<boolean> {
    const server = commands.server?.();
    let tops = state.order.topmost(nodes);
    if (server && position?.index !== undefined) {
      const ids = state.store.idsOf(tops);
      // The row that will follow them may be on a page that is not held.
      const [folder] = requirePosition(state.store, position);
      const release = tree.holdReady();
      await Promise.all(
        [0, tops.length].map((more) => server.load(folder, position.index! + more)),
      );
      tops = state.store.findAll(ids);
      tree.requestRender();
      release();
    }
    const place = requirePosition(state.store, position, tops);
    return moveTo(tops, place, origin, position.index === place[1]);
  }

  function drop(
    carried: readonly number[],
    target: DropTarget | undefined,
  ): Promise<boolean> | false {
    if (!target || !allowsDrop(carried, target)) return false;
    const { parent, index } = target;
    const stays = (node: number): boolean => !state.store.has(node, UNPLACED);
    const leaving = carried.filter((node) => state.store.parent[node] === parent && stays(node));
    const end = state.store.childrenOf(parent).filter(stays).length - leaving.length;
    // The end of an unloaded folder has no index yet, so dropped rows go before those that load
    // later.
    return moveTo(carried, [parent, Math.min(index, end)], 'user', true);
  }

  function allowsDrop(carried: readonly number[], { parent }: DropTarget): boolean {
    const isOwnFolder = carried.every((node) => state.store.parent[node] === parent);
    if (isOwnFolder ? state.store.paging?.isOrdered === false : settings.flat) return false;
    return allows(carried, parent);
  }

  const nudge =
    (way: Nudge): KeyBinding =>
    (node) => {
      if (!settings.reorderable) return false;
      const carried = carriedWith(state, node);
      return void drop(carried, targetOfNudge(state, carried, node, way));
    };

  return {
    commands: { move: moveItems, drop, allowsDrop },
    update({ transaction: { origin, selection, focus }, edit }) {
      const [change] = edit?.changes ?? [];
      const hasMovedOn = selection || (focus !== undefined && focus !== movedFocus);
      if (edit || (origin === 'user' && hasMovedOn)) {
        lastMove = origin === 'user' && change?.op === 'move' ? change.to! : undefined;
        movedFocus = state.focus;
      }
    },
    hint() {
      if (!lastMove) return undefined;
      const { parent, index } = lastMove;
      const folder = parent === null ? NONE : state.store.find(parent);
      if (folder === NONE) return texts.text('tree.moved', { number: index + 1 });
      return texts.text('tree.moved-in', { number: index + 1, label: state.store.label(folder) });
    },
    keys: {
      'Alt+ArrowUp': nudge('up'),
      'Alt+ArrowDown': nudge('down'),
      'Alt+ArrowRight': nudge('in'),
      'Alt+ArrowLeft': nudge('out'),
    },
  };
}
