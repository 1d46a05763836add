import type { CleatElement } from '../../../core/element/cleat-element.js';
import { JsonSource } from '../../../core/element/json-source.js';
import { reportEdit } from '../../../core/form/events.js';
import { activation } from '../features/activation.js';
import { columns } from '../features/columns.js';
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
import { addOnFirstUse, type Download } from './first-use.js';
import type { TreeRuntime } from './runtime.js';
import { hasSource } from './settings.js';

const actions: Download = async () => (await import('../features/actions.js')).actions;
const cells: Download = async () => (await import('../features/cells.js')).cells;
const clipboard: Download = async () => (await import('../features/clipboard.js')).clipboard;
const creation: Download = async () => (await import('../features/creation.js')).creation;
const drag: Download = async () => (await import('../features/drag.js')).drag;
const icons: Download = async () => (await import('../features/icons.js')).icons;
const menu: Download = async () => (await import('../features/menu.js')).menu;
const resize: Download = async () => (await import('../features/resize.js')).resize;
const server: Download = async () => (await import('../server/server.js')).server;

/** Their order is that of the toolbar, of the events, and of whose text the status line shows. */
export function addFeatures(
  tree: TreeRuntime,
  host: CleatElement,
  internals: ElementInternals,
): void {
  const { settings, commands, texts } = tree;
  const hasColumn = (field: 'editor' | 'resizable'): boolean =>
    commands.columns().some((column) => column[field]);

  tree.add(items(tree, (options) => new JsonSource(host, tree.errors, options)));
  tree.add(columns(tree));
  tree.add(loading(tree));
  addOnFirstUse(tree, server, () => hasSource(settings), {
    emptyText: () =>
      hasSource(settings) &&
      tree.loading.size > 0 &&
      texts.text('tree.loading', {}, settings.loadingMessage),
  });
  tree.add(formValue(tree, { internals, reportEdit: () => reportEdit(host) }));
  tree.add(search(tree));
  tree.add(editing(tree));
  const loadCreation = addOnFirstUse(tree, creation, () => settings.creatable, {
    commands: { create: (...given) => loadCreation().then(() => commands.create(...given)) },
  });
  const loadCells = addOnFirstUse(tree, cells, () => hasColumn('editor'), {
    commands: { editCell: (...given) => loadCells().then(() => commands.editCell(...given)) },
  });
  tree.add(rename(tree));
  tree.add(removal(tree));
  addOnFirstUse(tree, clipboard, () => settings.reorderable);
  tree.add(history(tree));
  addOnFirstUse(tree, actions, () => settings.actions);
  tree.add(selection(tree));
  tree.add(expansion(tree));
  tree.add(move(tree));
  addOnFirstUse(tree, menu, () => settings.menu);
  addOnFirstUse(tree, drag, () => settings.reorderable);
  addOnFirstUse(tree, icons, () => settings.icons);
  addOnFirstUse(tree, resize, () => hasColumn('resizable'));
  tree.add(pointer(tree));
  tree.add(keyboard(tree));
  tree.add(activation(tree));
  tree.add(fullText(tree));
}
