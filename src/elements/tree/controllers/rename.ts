import { html, type ReactiveController, type TemplateResult } from 'lit';
import { ACTION } from '../../../core/element/error-part.js';
import { focusOn } from '../state/commands.js';
import { NONE } from '../state/store.js';
import type { TreeItemId } from '../types.js';
import { keepInside } from '../view/keep-inside.js';
import type { TreeContext } from './context.js';
import type { EditController } from './edit.js';
import type { FocusController } from './focus.js';

/** The field in which a person renames a row. */
export class RenameController implements ReactiveController {
  readonly #context: TreeContext;
  readonly #edits: EditController;
  readonly #focus: FocusController;
  #open: { id: TreeItemId; label: string; isFocused?: boolean; isSaving?: boolean } | undefined;

  constructor(context: TreeContext, edits: EditController, focus: FocusController) {
    (this.#context = context).host.addController(this);
    this.#edits = edits;
    this.#focus = focus;
  }

  /** The node that is being renamed, or `NONE`. */
  get node(): number {
    return this.#open ? this.#context.state.store.find(this.#open.id) : NONE;
  }

  /** Opens the editor on a row that is shown. */
  start(node: number): void {
    const { state } = this.#context;
    focusOn(state, node);
    this.#open = { id: state.store.ids[node], label: state.store.label(node) };
    this.#focus.take();
  }

  hostUpdate(): void {
    const { host, state } = this.#context;
    if (host.isInert || !state.rows.isShown(this.node)) this.#open = undefined;
  }

  hostUpdated(): void {
    if (!this.#open || this.#open.isFocused) return;
    this.#open.isFocused = true;
    const editor = this.#focus.elementOf(this.node)?.querySelector('input');
    editor?.focus({ preventScroll: true });
    editor?.select();
  }

  render(): TemplateResult {
    const { host, texts } = this.#context;
    return html`<input
      class=${host.partClasses.editor}
      form=""
      autocomplete="off"
      aria-label=${texts.text('tree.rename', {}, host.renameLabel)}
      .value=${this.#open!.label}
      ?readonly=${this.#open!.isSaving}
      @input=${keepInside}
      @change=${keepInside}
      @keydown=${this.#onKeyDown}
      @blur=${this.#onBlur}
    />`;
  }

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    // A wizard or a dialog around the tree must not act on these too.
    event.preventDefault();
    event.stopPropagation();
    const { errors, texts } = this.#context;
    const editor = event.target as HTMLInputElement;
    if (event.key === 'Escape') this.#close(editor);
    else if (editor.value.trim()) void this.#save(editor);
    else errors.showUser(texts.text('tree.blank-label'));
  };

  readonly #onBlur = (event: FocusEvent): void => {
    const editor = event.target as HTMLInputElement;
    // A render, a move in the DOM and a switch of windows blur it too. So does WebDriver's
    // `clear()`, which leaves it blank.
    if (this.#focus.isRendering || !editor.value.trim()) return;
    queueMicrotask(() => {
      const { activeElement } = editor.getRootNode() as Document;
      if (editor.isConnected && activeElement !== editor) void this.#save(editor);
    });
  };

  async #save(editor: HTMLInputElement): Promise<void> {
    const open = this.#open;
    const { node } = this;
    if (!open || open.isSaving || node === NONE) return;
    const label = editor.value.trim();
    if (label === this.#context.state.store.label(node)) return this.#close(editor);

    const release = this.#context.host.holdReady();
    open.isSaving = true;
    const isRenamed = await this.#edits.rename(node, label);
    open.isSaving = false;
    // If it was refused, the editor stays open with what was typed.
    if (isRenamed && this.#open === open) this.#close(editor);
    this.#context.host.requestUpdate();
    release();
  }

  #close(editor: HTMLInputElement): void {
    this.#open = undefined;
    this.#context.errors.clear(ACTION);
    if (editor.matches(':focus')) this.#focus.take();
    this.#context.host.requestUpdate();
  }
}
