import { treeHooks } from '../../../core/hooks/tree.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { selectOnly } from '../state/commands.js';
import { OPEN } from '../state/flags.js';
import { NONE } from '../state/store.js';

/** Turns clicks and taps on rows into commands. */
export function pointer(tree: FeatureHost): TreeFeature {
  const { state, commands, focus } = tree;
  let isTouch = false;

  function select(event: MouseEvent, node: number): void {
    const adds = event.ctrlKey || event.metaKey;
    if (event.shiftKey) return commands.choose({ type: 'range', node, adds }, 'user');
    const isTap = isTouch || (event as PointerEvent).pointerType === 'touch';
    const toggles = adds || isTap || state.selection.rules.mode === 'checkbox';
    if (toggles) commands.choose({ type: 'toggle', node }, 'user');
    else tree.dispatch({ origin: 'user', ...selectOnly(state, node) });
  }

  function toggleFolder(node: number): void {
    const isOpen = state.store.has(node, OPEN);
    tree.dispatch({ origin: 'user', focus: node, close: isOpen ? [node] : [] });
    if (!isOpen) void commands.expand([node], 'user');
  }

  return {
    listeners: {
      pointerdown(event) {
        isTouch = event.pointerType === 'touch';
      },
      click(event) {
        const node = focus.rowHitBy(event);
        if (node === NONE) return;
        if ((event.target as Element).closest(`.${treeHooks.toggle}`)) toggleFolder(node);
        else select(event, node);
        focus.take({ scroll: false });
      },
    },
  };
}
