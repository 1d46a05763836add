import { release } from '../commands/release.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';

/** A row that a person has edited stays in its place in the sort and the search, until focus leaves. */
export function holding(tree: FeatureHost): TreeFeature {
  return {
    configure() {
      if (tree.state.store.held.size > 0 && !tree.focus.isWithin) release(tree);
    },
  };
}
