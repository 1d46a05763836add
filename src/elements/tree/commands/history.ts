import type { TreeHistoryDetail } from '../events.js';
import type { FeatureHost } from '../runtime/feature.js';
import type { EditAction } from '../saving/request.js';
import { describe } from '../state/describe.js';
import { isUnheld, replacedBy, type Edit } from '../state/edit.js';
import type { Direction } from '../state/history.js';
import type { Origin } from '../state/transaction.js';

function detailOf(tree: FeatureHost, edit: Edit): TreeHistoryDetail {
  const changes = isUnheld(edit) ? edit.stored!.changes : describe(tree.state.store, edit).changes;
  return { kind: edit.kind, ids: changes.map(({ id }) => id), changes };
}

/** Undoes or redoes one edit. */
export function stepHistory(
  tree: FeatureHost,
  direction: Direction,
  origin: Origin,
): Promise<boolean> {
  function begin(): EditAction | undefined {
    const edit = tree.state.history.next(direction);
    if (!edit) return undefined;
    const { revision } = tree.state;
    const detail = detailOf(tree, edit);
    // By the time that a lost reply is made up for, the row may show the new value already.
    const patches =
      edit.stored && edit.patches?.map((it) => ({ ...it, from: replacedBy(tree.state.store, it) }));
    const plan = (): Edit | undefined => {
      if (isUnheld(edit) || tree.state.history.next(direction) !== edit) return undefined;
      if (tree.state.revision !== revision && !patches) Object.assign(detail, detailOf(tree, edit));
      return patches ? { ...edit, patches } : edit;
    };
    const unheld = isUnheld(edit) ? () => edit.stored!.changes : undefined;
    return { name: direction, kind: edit.kind, detail, step: { direction, edit }, plan, unheld };
  }
  // After an edit that was not made, it would undo another than the person meant.
  return tree.edits.add({ origin, begin, dependsOn: () => true });
}
