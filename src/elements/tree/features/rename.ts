import { html } from 'lit';
import { ACTION } from '../../../core/element/error-part.js';
import { isComposing } from '../../../core/form/events.js';
import { mustBe } from '../../../services/errors/describe.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { focusOn } from '../state/commands.js';
import { renaming, type Edit } from '../state/edit.js';
import { DISABLED } from '../state/flags.js';
import { NONE } from '../state/store.js';
import type { Origin } from '../state/transaction.js';
import type { TreeItemId } from '../types.js';
import { keepInside } from '../view/keep-inside.js';
import { toolbarButton } from '../view/toolbar-button.js';

interface OpenEditor {
  id: TreeItemId;
  /** The label that the field was last given. Only a text that differs from it is an edit. */
  label: string;
  isFocused?: boolean;
  isSaving?: boolean;
}

/** A label as a one-line field would hand it back. */
const asTyped = (label: string): string => label.replace(/[\r\n]/g, '').trim();

/** Renames a row, and shows the field in which a person does that. */
export function rename(tree: FeatureHost): TreeFeature {
  const { settings, state, commands, assignments, errors, texts, focus } = tree;
  let open: OpenEditor | undefined;

  const editedNode = (): number => (open ? state.store.find(open.id) : NONE);
  const field = (): HTMLInputElement | null | undefined =>
    focus.elementOf(editedNode())?.querySelector('input');
  const isUntouched = ({ value }: HTMLInputElement): boolean =>
    value.trim() === asTyped(open!.label);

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
    open = { id, label: state.store.label(shown) };
    focus.take();
  }

  function close(editor: HTMLInputElement): void {
    open = undefined;
    errors.clear(ACTION);
    if (editor.matches(':focus')) focus.take();
    tree.requestRender();
  }

  async function save(editor: HTMLInputElement): Promise<void> {
    assignments.flush();
    const [saving, node, label] = [open, editedNode(), editor.value.trim()];
    if (!saving || saving.isSaving || node === NONE) return;
    if (isUntouched(editor) || label === state.store.label(node)) return close(editor);

    const release = tree.holdReady();
    saving.isSaving = true;
    const isRenamed = await renameTo(node, label, 'user');
    saving.isSaving = false;
    // If it was refused, the editor stays open with what was typed.
    if (isRenamed && open === saving) close(editor);
    tree.requestRender();
    release();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    // A wizard or a dialog around the tree must not act on these too.
    event.preventDefault();
    event.stopPropagation();
    const editor = event.target as HTMLInputElement;
    if (event.key === 'Escape') close(editor);
    else if (editor.value.trim()) void save(editor);
    else errors.showUser(texts.text('tree.blank-label'));
  }

  function onBlur(event: FocusEvent): void {
    const editor = event.target as HTMLInputElement;
    // A render, a move in the DOM and a switch of windows blur it too. So does WebDriver's
    // `clear()`, which leaves it blank.
    if (focus.isRendering || !editor.value.trim()) return;
    queueMicrotask(() => {
      const { activeElement } = editor.getRootNode() as Document;
      if (editor.isConnected && activeElement !== editor) void save(editor);
    });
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

  return {
    commands: { rename: renameTo, startRename: start },
    keys: { F2: startByPerson },

    beforeRender() {
      const node = editedNode();
      if (settings.isDisabled || !state.rows.isShown(node)) open = undefined;
      // Until the person types, the field follows the item.
      const editor = open?.isFocused && field();
      if (editor && isUntouched(editor)) open!.label = state.store.label(node);
    },

    afterRender() {
      if (!open || open.isFocused) return;
      open.isFocused = true;
      field()?.focus({ preventScroll: true });
      field()?.select();
    },

    pinnedRow: editedNode,
    toolbar: () =>
      settings.renamable &&
      toolbarButton(tree, 'rename', canRename(target()), () => startByPerson(target())),
    editor: (node) =>
      open &&
      node === editedNode() &&
      html`<input
        class=${settings.partClasses.editor}
        form=""
        dir="auto"
        autocomplete="off"
        aria-label=${texts.text('tree.rename', {}, settings.renameLabel)}
        .value=${open.label}
        ?readonly=${open.isSaving}
        @input=${keepInside}
        @change=${keepInside}
        @keydown=${onKeyDown}
        @blur=${onBlur}
      />`,
  };
}
