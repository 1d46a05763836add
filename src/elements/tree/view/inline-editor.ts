import { isComposing } from '../../../core/form/events.js';
import type { FeatureHost } from '../runtime/feature.js';
import type { SaveEntry } from '../saving/edits.js';
import type { OpenEditor } from '../saving/request.js';
import type { TreeSource } from '../types.js';
import { keepInside } from './keep-inside.js';
import { isSameValue, type ValueField } from './value-field.js';

/** What an editor is for. */
export interface EditorTask {
  field: ValueField;
  column?: string;
  /** Whether the value is a label, which must not be blank. */
  isLabel: boolean;
  name(): string;
  /** The value that the item has now, unless the item has gone. */
  stored(): { value: unknown } | undefined;
  /** Whether its row is among the rows. */
  hasRow(): boolean;
  save(value: unknown): Promise<boolean>;
  /** What Tab does once the value is on its way. Without this, Tab is the browser's. */
  tab?(way: 1 | -1): void;
  /** Whether the focus is on the cell or row that it edits. */
  isAtCell?(): boolean;
  /** Whether the field stays, read-only, while it is saved. Otherwise its cell takes the focus. */
  staysWhileSaving?: boolean;
  closed(): void;
}

let lastId = 0;

/**
 * A field in a row. It stays the same element until its value is saved or given up. If its row
 * disappears while it is in use, it moves below the rows, so that the next keys do not act on
 * another row.
 */
export class InlineEditor implements OpenEditor {
  readonly id = `cleat-tree-editor-${++lastId}`;
  readonly source: TreeSource | undefined;
  /** The item's value as the person saw it when they began. */
  seen: unknown;
  /** What is wrong with what is typed. */
  problem: string | undefined;
  isStranded = false;

  readonly #tree: FeatureHost;
  readonly #task: EditorTask;
  /** The value that was last handed in, until it is saved. */
  #handedIn: { value: unknown } | undefined;
  #wantsFocus = true;
  /** Whether the person has opened it again while its last value is being saved. */
  #isReopened = false;
  #wasSaving = false;

