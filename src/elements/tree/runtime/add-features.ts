import type { CleatElement } from '../../../core/element/cleat-element.js';
import { JsonSource } from '../../../core/element/json-source.js';
import { reportEdit } from '../../../core/form/events.js';
import { activation } from '../features/activation.js';
import { columns } from '../features/columns.js';
import { drag } from '../features/drag.js';
import { editing } from '../features/editing.js';
import { expansion } from '../features/expansion.js';
import { formValue } from '../features/form-value.js';
import { fullText } from '../features/full-text.js';
import { history } from '../features/history.js';
import { items } from '../features/items.js';
import { keyboard } from '../features/keyboard.js';
import { loading } from '../features/loading.js';
import { move } from '../features/move.js';
import { pointer } from '../features/pointer.js';
import { removal } from '../features/removal.js';
import { rename } from '../features/rename.js';
import { search } from '../features/search.js';
import { selection } from '../features/selection.js';
import type { TreeRuntime } from './runtime.js';

/** Their order is that of the toolbar, of the events, and of whose text the status line shows. */
export function addFeatures(
  tree: TreeRuntime,
  host: CleatElement,
  internals: ElementInternals,
): void {
  tree.add(items(tree, (options) => new JsonSource(host, tree.errors, options)));
  tree.add(columns(tree));
  tree.add(loading(tree));
  tree.add(formValue(tree, { internals, reportEdit: () => reportEdit(host) }));
  tree.add(search(tree));
  tree.add(editing(tree));
  tree.add(rename(tree));
  tree.add(removal(tree));
  tree.add(history(tree));
  tree.add(selection(tree));
  tree.add(expansion(tree));
  tree.add(move(tree));
  tree.add(drag(tree));
  tree.add(pointer(tree));
  tree.add(keyboard(tree));
  tree.add(activation(tree));
  tree.add(fullText(tree));
}
