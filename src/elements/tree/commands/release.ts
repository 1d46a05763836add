import type { FeatureHost } from '../runtime/feature.js';
import { releaseRows } from '../state/effects.js';

/** Lets the edited rows that were held still go to their places in the sort and the search. */
export function release(tree: FeatureHost): void {
  const { store } = tree.state;
  const ids = [...store.held];
  if (ids.length === 0) return;
  tree.dispatch({ origin: 'load', effects: [releaseRows.of()] });
  // Only the server knows where they now belong.
  if (store.paging?.isOrdered === false) tree.loader.server?.recheckRows(ids);
}
