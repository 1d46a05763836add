import type { TreeCore } from '../runtime/core.js';
import { focusOn, selectOnly } from '../state/commands.js';
import { EffectType } from '../state/transaction.js';
import type { TreeItemId } from '../types.js';

/** Asks for the menu of a row, at a point on the screen. */
export const showMenu = new EffectType<{ id: TreeItemId; x: number; y: number }>();

/** Selects a row for its menu and fires `cleat-context-menu`. Returns whether the browser's may show. */
export function askForMenu(tree: TreeCore, node: number, x: number, y: number): boolean {
  const { store, selection } = tree.state;
  const id = store.ids[node];
  // As in a file manager, the menu acts on the selection, so a row outside it is selected first.
  // With checkboxes, the row only gets focus.
  const keeps = selection.isTicked(node) || selection.rules.mode === 'checkbox';
  tree.dispatch({ origin: 'user', ...(keeps ? focusOn(node) : selectOnly(tree.state, node)) });
  if (!tree.emit('context-menu', { id, x, y }, true)) return false;
  if (tree.settings.menu) tree.dispatch({ origin: 'user', effects: [showMenu.of({ id, x, y })] });
  return !tree.settings.menu;
}
