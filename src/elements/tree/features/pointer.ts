import { treeHooks } from '../../../core/hooks/tree.js';
import { choose } from '../commands/choose.js';
import { toggleFolder } from '../commands/show.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { selectOnly } from '../state/commands.js';
import { NONE } from '../state/store.js';

/** Turns clicks and taps on rows into commands. */
export function pointer(tree: FeatureHost): TreeFeature {
  const { focus } = tree;
  let isTouch = false;

  function select(event: MouseEvent, node: number): void {
    const adds = event.ctrlKey || event.metaKey;
    if (event.shiftKey) return choose(tree, { type: 'range', node, adds }, 'user');
    const isTap = isTouch || (event as PointerEvent).pointerType === 'touch';
    const toggles = adds || isTap || tree.state.selection.rules.mode === 'checkbox';
    if (toggles) choose(tree, { type: 'toggle', node }, 'user');
    else tree.dispatch({ origin: 'user', ...selectOnly(tree.state, node) });
  }

  return {
    listeners: {
      pointerdown(event) {
        isTouch = event.pointerType === 'touch';
      },
      click(event) {
        const node = focus.rowHitBy(event);
        if (node === NONE) return;
        if ((event.target as Element).closest(`.${treeHooks.toggle}`)) toggleFolder(tree, node);
        else select(event, node);
        focus.take({ scroll: false });
      },
    },
  };
}
