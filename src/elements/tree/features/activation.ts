import { treeHooks } from '../../../core/hooks/tree.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { focusOn, selectOnly } from '../state/commands.js';
import { NONE } from '../state/store.js';

/** Fires `cleat-activate` and `cleat-context-menu`, for the pointer and for keys. */
export function activation(tree: FeatureHost): TreeFeature {
  const { settings, state, commands, focus } = tree;
  /** Whether the browser's own menu may show for the menu key that was just pressed. */
  let menuKeyVerdict: boolean | undefined;

  const activate = (node: number): void =>
    void tree.emit('activate', { id: state.store.ids[node] });

  /** Returns whether the browser's own menu may show. */
  function askForMenu(node: number, x: number, y: number): boolean {
    const { store, selection } = state;
    const id = store.ids[node];
    // As in a file manager, the menu acts on the selection, so a row outside it is selected first.
    // With checkboxes, the row only gets focus.
    const keeps = selection.isTicked(node) || selection.rules.mode === 'checkbox';
    tree.dispatch({ origin: 'user', ...(keeps ? focusOn(node) : selectOnly(state, node)) });
    if (!tree.emit('context-menu', { id, x, y }, true)) return false;
    if (!settings.menu || !commands.openMenu) return true;
    const found = state.store.find(id);
    if (found !== NONE) commands.openMenu(found, x, y);
    return false;
  }

  /** Some browsers follow the menu key with a `contextmenu`, and some do not. */
  function onMenuKey(node: number): boolean {
    const label = focus.elementOf(node)?.querySelector(`.${treeHooks.label}`);
    const { left = 0, bottom = 0 } = label?.getBoundingClientRect() ?? {};
    menuKeyVerdict = askForMenu(node, Math.round(left), Math.round(bottom));
    return !menuKeyVerdict;
  }

  return {
    commands: { askForMenu },
    keys: { Enter: activate, ContextMenu: onMenuKey, 'Shift+F10': onMenuKey },
    listeners: {
      pointerdown() {
        menuKeyVerdict = undefined;
      },
      dblclick(event) {
        const node = focus.rowHitBy(event);
        const parts = `.${treeHooks.toggle}, .${treeHooks.checkbox}`;
        if (node !== NONE && !(event.target as Element).closest(parts)) activate(node);
      },
      contextmenu(event) {
        const node = focus.rowHitBy(event);
        if (node === NONE) return;
        const showsMenu = menuKeyVerdict ?? askForMenu(node, event.clientX, event.clientY);
        menuKeyVerdict = undefined;
        if (!showsMenu) event.preventDefault();
      },
    },
  };
}
