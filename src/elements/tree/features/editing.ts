import type { EditAction } from '../runtime/commands.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import type { TreeChange } from '../types.js';

/** Takes every edit, undo and redo through its guard, makes it, and fires `cleat-items-change`. */
export function editing(tree: FeatureHost): TreeFeature {
  const { assignments, guards, focus } = tree;
  /** The changes of an edit that is made, and whose `cleat-items-change` has yet to fire. */
  let unreported: TreeChange[] | undefined;

  function reportChanges(): void {
    const changes = unreported;
    unreported = undefined;
    if (changes) tree.emit('items-change', { changes });
  }

  function edit<Detail>(action: EditAction<Detail>): Promise<boolean> {
    const { origin, plan, direction, ...guarded } = action;
    // A listener of one edit may start the next, and a server must hear of them in order.
    reportChanges();
    const perform = (event: Event): boolean => {
      assignments.flush();
      const planned = plan(event);
      if (!planned) return false;
      tree.dispatch({ origin, steps: [{ type: 'edit', edit: planned, direction }] });
      if (origin === 'user' && (direction || planned.kind !== 'rename')) focus.takeIfFree();
      return true;
    };
    return guards.run({ ...guarded, perform, after: reportChanges });
  }

  return {
    commands: { edit },
    update(update) {
      if (update.edit) unreported = update.edit.changes;
    },
    isBusy: () => guards.isWaiting,
  };
}
