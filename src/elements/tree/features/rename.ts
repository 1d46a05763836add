import { mustBe } from '../../../services/errors/describe.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { focusOn } from '../state/commands.js';
import { renaming, type Edit } from '../state/edit.js';
import { DISABLED } from '../state/flags.js';
import { NONE } from '../state/store.js';
import type { Origin } from '../state/transaction.js';
import type { TreeItemId } from '../types.js';
import { InlineEditor } from '../view/inline-editor.js';
import { builtInItem, toolbarButton, type BuiltInItem } from '../view/toolbar-button.js';
import { editorStyles } from '../view/styles/editor.js';

/** Renames a row, and shows the field in which a person does that. */
export function rename(tree: FeatureHost): TreeFeature {
  const { settings, state, commands, texts, focus } = tree;
  let open: { id: TreeItemId; editor: InlineEditor } | undefined;

  const editedNode = (): number => (open ? state.store.find(open.id) : NONE);

  async function renameTo(node: number, to: string, origin: Origin): Promise<boolean> {
    const id = state.store.ids[node];
    if (typeof to !== 'string') throw mustBe(`The label for "${id}"`, 'a string', to);
    if (!to.trim()) throw new RangeError(`The label for "${id}" must not be blank.`);
    const from = state.store.label(node);
    if (to === from) return false;
    const plan = (): Edit | undefined => {
      const found = state.store.find(id);
      return found === NONE ? undefined : renaming(found, to);
    };
    return commands.edit({ name: 'rename', origin, detail: { id, from, to }, plan });
  }

  function start(node: number, origin: Origin): void {
    const id = state.store.ids[node];
    commands.uncover(node, origin);
    const shown = state.store.require(id);
    tree.dispatch({ origin, ...focusOn(shown) });
    focus.take();
    if (editedNode() === shown) return open!.editor.focus();
    const find = (): number => state.store.find(id);
    const editor: InlineEditor = new InlineEditor(tree, {
      name: () => texts.text('tree.rename', {}, settings.renameLabel),
      stored: () => (find() === NONE ? undefined : state.store.label(find())),
      hasRow: () => state.rows.isShown(find()),
      problem: ({ value }) => (value.trim() ? undefined : texts.text('tree.blank-label')),
      save: (label) =>
        commands.inTurn(async () => find() === NONE || renameTo(find(), label, 'user')),
      closed: () => void (open?.editor === editor && (open = undefined)),
    });
    open = { id, editor };
  }

  /** The row that the Rename button is for: the one selected row, or else the focused one. */
  function target(): number {
    const { rules, record } = state.selection;
    const isOnlyOne = rules.mode !== 'checkbox' && record.count === 1;
    const selected = isOnlyOne ? state.store.find(record.first!) : NONE;
    return state.rows.isShown(selected) ? selected : state.focus;
  }

  const canRename = (node: number): boolean =>
    settings.renamable && node !== NONE && !state.store.has(node, DISABLED);
  const startByPerson = (node: number): unknown => canRename(node) && start(node, 'user');

  const itemFor = (node: () => number): BuiltInItem =>
    builtInItem(tree, 'rename', canRename(node()), () => startByPerson(node()));

  return {
    styles: [editorStyles],
    commands: { rename: renameTo, startRename: start },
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
