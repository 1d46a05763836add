import { counted } from '../../../core/element/localizer.js';
import { isChoosing } from '../commands/choose.js';
import { keptBack, remove, type KeptBack } from '../commands/remove.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { setSearch, setSort } from '../state/effects.js';
import { DISABLED, OPEN } from '../state/flags.js';
import { sizeOf } from '../state/plans.js';
import { NONE } from '../state/store.js';
import type { TreeUpdate } from '../state/transaction.js';
import { builtInItem, toolbarButton } from '../view/toolbar-button.js';

/** Whether an update should clear the status of the last removal. New data alone does not. */
function clearsStatus(update: TreeUpdate): boolean {
  const { origin, selection, open, close } = update.transaction;
  if (selection && update.selection && !update.isDataChanged) return true;
  return (
    origin === 'user' &&
    !!(selection || open || close || setSearch.isIn(update) || setSort.isIn(update))
  );
}

/**
 * Removes rows. Warns first if the search hides some of them, and then reports how many were
 * removed or refused.
 */
export function removal(tree: FeatureHost): TreeFeature {
  const { settings, texts } = tree;
  let removedCount = 0;
  let refusal: KeptBack | undefined;

  const removeSelected = (): unknown => settings.removable && remove(tree, 'selection', 'user');

  const canRemoveSelected = (): boolean =>
    (tree.state.tallies.total.taken > 0 || !!tree.state.selection.allBut) && !isChoosing(tree);

  /** How many of the items that Remove would delete are hidden by the search. */
  function hiddenCount(): number {
    const { store, rows, selection, tallies } = tree.state;
    if (!store.paging) return tallies.total.takenUnseen;
    const tops = selection.tickedTops();
    const seen = (node: number): number => 1 + (store.has(node, OPEN) ? rows.below(node) : 0);
    const inSight = tops.filter((node) => !rows.isFilteredOut(node));
    return sizeOf(tree.state, tops) - inSight.reduce((sum, node) => sum + seen(node), 0);
  }

  return {
    keys: { Delete: removeSelected, 'Ctrl+Backspace': removeSelected },

    update(update) {
      if (keptBack.isIn(update)) [removedCount, refusal] = [0, keptBack.valueIn(update)];
      const step = update.transaction.steps?.[0];
      const isRemoval = step?.type === 'edit' && step.edit.kind === 'remove' && !step.direction;
      if (!update.edit && !clearsStatus(update)) return;
      removedCount = update.edit?.removedCount ?? 0;
      if (!isRemoval) refusal = undefined;
    },

    toolbar: () =>
      settings.removable &&
      toolbarButton(tree, builtInItem(tree, 'remove', canRemoveSelected(), removeSelected)),

    menuItems(node) {
      if (!settings.removable || node === NONE) return [];
      // The menu of a row that is not ticked is about that row alone.
      if (tree.state.selection.isTicked(node))
        return [builtInItem(tree, 'remove', !isChoosing(tree), removeSelected)];
      const isEnabled = !tree.state.store.has(node, DISABLED) && !tree.state.rows.isContext(node);
      return [builtInItem(tree, 'remove', isEnabled, () => remove(tree, [node], 'user'))];
    },

    status: () =>
      removedCount > 0
        ? texts.text('tree.removed', counted(removedCount), settings.removedMessage)
        : undefined,

    notice() {
      const hidden = settings.removable && tree.state.filter ? hiddenCount() : 0;
      return [
        ...(refusal ? [texts.text('tree.not-removed', counted(refusal.count))] : []),
        ...(refusal?.reasons ?? []),
        ...(hidden > 0 ? [texts.text('tree.also-hidden', counted(hidden))] : []),
      ].join(' ');
    },
  };
}
