import { nextTask } from '../../../services/schedule/next-task.js';
import { sortBy } from '../commands/sort.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { setLocale, sortUntil } from '../state/effects.js';
import { headingStyles } from '../view/styles/heading.js';

/** How long one slice of a sort may block the page, in milliseconds. */
const SLICE = 25;

/** Sorts by a click on a heading. A sort runs in slices, so that the page stays responsive. */
export function sorting(tree: FeatureHost): TreeFeature {
  const { settings, errors, texts } = tree;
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

  return {
    styles: [headingStyles],
    beforeRender() {
      const { locale } = texts;
      if (locale !== tree.state.locale)
        tree.dispatch({ origin: 'application', effects: [setLocale.of(locale)] });
      if (tree.state.order.hasWork && !isSorting && settings.isConnected) void sortInSlices();
    },
    isBusy: () => isSorting,
    headingAction: ({ key, sortable }) => (sortable ? () => sortBy(tree, key) : undefined),
  };
}
