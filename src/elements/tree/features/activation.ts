import { treeHooks } from '../../../core/hooks/tree.js';
import { askForMenu } from '../commands/menu.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { NONE } from '../state/store.js';

/** Fires `cleat-activate` and `cleat-context-menu`, for the pointer and for keys. */
export function activation(tree: FeatureHost): TreeFeature {
  const { focus } = tree;
  /** Whether the browser's own menu may show for the menu key that was just pressed. */
  let menuKeyVerdict: boolean | undefined;

  const activate = (node: number): void =>
    void tree.emit('activate', { id: tree.state.store.ids[node] });

  /** Some browsers follow the menu key with a `contextmenu`, and some do not. */
  function onMenuKey(node: number): boolean {
    const label = focus.elementOf(node)?.querySelector(`.${treeHooks.label}`);
    const { left = 0, bottom = 0 } = label?.getBoundingClientRect() ?? {};
    menuKeyVerdict = askForMenu(tree, node, Math.round(left), Math.round(bottom));
    return !menuKeyVerdict;
  }

  return {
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
        const showsMenu = menuKeyVerdict ?? askForMenu(tree, node, event.clientX, event.clientY);
        menuKeyVerdict = undefined;
        if (!showsMenu) event.preventDefault();
      },
    },
  };
}
