import type { TreeHistoryDetail } from '../events.js';
import type { FeatureHost } from '../runtime/feature.js';
import { describe } from '../state/describe.js';
import type { Edit } from '../state/edit.js';
import type { Direction } from '../state/history.js';
import type { Origin } from '../state/transaction.js';

function detailOf(tree: FeatureHost, edit: Edit): TreeHistoryDetail {
  const changes = describe(tree.state.store, edit);
  return { kind: edit.kind, ids: changes.map(({ id }) => id), changes };
}

/** Undoes or redoes one edit. */
export async function stepHistory(
  tree: FeatureHost,
  direction: Direction,
  origin: Origin,
): Promise<boolean> {
  const edit = tree.state.history.next(direction);
  if (!edit) return false;
  const { revision } = tree.state;
  const detail = detailOf(tree, edit);
  const plan = (): Edit | undefined => {
    if (tree.state.history.next(direction) !== edit) return undefined;
    if (tree.state.revision !== revision) Object.assign(detail, detailOf(tree, edit));
    return edit;
  };
  return tree.edits.run({ name: direction, origin, detail, direction, plan });
}
