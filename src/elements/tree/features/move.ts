import { nudge } from '../commands/move.js';
import type { FeatureHost, KeyBinding, TreeFeature } from '../runtime/feature.js';
import type { Nudge } from '../state/drop-targets.js';
import { NONE } from '../state/store.js';
import type { TreeChangeSide } from '../types.js';

/** Moves rows by Alt and the arrows, and says where a person's move went. */
export function move(tree: FeatureHost): TreeFeature {
  const { settings, texts } = tree;
  /** Where a person's last move went, until they do something else. */
  let lastMove: TreeChangeSide | undefined;
  let movedFocus = NONE;

  const by =
    (way: Nudge): KeyBinding =>
    (node) =>
      settings.reorderable && nudge(tree, node, way);

  return {
    update({ transaction: { origin, selection, focus }, edit }) {
      const hasMovedOn = selection || (focus !== undefined && focus !== movedFocus);
      if (edit || (origin === 'user' && hasMovedOn)) {
        lastMove = origin === 'user' && edit?.kind === 'move' ? edit.changes[0].to! : undefined;
        movedFocus = tree.state.focus;
      }
    },
    hint() {
      if (!lastMove) return undefined;
      const { parent, index } = lastMove;
      const folder = parent === null ? NONE : tree.state.store.find(parent);
      if (folder === NONE) return texts.text('tree.moved', { number: index + 1 });
      return texts.text('tree.moved-in', {
        number: index + 1,
        label: tree.state.store.label(folder),
      });
    },
    keys: {
      'Alt+ArrowUp': by('up'),
      'Alt+ArrowDown': by('down'),
      'Alt+ArrowRight': by('in'),
      'Alt+ArrowLeft': by('out'),
    },
  };
}
