import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { releaseRows } from '../state/effects.js';

/** A row that a person has edited stays in its place in the sort and the search, until focus leaves. */
export function holding(tree: FeatureHost): TreeFeature {
  return {
    configure() {
      const { store } = tree.state;
      if (store.held.size === 0 || tree.focus.isWithin) return;
      const ids = [...store.held];
      tree.dispatch({ origin: 'load', effects: [releaseRows.of()] });
      // Only the server knows where they now belong.
      if (store.paging?.isOrdered === false) tree.loader.server?.recheckRows(ids);
    },
  };
}
