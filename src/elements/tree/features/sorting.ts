import type { GuardedAction } from '../../../core/element/guarded-actions.js';
import { nextTask } from '../../../services/schedule/next-task.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { setLocale, setSort, sortUntil } from '../state/effects.js';
import type { TreeSort } from '../types.js';
import { headingStyles } from '../view/styles/heading.js';

/** How long one slice of a sort may block the page, in milliseconds. */
const SLICE = 12;

/** Sorts by a click on a heading. A sort runs in slices, so that the page stays responsive. */
export function sorting(tree: FeatureHost): TreeFeature {
  const { settings, edits, errors, texts } = tree;
  let isSorting = false;

  /** Returns whether it is done. */
  function sortOneSlice(): boolean {
    const effects = [sortUntil.of(performance.now() + SLICE)];
    const { failure } = tree.dispatch({ origin: 'application', effects });
    const { hasWork } = tree.state.order;
    if (!failure && !hasWork) errors.clear('compare');
    return !hasWork;
  }

  async function sortInSlices(): Promise<void> {
    const release = tree.holdReady();
    isSorting = true;
    while (!sortOneSlice() && settings.isConnected) await nextTask();
    isSorting = false;
    release();
  }

  function toggleSort(key: string): GuardedAction<TreeSort> {
    const { sort } = tree.state;
    const isAscending = sort?.key === key && sort.direction === 'ascending';
    const next: TreeSort = { key, direction: isAscending ? 'descending' : 'ascending' };
    const perform = (): void => void tree.dispatch({ origin: 'user', effects: [setSort.of(next)] });
    return { name: 'sort', detail: { ...next }, perform };
  }

  return {
    styles: [headingStyles],
    beforeRender() {
      const { locale } = texts;
      if (locale !== tree.state.locale)
        tree.dispatch({ origin: 'application', effects: [setLocale.of(locale)] });
      if (tree.state.order.hasWork && !isSorting && settings.isConnected) void sortInSlices();
    },
    isBusy: () => isSorting,
    headingAction: ({ key, sortable }) =>
      sortable ? () => edits.addErrand(() => toggleSort(key)) : undefined,
  };
}
