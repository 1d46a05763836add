import { actions } from './features/actions.js';
import { activation } from './features/activation.js';
import { cells } from './features/cells.js';
import { clipboard } from './features/clipboard.js';
import { creation } from './features/creation.js';
import { drag } from './features/drag.js';
import { editors } from './features/editors.js';
import { expansion } from './features/expansion.js';
import { fullText } from './features/full-text.js';
import { history } from './features/history.js';
import { holding } from './features/holding.js';
import { icons } from './features/icons.js';
import { keyboard } from './features/keyboard.js';
import { loading } from './features/loading.js';
import { menu } from './features/menu.js';
import { move } from './features/move.js';
import { pointer } from './features/pointer.js';
import { print } from './features/print.js';
import { removal } from './features/removal.js';
import { rename } from './features/rename.js';
import { resize } from './features/resize.js';
import { search } from './features/search.js';
import { selection } from './features/selection.js';
import { sorting } from './features/sorting.js';
import { steadiness } from './features/steadiness.js';
import type { FeatureHost, TreeFeature } from './runtime/feature.js';

/** All that a tree can do. The order is that of the toolbar and the events, and says which status wins. */
export const TREE_FEATURES: readonly ((tree: FeatureHost) => TreeFeature)[] = [
  loading,
  sorting,
  search,
  creation,
  editors,
  holding,
  cells,
  rename,
  removal,
  clipboard,
  history,
  actions,
  selection,
  expansion,
  move,
  menu,
  drag,
  icons,
  resize,
  pointer,
  keyboard,
  activation,
  fullText,
  steadiness,
  print,
];
