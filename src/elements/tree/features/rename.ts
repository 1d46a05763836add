import { html, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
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
  /**
   * Its row went while the person was typing. The field then waits below the rows, so that the text
   * is not lost and the next keys do not act on another row.
   */
  isStranded?: boolean;
  /** What the field held when it had to move. */
  carried?: { value: string; start: number | null; end: number | null };
  isSaving?: boolean;
}

/** A label as a one-line field would hand it back. */
const asTyped = (label: string): string => label.replace(/[\r\n]/g, '').trim();

/** Renames a row, and shows the field in which a person does that. */
export function rename(tree: FeatureHost): TreeFeature {
  const { settings, state, commands, assignments, errors, texts, focus } = tree;
  const field = createRef<HTMLInputElement>();
  let open: OpenEditor | undefined;

  const editedNode = (): number => (open ? state.store.find(open.id) : NONE);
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
    if (!saving || saving.isSaving) return;
    if (node === NONE || isUntouched(editor) || label === state.store.label(node))
      return close(editor);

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
    if (focus.isRendering || editor !== field.value || !editor.value.trim()) return;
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

  function renderEditor({ label, isSaving }: OpenEditor): TemplateResult {
    return html`<input
      class=${settings.partClasses.editor}
      form=""
      dir="auto"
      autocomplete="off"
      aria-label=${texts.text('tree.rename', {}, settings.renameLabel)}
      .value=${label}
      ?readonly=${isSaving}
      ${ref(field)}
      @input=${keepInside}
      @change=${keepInside}
      @keydown=${onKeyDown}
      @blur=${onBlur}
    />`;
  }

  return {
    commands: { rename: renameTo, startRename: start },
    keys: { F2: startByPerson },

    beforeRender() {
      if (settings.isDisabled) open = undefined;
      if (!open) return;
      const node = editedNode();
      const editor = open.isFocused ? field.value : undefined;
      const isStranded = !state.rows.isShown(node);
      if (editor && isStranded !== !!open.isStranded) {
        const { value, selectionStart: start, selectionEnd: end } = editor;
        Object.assign(open, { isStranded, isFocused: false, carried: { value, start, end } });
      } else if (editor && node !== NONE && isUntouched(editor)) {
        // Until the person types, the field follows the item.
        open.label = state.store.label(node);
      }
      const isInUse = editor && (editor.getRootNode() as Document).activeElement === editor;
      if (isStranded && !isInUse) open = undefined;
    },

    afterRender() {
      const editor = field.value;
      if (!open || open.isFocused || !editor) return;
      open.isFocused = true;
      const { value = editor.value, start = 0, end = value.length } = open.carried ?? {};
      editor.value = value;
      editor.focus({ preventScroll: true });
      editor.setSelectionRange(start, end);
    },

    pinnedRow: editedNode,
    toolbar: () =>
      settings.renamable &&
      toolbarButton(tree, 'rename', canRename(target()), () => startByPerson(target())),
    editor: (node) => open && node === editedNode() && renderEditor(open),
    footer: () => open?.isStranded && renderEditor(open),
  };
}
