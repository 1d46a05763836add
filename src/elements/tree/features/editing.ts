import type { EditAction } from '../runtime/commands.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { PendingEdit } from '../runtime/pending-edit.js';
import type { TreeChange } from '../types.js';

/** Takes every edit, undo and redo through its guards and the server, makes it, and fires `cleat-items-change`. */
export function editing(tree: FeatureHost): TreeFeature {
  const { guards } = tree;
  /** The changes of an edit that is made, and whose `cleat-items-change` has yet to fire. */
  let unreported: TreeChange[] | undefined;

  /** Resolves when the edit that is being guarded or saved is over. */
  let underWay: Promise<unknown> | undefined;
  let waiting = 0;

  function reportChanges(): void {
    const changes = unreported;
    unreported = undefined;
    if (changes) tree.emit('items-change', { changes });
  }

  function edit<Detail>(action: EditAction<Detail>): Promise<boolean> {
    // A listener of one edit may start the next, and a server must hear of them in order.
    reportChanges();
    const pending = new PendingEdit(tree, action);
    const wasWaiting = guards.isWaiting;
    const done = guards.run({
      ...action,
      // Keep showing the error of the previous edit, if that was refused.
      keepsError: action.keepsError || waiting > 0,
      confirm: (event) => pending.save(event),
      perform: (event) => pending.make(event),
      after: reportChanges,
    });
    const over = done.finally(() => {
      pending.finish();
      if (underWay === over) underWay = undefined;
    });
    // An edit that was refused because another is in progress must not replace that one here.
    if (guards.isWaiting && !wasWaiting) underWay = over;
    return over;
  }

  async function inTurn(start: () => Promise<boolean>): Promise<boolean> {
    if (!underWay) return start();
    const release = tree.holdReady();
    waiting++;
    try {
      while (underWay) await underWay;
      return await start();
    } finally {
      waiting--;
      tree.requestRender();
      release();
    }
  }

  return {
    commands: { edit, inTurn, isEditing: () => guards.isWaiting || waiting > 0 },
    update(update) {
      if (update.edit) unreported = update.edit.changes;
    },
    isBusy: () => guards.isWaiting,
  };
}
