import { ACTION } from '../../../core/element/error-part.js';
import { isComposing } from '../../../core/form/events.js';
import type { FeatureHost } from '../runtime/feature.js';
import { keepInside } from './keep-inside.js';

export type EditorField = HTMLInputElement | HTMLSelectElement;

/** What an editor is for. Values are texts, and a box holds `true` or `false`. */
export interface EditorTask {
  name(): string;
  /** The value that the item has now, or `undefined` if the item has gone. */
  stored(): string | undefined;
  /** Whether its row is among the rows. */
  hasRow(): boolean;
  /** What is wrong with the field's value, in words for the person. */
  problem(field: EditorField): string | undefined;
  /** Resolves with whether the editor is done. */
  save(text: string): Promise<boolean>;
  closed(): void;
}

export function textField(): HTMLInputElement {
  return Object.assign(document.createElement('input'), { dir: 'auto', autocomplete: 'off' });
}

/** A value as a one-line field would hand it back. */
const asTyped = (text: string): string => text.replace(/[\r\n]/g, '').trim();

/**
 * A field in a row. It stays the same element while it is open, so typed text survives a render. If
 * its row disappears while it is in use, it moves below the rows, so that the next keys do not act
 * on another row.
 */
export class InlineEditor {
  readonly field: EditorField;
  isSaving = false;
  /** Whether its value was wrong or refused, so that it must stay until the person decides. */
  wasRefused = false;
  isStranded = false;

  readonly #tree: FeatureHost;
  readonly #task: EditorTask;
  /** The field's text when it was last set from the item. Any other text is an edit. */
  #untouched = '';
  #given: string | undefined;
  /** The text whose save last failed. Leaving the field does not send it again, but a key does. */
  #refused: string | undefined;
  #wantsFocus = true;
  #isClosed = false;

  constructor(tree: FeatureHost, task: EditorTask, field: EditorField = textField()) {
    [this.#tree, this.#task, this.field] = [tree, task, field];
    this.#give(task.stored() ?? '');
    if (field instanceof HTMLInputElement && field.type === 'text')
      field.setSelectionRange(0, field.value.length);
    field.setAttribute('form', '');
    field.addEventListener('input', keepInside);
    field.addEventListener('change', keepInside);
    field.addEventListener('keydown', (event) => this.#onKeyDown(event as KeyboardEvent));
    field.addEventListener('blur', () => this.#onBlur());
  }

  get text(): string {
    const { field } = this;
    return field.type === 'checkbox'
      ? String((field as HTMLInputElement).checked)
      : asTyped(field.value);
  }

  get #hasFocus(): boolean {
    return (this.field.getRootNode() as Document).activeElement === this.field;
  }

  get #isUntouched(): boolean {
    return this.text === this.#untouched && !this.field.validity.badInput;
  }

  /** Gives it focus after the next render. */
  focus(): void {
    this.#wantsFocus = true;
    this.#tree.requestRender();
  }

  render(): EditorField {
    const { field } = this;
    field.className = this.#tree.settings.partClasses.editor;
    field.setAttribute('aria-label', this.#task.name());
    field.toggleAttribute('readonly', this.isSaving && field instanceof HTMLInputElement);
    return field;
  }

  /** Shows what is wrong, if anything is. Returns whether all is well. */
  check(): boolean {
    const problem = this.#task.problem(this.field);
    if (problem !== undefined) this.#tree.errors.showUser(problem);
    this.wasRefused ||= problem !== undefined;
    this.field.ariaInvalid = problem === undefined ? null : 'true';
    return problem === undefined;
  }

  /** Closes it if nothing has changed, and else saves. Returns `false` if the value is wrong. */
  commit(): boolean {
    if (this.isSaving || this.#isClosed) return true;
    if (this.#isUntouched || (this.text === this.#task.stored() && !this.field.validity.badInput))
      this.close();
    else if (!this.check()) return false;
    else void this.#save();
    return true;
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    if (this.wasRefused) this.#tree.errors.clear(ACTION);
    if (this.#hasFocus) this.#tree.focus.take();
    this.#task.closed();
    this.#tree.requestRender();
  }

  beforeRender(): void {
    const stored = this.#task.stored();
    const isStranded = !this.#task.hasRow();
    const isInUse = this.#hasFocus || this.isSaving || this.wasRefused;
    if (this.#tree.settings.isDisabled || (isStranded && !isInUse)) {
      this.#isClosed = true;
      return this.#task.closed();
    }
    if (isStranded !== this.isStranded) this.#wantsFocus ||= this.#hasFocus;
    this.isStranded = isStranded;
    // Until the person types, the field follows the item.
    if (stored !== undefined && stored !== this.#given && this.#isUntouched) this.#give(stored);
  }

  afterRender(): void {
    if (!this.#wantsFocus || !this.field.isConnected) return;
    this.#wantsFocus = false;
    this.field.focus({ preventScroll: true });
    if (this.field.type === 'number' && this.#isUntouched)
      (this.field as HTMLInputElement).select();
  }

  #give(value: string): void {
    if (this.field.type === 'checkbox') (this.field as HTMLInputElement).checked = value === 'true';
    else this.field.value = value;
    [this.#given, this.#untouched] = [value, this.text];
  }

  async #save(): Promise<void> {
    const { text } = this;
    const release = this.#tree.holdReady();
    this.isSaving = true;
    this.#tree.requestRender();
    const isDone = await this.#task.save(text);
    this.isSaving = false;
    // If it was refused, the editor stays open with what was typed.
    this.wasRefused = !isDone;
    this.#refused = isDone ? undefined : text;
    if (isDone && this.text === text) this.close();
    this.#tree.requestRender();
    release();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    // A wizard or a dialog around the tree must not act on these too.
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Escape') this.close();
    else if (this.text || this.check()) this.commit();
  }

  #onBlur(): void {
    // A render, a move in the DOM and a switch of windows blur it too.
    if (this.#tree.focus.isRendering || this.text === this.#refused) return;
    // So does WebDriver's `clear()`, which leaves it blank.
    if (!this.text && !this.#isUntouched && this.#task.problem(this.field) !== undefined) return;
    queueMicrotask(() => {
      if (this.field.isConnected && !this.#hasFocus) this.commit();
    });
  }
}
