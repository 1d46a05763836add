import { counted } from '../../../core/element/localizer.js';
import { TreeRemoveEvent, type TreeRemoveDetail } from '../events.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { removal as removing, type Edit } from '../state/edit.js';
import { DISABLED, OPEN } from '../state/flags.js';
import { planRemoval, sizeOf } from '../state/plans.js';
import { NONE } from '../state/store.js';
import type { Origin, TreeUpdate } from '../state/transaction.js';
import { builtInItem, toolbarButton } from '../view/toolbar-button.js';

/** Whether an update should clear the status of the last removal. New data alone does not. */
function clearsStatus({ transaction, selection }: TreeUpdate): boolean {
  const { origin, steps, open, close, search, sort } = transaction;
  if (transaction.selection && selection && !steps) return true;
  return origin === 'user' && !!(transaction.selection || open || close || search || sort);
}

/**
 * Removes rows. Warns first if the search hides some of them, and then reports how many were
 * removed or refused.
 */
export function removal(tree: FeatureHost): TreeFeature {
  const { settings, state, commands, texts } = tree;
  let removedCount = 0;
  let refusal: { count: number; reasons: string[] } | undefined;

  const isChoosing = (): boolean => !!commands.server?.()?.isChoosing;
  const summarise = (tops: number[]): TreeRemoveDetail => ({
    ids: state.store.idsOf(tops),
    count: sizeOf(state, tops),
  });

  async function remove(nodes: readonly number[] | 'selection', origin: Origin): Promise<boolean> {
    const isSelection = nodes === 'selection';
    // The selection is incomplete while it waits for rows from the server.
    if (isSelection && isChoosing()) return false;
    const asked = isSelection ? state.selection.tickedTops() : state.order.topmost(nodes);
    if (asked.length === 0) return false;
    const detail = summarise(asked);
    const planned = planRemoval(state, asked, isSelection);

    let stayed: typeof refusal;
    const plan = (event: Event): Edit | undefined => {
      const { limits, reasons } = event as TreeRemoveEvent;
      const { tops, refused } = planned(limits);
      if (tops !== asked) Object.assign(detail, summarise(tops));
      removedCount = 0;
      stayed = refused > 0 ? { count: refused, reasons } : undefined;
      refusal = tops.length > 0 ? undefined : stayed;
      return tops.length > 0 ? removing(tops) : undefined;
    };
    const willMake = (): void => void (refusal = stayed);
    return commands.edit({
      name: 'remove',
      origin,
      detail,
      eventClass: TreeRemoveEvent,
      plan,
      willMake,
    });
  }

  const removeSelected = (): unknown => settings.removable && remove('selection', 'user');

  const canRemoveSelected = (): boolean => state.tallies.total.taken > 0 && !isChoosing();

  /** How many of the items that Remove would delete are hidden by the search. */
  function hiddenCount(): number {
    const { store, rows, selection, tallies } = state;
    if (!store.paging) return tallies.total.takenUnseen;
    const tops = selection.tickedTops();
    const seen = (node: number): number => 1 + (store.has(node, OPEN) ? rows.below(node) : 0);
    const inSight = tops.filter((node) => !rows.isFilteredOut(node));
    return sizeOf(state, tops) - inSight.reduce((sum, node) => sum + seen(node), 0);
  }

  return {
    commands: { remove },
    keys: { Delete: removeSelected, 'Ctrl+Backspace': removeSelected },

    update(update) {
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
      if (state.selection.isTicked(node))
        return [builtInItem(tree, 'remove', !isChoosing(), removeSelected)];
      const isEnabled = !state.store.has(node, DISABLED) && !state.rows.isContext(node);
      return [builtInItem(tree, 'remove', isEnabled, () => remove([node], 'user'))];
    },

    status: () =>
      removedCount > 0
        ? texts.text('tree.removed', counted(removedCount), settings.removedMessage)
        : undefined,

    notice() {
      const hidden = settings.removable && state.filter ? hiddenCount() : 0;
      return [
        ...(refusal ? [texts.text('tree.not-removed', counted(refusal.count))] : []),
        ...(refusal?.reasons ?? []),
        ...(hidden > 0 ? [texts.text('tree.also-hidden', counted(hidden))] : []),
      ].join(' ');
    },
  };
}
