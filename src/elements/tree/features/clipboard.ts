import { counted } from '../../../core/element/localizer.js';
import { isChoosing } from '../commands/choose.js';
import { allowsDrop, drop } from '../commands/move.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { isSorted, targetAfter, type DropTarget } from '../state/drop-targets.js';
import { DISABLED, FOLDER } from '../state/flags.js';
import { NONE, ROOT } from '../state/store.js';
import type { TreeItemId } from '../types.js';

/** Moves rows by cutting and pasting. Nothing changes until they are pasted. */
export function clipboard(tree: FeatureHost): TreeFeature {
  const { settings, texts } = tree;
  let cutIds: TreeItemId[] = [];
  let cutKeys = new Set<string>();
  let cuts = 0;

  function remember(ids: TreeItemId[]): void {
    [cutIds, cutKeys] = [ids, new Set(ids.map(String))];
    tree.requestRender();
  }

  const isMovable = (node: number): boolean =>
    !tree.state.store.has(node, DISABLED) && !tree.state.rows.isContext(node);

  /** The rows that Cut takes: the selection, or this row alone if nothing is selected. */
  function takenBy(node: number, isMenu = false): number[] {
    if (isChoosing(tree)) return [];
    const tops =
      isMenu && !tree.state.selection.isTicked(node) ? [] : tree.state.selection.tickedTops();
    return tops.length > 0 ? tops : [node].filter(isMovable);
  }

  const carried = (): number[] => tree.state.order.topmost(tree.state.store.findAll(cutIds));

  /** Where Paste puts rows: at the end of `node` if it is a folder, and otherwise after it. */
  function targetAt(node: number): DropTarget | undefined {
    const { store } = tree.state;
    if (node === NONE) return { parent: ROOT, index: Infinity };
    if (store.has(node, FOLDER) && !settings.isFlat) return { parent: node, index: Infinity };
    return isSorted(tree.state)
      ? { parent: store.parent[node], index: Infinity }
      : targetAfter(tree.state, carried(), node);
  }

  function cut(nodes: number[]): void {
    cuts++;
    remember(tree.state.store.idsOf(nodes));
  }

  async function paste(node: number): Promise<void> {
    const pasted = cuts;
    if ((await drop(tree, carried(), targetAt(node))) && cuts === pasted) remember([]);
  }

  function canPaste(node: number): boolean {
    const target = targetAt(node);
    return !!target && allowsDrop(tree, carried(), target);
  }

  return {
    keys: {
      'Ctrl+x': (node) => settings.reorderable && cut(takenBy(node)),
      'Ctrl+v': (node) => settings.reorderable && cutIds.length > 0 && paste(node),
      Escape: () => cutIds.length > 0 && remember([]),
    },
    menuItems(node) {
      if (!settings.reorderable) return [];
      const taken = node === NONE ? [] : takenBy(node, true);
      return [
        {
          id: 'cut',
          label: texts.text('tree.cut'),
          isEnabled: taken.length > 0,
          run: () => cut(taken),
        },
        {
          id: 'paste',
          label: texts.text('tree.paste'),
          isEnabled: canPaste(node),
          run: () => paste(node),
        },
      ];
    },
    update({ isReplaced, edit }) {
      const { store } = tree.state;
      // Another source's rows may have the same ids.
      if (isReplaced && store.paging) remember([]);
      else if ((isReplaced || edit) && cutIds.length > 0)
        remember(store.idsOf(store.findAll(cutIds)));
    },

    heldIds: () => cutIds,
    markOf: (node) => (cutKeys.has(String(tree.state.store.ids[node])) ? 'cut' : undefined),
    hint: () =>
      cutIds.length > 0 ? texts.text('tree.was-cut', counted(cutIds.length)) : undefined,
  };
}
