import { openRename, renameTo, startRename } from '../commands/rename.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { DISABLED } from '../state/flags.js';
import { NONE } from '../state/store.js';
import type { TreeItemId } from '../types.js';
import { InlineEditor } from '../view/inline-editor.js';
import { builtInItem, toolbarButton, type BuiltInItem } from '../view/toolbar-button.js';
import { editorStyles } from '../view/styles/editor.js';

/** Renames a row, and shows the field in which a person does that. */
export function rename(tree: FeatureHost): TreeFeature {
  const { settings, texts, focus } = tree;
  let open: { id: TreeItemId; editor: InlineEditor } | undefined;

  const editedNode = (): number => (open ? tree.state.store.find(open.id) : NONE);

  function start(id: TreeItemId): void {
    focus.take();
    if (editedNode() === tree.state.store.find(id)) return open!.editor.focus();
    const find = (): number => tree.state.store.find(id);
    const editor: InlineEditor = new InlineEditor(tree, {
      name: () => texts.text('tree.rename', {}, settings.renameLabel),
      stored: () => (find() === NONE ? undefined : tree.state.store.label(find())),
      hasRow: () => tree.state.rows.isShown(find()),
      problem: ({ value }) => (value.trim() ? undefined : texts.text('tree.blank-label')),
      save: (label) =>
        tree.edits.inTurn(async () => find() === NONE || renameTo(tree, find(), label, 'user')),
      closed: () => void (open?.editor === editor && (open = undefined)),
    });
    open = { id, editor };
  }

  /** The row that the Rename button is for: the one selected row, or else the focused one. */
  function target(): number {
    const { rules, record } = tree.state.selection;
    const isOnlyOne = rules.mode !== 'checkbox' && record.count === 1;
    const selected = isOnlyOne ? tree.state.store.find(record.first!) : NONE;
    return tree.state.rows.isShown(selected) ? selected : tree.state.focus;
  }

  const canRename = (node: number): boolean =>
    settings.renamable && node !== NONE && !tree.state.store.has(node, DISABLED);
  const startByPerson = (node: number): unknown =>
    canRename(node) && startRename(tree, node, 'user');

  const itemFor = (node: () => number): BuiltInItem =>
    builtInItem(tree, 'rename', canRename(node()), () => startByPerson(node()));

  return {
    styles: [editorStyles],
    update(update) {
      if (openRename.isIn(update)) start(openRename.valueIn(update)!);
    },
    keys: { F2: startByPerson },
    beforeRender: () => open?.editor.beforeRender(),
    afterRender: () => open?.editor.afterRender(),

    heldIds: () => (open ? [open.id] : []),
    pinnedRow: editedNode,
    toolbar: () => settings.renamable && toolbarButton(tree, itemFor(target)),
    menuItems: (node) => (settings.renamable && node !== NONE ? [itemFor(() => node)] : []),
    editor: (node, column) => column === 0 && node === editedNode() && open!.editor.render(),
    footer: () => open?.editor.isStranded && open.editor.render(),
  };
}