  constructor(tree: FeatureHost, task: EditorTask) {
    [this.#tree, this.#task] = [tree, task];
    this.source = tree.loader.server?.source;
    tree.edits.editors.add(this);
    const { element } = this;
    task.field.show((this.seen = task.stored()?.value));
    element.setAttribute('form', '');
    element.addEventListener('input', keepInside);
    element.addEventListener('change', keepInside);
    element.addEventListener('keydown', (event) => this.#onKeyDown(event as KeyboardEvent));
    element.addEventListener('blur', () => this.#onBlur());
  }

  get element(): ValueField['element'] {
    return this.#task.field.element;
  }

  get column(): string | undefined {
    return this.#task.column;
  }

  get name(): string {
    return this.#task.name();
  }

  get hasFocus(): boolean {
    return (this.element.getRootNode() as Document).activeElement === this.element;
  }

  /** Whether it takes the focus after the next render. */
  get wantsFocus(): boolean {
    return this.#wantsFocus;
  }

  get isEdited(): boolean {
    return this.#task.field.isEdited || !!this.#handedIn;
  }

  get isRetyped(): boolean {
    const read = this.#task.field.read();
    return !('value' in read && this.#isHandedIn(read.value));
  }

  /** Its last edit, while that is in the outbox. */
  get entry(): SaveEntry | undefined {
    return this.#tree.edits.entries.findLast(({ job }) => job.request.editor === this);
  }

  get isSaving(): boolean {
    return !!this.entry && this.entry.state !== 'failed';
  }

  /** Whether its value is wrong or was not saved, so that it stays until the person decides. */
  get hasFailed(): boolean {
    return this.problem !== undefined || (!!this.#handedIn && !this.isSaving);
  }

  /** Whether the field is drawn. */
  get isShown(): boolean {
    return !this.isSaving || this.#isReopened || !!this.#task.staysWhileSaving;
  }

  /** Whether the rows are still those of the source that it was opened on. */
  get isAtHome(): boolean {
    return this.source === this.#tree.loader.server?.source;
  }

  /** Gives it focus after the next render. */
  focus(): void {
    this.#wantsFocus = true;
    this.#isReopened = this.isSaving;
    this.#tree.requestRender();
  }

  render(): HTMLElement {
    const { element } = this;
    element.className = this.#tree.settings.partClasses.editor;
    element.ariaLabel = this.name;
    element.ariaInvalid = this.hasFailed ? 'true' : null;
    if (this.hasFailed && !this.isStranded) element.setAttribute('aria-describedby', this.id);
    else element.removeAttribute('aria-describedby');
    // Another name for a row that may have been created would create a second.
    const isFixed = this.isSaving || !!this.entry?.job.mayBeStored;
    element.toggleAttribute('readonly', isFixed && !!this.#task.staysWhileSaving);
    return element;
  }

  /** Saves what is typed, or closes if nothing is. Returns `false` if the value is wrong. */
  commit(): boolean {
    const { edits } = this.#tree;
    if (!this.isEdited) return (this.close(), true);
    const read = this.#read();
    if (!read) return false;
    const { entry } = this;
    const isRepeat = this.#isHandedIn(read.value);
    const stored = this.isAtHome ? this.#task.stored() : undefined;
    const mayBeStored = this.isSaving || !!entry?.job.isOpenEnded;
    this.#isReopened = false;
    if (isRepeat && this.isSaving) this.#tree.requestRender();
    // A conflict that shows both values is settled by its two buttons only.
    else if (isRepeat && entry) void (entry.failure!.current || this.#follow(edits.retry(entry)));
    else if (stored && !mayBeStored && isSameValue(read.value, stored.value)) this.close();
    else {
      // After a lost reply, the item may hold the person's own last value.
      const isOwn = !!stored && this.#isHandedIn(stored.value);
      if (isOwn || entry?.failure?.outcome === 'conflict') this.acceptTheirs();
      this.#handedIn = read;
      this.#follow(this.#task.save(read.value));
    }
    if (this.hasFocus && !this.isShown) this.#tree.focus.take();
    return true;
  }

  flush(): boolean {
    return this.#handedIn && !this.isRetyped && !this.isSaving ? false : this.commit();
  }

  acceptTheirs(): void {
    const stored = this.isAtHome && this.#task.stored();
    if (stored) this.seen = stored.value;
  }

  saved(): void {
    this.acceptTheirs();
    const others = this.#tree.edits.entries.filter(
      ({ job, state }) => job.request.editor === this && state === 'waiting',
    );
    if (others.length > 0) return;
    const hasMore = this.isRetyped;
    this.#handedIn = undefined;
    if (this.#task.staysWhileSaving || !(hasMore || (this.#isReopened && this.hasFocus)))
      this.close();
    else if (!hasMore) this.#task.field.show(this.seen);
  }

  close(): void {
    const { edits, errors, focus } = this.#tree;
    if (!edits.editors.delete(this)) return;
    edits.forget(this);
    errors.clear(this.id);
    if (this.hasFocus) focus.take();
    this.#task.closed();
    this.#tree.requestRender();
  }

  beforeRender(): void {
    const { settings, focus } = this.#tree;
    const { field } = this.#task;
    const isStranded = !this.isAtHome || !this.#task.hasRow();
    const isInUse = this.isAtHome
      ? this.hasFocus || this.#wantsFocus || !!this.#handedIn || this.hasFailed
      : this.isEdited;
    if ((settings.isDisabled && !this.isSaving) || (isStranded && !isInUse)) return this.close();
    if (isStranded !== this.isStranded) this.#wantsFocus ||= this.hasFocus;
    this.isStranded = isStranded;
    // A value that was not saved comes back for the person who is still at its cell.
    if (this.#wasSaving && !this.isSaving && !isStranded)
      this.#wantsFocus ||= focus.isWithin && this.#task.isAtCell?.() === true;
    this.#wasSaving = this.isSaving;
    // Until the person types, the field follows the item.
    const stored = this.isAtHome && !this.isEdited && this.#task.stored();
    if (stored && !isSameValue(stored.value, this.seen)) field.show((this.seen = stored.value));
  }

  afterRender(): void {
    const { element } = this;
    if (!this.#wantsFocus || !element.isConnected) return;
    this.#wantsFocus = false;
    element.focus({ preventScroll: true });
    if (!this.isEdited && 'select' in element && element.type !== 'checkbox') element.select();
  }

  #isHandedIn(value: unknown): boolean {
    return !!this.#handedIn && isSameValue(value, this.#handedIn.value);
  }

  /** The value that is typed. If that is wrong, it shows why and returns nothing. */
  #read(): { value: unknown } | undefined {
    const { errors, texts } = this.#tree;
    const { field, isLabel } = this.#task;
    const read =
      isLabel && field.isBlank ? { problem: texts.text('tree.blank-label') } : field.read();
    this.problem = 'problem' in read ? read.problem : undefined;
    if ('problem' in read) return void errors.showUser(read.problem, this.id);
    errors.clear(this.id);
    return read;
  }

  /** Keeps the tree busy until the editor has heard what became of its value. */
  #follow(saving: Promise<boolean>): void {
    const release = this.#tree.holdReady();
    void saving.finally(() => (this.#tree.requestRender(), release()));
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    const { field, isLabel, tab } = this.#task;
    if (isComposing(event)) return;
    // A wizard, a dialog or a page around the tree must not take the field's keys for its own.
    if (!ctrlKey && !metaKey && key !== 'Tab') event.stopPropagation();
    if (key === 'Tab' && tab && !this.isStranded && !ctrlKey && !altKey) {
      event.preventDefault();
      if (this.commit()) tab(shiftKey ? -1 : 1);
    } else if (key === 'Escape') {
      event.preventDefault();
      this.#cancel();
    } else if (key === 'Enter' && !(shiftKey && this.element instanceof HTMLTextAreaElement)) {
      event.preventDefault();
      event.stopPropagation();
      if (!(isLabel && field.isBlank) || this.#read()) this.commit();
    }
  }

  /** What is being saved cannot be taken back, so it stays on show. */
  #cancel(): void {
    if (!this.isSaving) return this.close();
    if (!this.#isReopened) return;
    this.#task.field.show(this.#handedIn!.value);
    this.#isReopened = false;
    this.#tree.focus.take();
  }

  #onBlur(): void {
    // WebDriver's `clear()` blurs it, leaves it blank, and is followed by keys.
    const { field, isLabel } = this.#task;
    const isCleared = field.isBlank && field.isEdited && (isLabel || 'problem' in field.read());
    queueMicrotask(() => {
      // After a render or a switch of windows, it still has the focus.
      if (!this.element.isConnected || this.hasFocus) return;
      if (isCleared) this.#read();
      else this.flush();
    });
  }
}
