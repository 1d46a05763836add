import { expand } from '../commands/show.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';

/** The `*` key, and `cleat-toggle`. */
export function expansion(tree: FeatureHost): TreeFeature {
  return {
    keys: {
      '*': (node) => {
        if (tree.settings.isFlat) return false;
        const siblings = tree.state.order.childrenOf(tree.state.store.parent[node]);
        const shown = siblings.filter((it) => !tree.state.rows.isSiftedOut(it));
        return expand(tree, shown, 'user');
      },
    },
    announce({ opened, closed }) {
      if (opened.length > 0) tree.emit('toggle', { ids: opened, expanded: true });
      if (closed.length > 0) tree.emit('toggle', { ids: closed, expanded: false });
    },
  };
}
