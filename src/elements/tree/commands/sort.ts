import type { FeatureHost } from '../runtime/feature.js';
import { setSort } from '../state/effects.js';
import type { TreeSort } from '../types.js';

/** The sort that a click on a heading asks for, after these. */
export function toggled(sorts: readonly TreeSort[], key: string): TreeSort {
  const isAscending = sorts.some((it) => it.key === key && it.direction === 'ascending');
  return { key, direction: isAscending ? 'descending' : 'ascending' };
}

/**
 * Sorts for a person, after the edits that are under way.
 *
 * @param next - Gives the sort that they asked for, and all that then hold.
 */
export function changeSort(
  tree: FeatureHost,
  next: (sorts: readonly TreeSort[]) => [asked: TreeSort, sorts: readonly TreeSort[]],
): Promise<boolean> {
  return tree.edits.addErrand(() => {
    const [asked, sorts] = next(tree.state.sorts);
    const perform = (): void =>
      void tree.dispatch({ origin: 'user', effects: [setSort.of(sorts)] });
    return { name: 'sort', detail: { ...asked }, perform };
  });
}

/** What a click on a heading does. */
export function sortBy(tree: FeatureHost, key: string): Promise<boolean> {
  return changeSort(tree, (sorts) => {
    const asked = toggled(sorts.slice(0, 1), key);
    return [asked, [asked]];
  });
}
