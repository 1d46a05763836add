import { counted } from '../../../core/element/localizer.js';
import { TreeRemoveEvent, type TreeRemoveDetail } from '../events.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { removal as removing, type Edit } from '../state/edit.js';
import { planRemoval, sizeOf } from '../state/plans.js';
import type { Origin, TreeUpdate } from '../state/transaction.js';
import { toolbarButton } from '../view/toolbar-button.js';

/** Whether an update makes the outcome of the last removal old news. A refill of the data does not. */
function movesOn({ transaction, selection }: TreeUpdate): boolean {
  const { origin, steps, open, close, search, sort } = transaction;
  if (transaction.selection && selection && !steps) return true;
  return origin === 'user' && !!(transaction.selection || open || close || search || sort);
}

/** Removes rows, and says beforehand what is hidden among them, and afterwards what went and stayed. */
export function removal(tree: FeatureHost): TreeFeature {
  const { settings, state, commands, texts } = tree;
  let removedCount = 0;
  let refusal: { count: number; reasons: string[] } | undefined;

  const summarise = (tops: number[]): TreeRemoveDetail => ({
    ids: state.store.idsOf(tops),
    count: sizeOf(state, tops),
  });

  async function remove(nodes: readonly number[] | 'selection', origin: Origin): Promise<boolean> {
    const isSelection = nodes === 'selection';
    const asked = isSelection ? state.selection.tickedTops() : state.order.topmost(nodes);
    if (asked.length === 0) return false;
    const detail = summarise(asked);
    const planned = planRemoval(state, asked, isSelection);

    const plan = (event: Event): Edit | undefined => {
      const { limits, reasons } = event as TreeRemoveEvent;
      const { tops, refused } = planned(limits);
      if (tops !== asked) Object.assign(detail, summarise(tops));
      removedCount = 0;
      refusal = refused > 0 ? { count: refused, reasons } : undefined;
      return tops.length > 0 ? removing(tops) : undefined;
    };
    return commands.edit({ name: 'remove', origin, detail, eventClass: TreeRemoveEvent, plan });
  }

  const removeSelected = (): unknown => settings.removable && remove('selection', 'user');

  return {
    commands: { remove },
    keys: { Delete: removeSelected, 'Ctrl+Backspace': removeSelected },

    update(update) {
      const step = update.transaction.steps?.[0];
      const isRemoval = step?.type === 'edit' && step.edit.kind === 'remove' && !step.direction;
      if (!update.edit && !movesOn(update)) return;
      removedCount = update.edit?.removedCount ?? 0;
      if (!isRemoval) refusal = undefined;
    },

    toolbar: () =>
      settings.removable &&
      toolbarButton(tree, 'remove', state.tallies.total.taken > 0, removeSelected),

    status: () =>
      removedCount > 0
        ? texts.text('tree.removed', counted(removedCount), settings.removedMessage)
        : undefined,

    notice() {
      const hidden = settings.removable && state.filter ? state.tallies.total.takenUnseen : 0;
      return [
        ...(refusal ? [texts.text('tree.not-removed', counted(refusal.count))] : []),
        ...(refusal?.reasons ?? []),
        ...(hidden > 0 ? [texts.text('tree.also-hidden', counted(hidden))] : []),
      ].join(' ');
    },
  };
}
