import type { CleatElement } from '../../../core/element/cleat-element.js';
import { JsonSource } from '../../../core/element/json-source.js';
import { reportEdit } from '../../../core/form/events.js';
import { activation } from '../features/activation.js';
import { columns } from '../features/columns.js';
import { expansion } from '../features/expansion.js';
import { formValue } from '../features/form-value.js';
import { items } from '../features/items.js';
import { keyboard } from '../features/keyboard.js';
import { pointer } from '../features/pointer.js';
import { search } from '../features/search.js';
import { selection } from '../features/selection.js';
import * as code from './downloads.js';
import { addOnFirstUse } from './first-use.js';
import type { TreeRuntime } from './runtime.js';
import { hasSource } from './settings.js';

/**
 * The order of the features sets the order of the toolbar and the events, and which status text
 * wins.
 */
export function addFeatures(
  tree: TreeRuntime,
  host: CleatElement,
  internals: ElementInternals,
): void {
  const { settings, state, commands, texts } = tree;
  const hasColumn = (field: 'editor' | 'resizable'): boolean =>
    commands.columns().some((column) => column[field]);
  const isEditable = (): boolean => settings.removable || settings.renamable;
  const hasLazyFolders = (): unknown => !hasSource(settings) && state.store.hasLazy;
  let wasTouched = false;
  const onTouch = (): void => {
    if (!wasTouched) tree.requestRender();
    wasTouched = true;
  };

  tree.add(items(tree, (options) => new JsonSource(host, tree.errors, options)));
  tree.add(columns(tree));
  addOnFirstUse(
    tree,
    code.sortingCode,
    (it) => it.sorting(tree),
    () => commands.sort() ?? commands.columns()[0],
  );
  addOnFirstUse(tree, code.loadingCode, (it) => it.loading(tree), hasLazyFolders);
  addOnFirstUse(
    tree,
    code.serverCode,
    (it) => it.server(tree),
    () => hasSource(settings),
    {
      emptyText: () =>
        hasSource(settings) &&
        tree.whenFeaturesLoaded() &&
        texts.text('tree.loading', {}, settings.loadingMessage),
    },
  );
  tree.add(formValue(tree, { internals, reportEdit: () => reportEdit(host) }));
  tree.add(search(tree));
  addOnFirstUse(tree, code.editingCode, (it) => it.editing(tree), isEditable, {
    commands: { isEditing: () => false },
  });
  addOnFirstUse(
    tree,
    code.creationCode,
    (it) => it.creation(tree),
    () => settings.creatable,
  );
  addOnFirstUse(
    tree,
    code.cellsCode,
    (it) => it.cells(tree),
    () => hasColumn('editor'),
  );
  addOnFirstUse(tree, code.editingCode, (it) => it.rename(tree), isEditable);
  addOnFirstUse(tree, code.editingCode, (it) => it.removal(tree), isEditable);
  addOnFirstUse(
    tree,
    code.clipboardCode,
    (it) => it.clipboard(tree),
    () => settings.reorderable,
  );
  addOnFirstUse(tree, code.editingCode, (it) => it.history(tree), isEditable);
  addOnFirstUse(
    tree,
    code.actionsCode,
    (it) => it.actions(tree),
    () => settings.actions,
  );
  tree.add(selection(tree));
  tree.add(expansion(tree));
  addOnFirstUse(tree, code.editingCode, (it) => it.move(tree), isEditable);
  addOnFirstUse(
    tree,
    code.menuCode,
    (it) => it.menu(tree),
    () => settings.menu,
  );
  addOnFirstUse(
    tree,
    code.dragCode,
    (it) => it.drag(tree),
    () => settings.reorderable,
  );
  addOnFirstUse(
    tree,
    code.iconsCode,
    (it) => it.icons(tree),
    () => settings.icons,
  );
  addOnFirstUse(
    tree,
    code.resizeCode,
    (it) => it.resize(tree),
    () => hasColumn('resizable'),
  );
  tree.add(pointer(tree));
  tree.add(keyboard(tree));
  tree.add(activation(tree));
  addOnFirstUse(
    tree,
    code.fullTextCode,
    (it) => it.fullText(tree),
    () => wasTouched,
    {
      listeners: { pointerover: onTouch, focusin: onTouch },
    },
  );
}
