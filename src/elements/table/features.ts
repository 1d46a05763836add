import { TREE_FEATURES } from '../tree/features.js';
import { selection } from '../tree/features/selection.js';
import type { FeatureHost, TreeFeature } from '../tree/runtime/feature.js';
import { chips } from './features/chips.js';
import { clipboard } from './features/clipboard.js';
import { columnDrag } from './features/column-drag.js';
import { columnList } from './features/column-list.js';
import { columnWindow } from './features/column-window.js';
import { count } from './features/count.js';
import { exporting } from './features/export.js';
import { headingKeys } from './features/heading-keys.js';
import { headings } from './features/headings.js';
import { memory } from './features/memory.js';
import { posts } from './features/posts.js';
import { ranges } from './features/ranges.js';
import { selectAll } from './features/select-all.js';
import { totals } from './features/totals.js';
import type { TableHost } from './host.js';
import { Popup } from './view/popup.js';

/** Adds the table's features to its tree's. The order is that of the toolbar, and says whose key or status wins. */
export function addFeatures(host: TableHost, features: TreeFeature[]): void {
  const popup = new Popup(host);
  // The tree has put the form's value among its own, after the first.
  const placeOf = (feature: (tree: FeatureHost) => TreeFeature): number =>
    TREE_FEATURES.indexOf(feature) + 1;
  features.push(totals(host), clipboard(host), columnList(host, popup), exporting(host), popup);
  features.splice(placeOf(selection), 0, chips(host), count(host));
  features.unshift(
    memory(host),
    posts(host),
    selectAll(host),
    headings(host, popup),
    columnWindow(host),
    columnDrag(host),
    ranges(host),
    headingKeys(host),
  );
}
