import { treeHooks } from '../../../core/hooks/tree.js';
import { startCell } from '../commands/edit-cell.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';

/** Opens the cells of the columns that have an `editor`: by Enter, F2, typing or a double click. */
export function cells(tree: FeatureHost): TreeFeature {
  const { settings, focus } = tree;

  function columnHitBy(event: Event): number {
    const target = event.target as Element;
    const key = target.closest<HTMLElement>(`.${treeHooks.cell}`)?.dataset.column;
    const isOnPart = target.closest(`.${treeHooks.toggle}, .${treeHooks.checkbox}`);
    return isOnPart ? -1 : tree.state.columns.findIndex((column) => column.key === key);
  }

  return {
    keys: {
      Enter: (node) => startCell(tree, node, focus.column),
      F2(node) {
        // With focus on the whole row, F2 renames it if it can.
        const isOnCell = focus.column >= 0 || settings.renamable;
        return startCell(
          tree,
          node,
          isOnCell ? focus.column : tree.state.columns.findIndex((it) => it.editor),
        );
      },
    },
    otherKeys(node, { key, ctrlKey, metaKey, altKey }) {
      // AltGr, which types letters on many keyboards, reads as Ctrl and Alt together.
      const isTyping = [...key].length === 1 && !metaKey && ctrlKey === altKey;
      return isTyping && startCell(tree, node, focus.column, key);
    },
    listeners: { dblclick: (event) => startCell(tree, focus.rowHitBy(event), columnHitBy(event)) },
  };
}
