import { TreeRemoveEvent, type TreeRemoveDetail } from '../events.js';
import type { FeatureHost } from '../runtime/feature.js';
import type { EditAction } from '../saving/request.js';
import { removal, type Edit } from '../state/edit.js';
import { planRemoval, sizeOf } from '../state/plans.js';
import { EffectType, type Origin } from '../state/transaction.js';
import { isChoosing } from './choose.js';
import { placesAny } from './depends.js';

/** The items that a guard has kept from being removed. */
export interface KeptBack {
  count: number;
  reasons: string[];
}

/** Comes when a removal has passed its guard. */
export const keptBack = new EffectType<KeptBack | undefined>();

export async function remove(
  tree: FeatureHost,
  nodes: readonly number[] | 'selection',
  origin: Origin,
): Promise<boolean> {
  const { state } = tree;
  const isSelection = nodes === 'selection';
  if (isSelection && isChoosing(tree)) return false;
  if (isSelection && state.selection.allBut)
    return tree.features.find((it) => it.removeAll)!.removeAll!(origin);
  const asked = isSelection ? state.selection.tickedTops() : state.order.topmost(nodes);
  if (asked.length === 0) return false;
  const summarise = (tops: number[]): TreeRemoveDetail => ({
    ids: state.store.idsOf(tops),
    count: sizeOf(state, tops),
  });
  const detail = summarise(asked);
  const planned = planRemoval(state, asked, isSelection);

  let stayed: KeptBack | undefined;
  const tell = (kept: KeptBack | undefined): void =>
    void tree.dispatch({ origin, effects: [keptBack.of(kept)] });
  const plan = (event: Event): Edit | undefined => {
    const { limits, reasons } = event as TreeRemoveEvent;
    const { tops, refused } = planned(limits);
    if (tops !== asked) Object.assign(detail, summarise(tops));
    stayed = refused > 0 ? { count: refused, reasons } : undefined;
    tell(tops.length > 0 ? undefined : stayed);
    return tops.length > 0 ? removal(tops) : undefined;
  };
  const willMake = (): void => tell(stayed);
  function begin(): EditAction | undefined {
    const { tops } = planned([]);
    if (tops.length === 0) return undefined;
    if (tops !== asked) Object.assign(detail, summarise(tops));
    const eventClass = TreeRemoveEvent as EditAction['eventClass'];
    return { name: 'remove', kind: 'remove', detail, eventClass, plan, willMake };
  }
  const { ids } = detail;
  return tree.edits.add({
    origin,
    begin,
    name: () => `remove ${JSON.stringify(ids)}`,
    // What failed to move out of a folder must not go with it.
    dependsOn: (changes) => placesAny(tree, ids, changes),
  });
}
