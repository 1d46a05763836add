import { startRename } from '../commands/edit-cell.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { DISABLED } from '../state/flags.js';
import { NONE } from '../state/store.js';
import { builtInItem, toolbarButton, type BuiltInItem } from '../view/toolbar-button.js';

/** The Rename button, its place in the menu, and F2. */
export function rename(tree: FeatureHost): TreeFeature {
  const { settings } = tree;

  /** The row that the Rename button is for: the one selected row, or else the focused one. */
  function target(): number {
    const { rules, record } = tree.state.selection;
    const isOnlyOne = rules.mode !== 'checkbox' && record.count === 1;
    const selected = isOnlyOne ? tree.state.store.find(record.first!) : NONE;
    return tree.state.rows.isShown(selected) ? selected : tree.state.focus;
  }

  const canRename = (node: number): boolean =>
    settings.renamable && node !== NONE && !tree.state.store.has(node, DISABLED);
  const startByPerson = (node: number): unknown =>
    canRename(node) && startRename(tree, node, 'user');

  const itemFor = (node: () => number): BuiltInItem =>
    builtInItem(tree, 'rename', canRename(node()), () => startByPerson(node()));

  return {
    keys: { F2: startByPerson },
    toolbar: () => settings.renamable && toolbarButton(tree, itemFor(target)),
    menuItems: (node) => (settings.renamable && node !== NONE ? [itemFor(() => node)] : []),
  };
}
