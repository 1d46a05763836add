import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { firstCopy } from '../../core/element/define.js';
import { internalsOf } from '../../core/element/internals.js';
import { isServer } from '../../services/dom/platform.js';
import { CleatElement } from '../../core/element/cleat-element.js';
import { ACTION, ErrorPart } from '../../core/element/error-part.js';
import { PARTS_ATTRIBUTE, type PartsBySlot } from '../../core/element/light-parts.js';
import { counted, Localizer } from '../../core/element/localizer.js';
import type { Message } from '../../core/element/messages.js';
import { hostStyles } from '../../core/element/shared-styles.js';
import { kindOf } from '../../services/errors/describe.js';
import { isInRemovedRow } from '../../core/form/fields.js';
import type { GroupRow, RowGroup, RowName, RowPlace } from '../../core/form/row-group.js';
import type { FieldValues } from '../../core/form/values.js';
import { formsetHooks } from '../../core/hooks/formset.js';
import { References } from '../../core/markup/references.js';
import { Actions } from './actions.js';
import type { FormsetServer } from './conventions.js';
import { drawRow, MANAGED } from './draw-row.js';
import { describeRows, listNamesOf } from './group-rows.js';
import { listenToRows } from './listeners.js';
import { formsetMessages } from './messages.js';
import { RELAXED } from './removal.js';
import { namesIn } from './row-template.js';
import { valuesOf, type Row } from './row.js';
import { FormsetRows } from './rows.js';
import { readSetup } from './setup.js';
import { formsetStyles, layoutStyles } from './styles.js';

/** A morph may change no more than the attributes that the formset added. */
const CHANGES = {
  childList: true,
  subtree: true,
  attributeFilter: ['data-index', MANAGED, RELAXED],
};

/** Text that is not a number is kept, so that the error can quote it. */
const toCount = (text: string | null): unknown => (!text || isNaN(+text) ? text : +text);

/**
 * Adds, removes and reorders the rows that a server framework renders, and names their fields as
 * that server expects. In a row, a `<button data-cleat-action>` of `remove`, `up` or `down` acts on it.
 *
 * @tag cleat-formset
 * @slot - The rows, each with `data-cleat-row`, and the `<template>` of a new one.
 * @fires {GuardEvent<RowDetail>} cleat-before-row-add - Can stop or delay adding a row.
 * @fires {CustomEvent<RowDetail>} cleat-row-add - A row was added.
 * @fires {GuardEvent<RowDetail>} cleat-before-row-remove - Can stop or delay removing a row.
 * @fires {CustomEvent<RowDetail>} cleat-row-remove - A row was removed.
 * @fires {GuardEvent<RowMoveDetail>} cleat-before-row-move - Can stop or delay moving a row.
 * @fires {CustomEvent<RowMoveDetail>} cleat-row-move - A row was moved.
 * @fires {GuardEvent<RowDetail>} cleat-before-row-undo - Can stop or delay bringing a row back.
 * @fires {CustomEvent<RowDetail>} cleat-row-undo - A removed row is back.
 * @fires {Event} change - Comes with each of those four changes, and after the form's reset.
 */
@firstCopy('cleat-formset')
export class CleatFormset extends CleatElement<typeof formsetHooks> implements RowGroup {
  /** @internal */
  static formAssociated = true;
  static override styles = [hostStyles, layoutStyles];

  /** @internal */
  static override partStyles = [formsetStyles];

  /** Whose way of numbering and deleting rows to follow: `indexed`, `django`, `rails` or `symfony`. */
  @property({ useDefault: true }) server: FormsetServer = 'indexed';

  /** What the fields' names start with, such as a Django formset's `prefix`. By default, as in the template. */
  @property({ attribute: 'name-prefix', useDefault: true }) namePrefix = '';

  /** What stands for the index in the template, instead of the server's own token. */
  @property({ useDefault: true }) token = '';

  /** The fewest rows that Remove leaves. With Django, the default is `MIN_NUM_FORMS`. */
  @property({ converter: toCount }) min?: number | null;

  /** Makes it invalid with fewer than `min` rows, or with none. */
  @property({ type: Boolean, reflect: true, useDefault: true }) required = false;

  /** The most rows that Add and Undo make. With Django, the default is `MAX_NUM_FORMS`. */
  @property({ converter: toCount }) max?: number | null;

  /** The lowest index for a new row, under `symfony` and `rails`. Give one above every saved record's key. */
  @property({ attribute: 'next-index', converter: toCount }) nextIndex?: number | null;

  /** The short name of the field that records each row's position, from 1. */
  @property({ attribute: 'order-field', useDefault: true }) orderField = '';

  /** The id of the element, such as a `<tbody>`, that holds the rows. */
  @property() for?: string | null;

  /** The text of Add. */
  @property({ attribute: 'add-label' }) addLabel?: Message;

  /** The text of the Remove buttons that the formset supplies. */
  @property({ attribute: 'remove-label' }) removeLabel?: Message;

  /** The text of Undo. */
  @property({ attribute: 'undo-label' }) undoLabel?: Message;

  protected readonly hooks = formsetHooks;
  readonly #errors = new ErrorPart(this);
  readonly #texts = new Localizer(this, this.#errors, formsetMessages);
  readonly #references = new References(this);
  readonly #actions = new Actions(this, this.#errors);
  readonly #listenIn = listenToRows(this, () => this.#rows);
  readonly #internals = internalsOf(this);
  #rows: FormsetRows | undefined;
  #endWait: (() => void) | undefined;

  /** The rows that are not removed, in order. */
  get rows(): HTMLElement[] {
    return this.#current?.list.live.map((row) => row.element) ?? [];
  }

  /** The typed values of each of those rows, by short name: `qty` for `lines-0-qty`. */
  get values(): FieldValues[] {
    const rows = this.#current;
    return rows?.list.live.map((row) => valuesOf(row, rows.setup)) ?? [];
  }

  /** As on a native field. */
  get validity(): ValidityState {
    this.catchUp();
    return this.#internals.validity;
  }

  /** As on a native field. */
  get validationMessage(): string {
    this.catchUp();
    return this.#internals.validationMessage;
  }

  /** @internal */
  get rowsName(): string | undefined {
    return this.#current?.setup.template.stem[0];
  }

  /** @internal */
  get allRows(): GroupRow[] {
    const rows = this.#current;
    return rows ? describeRows(rows) : [];
  }

  /** @internal */
  get listNames(): string[] {
    return this.#rows ? listNamesOf(this.namePrefix, this.#rows.setup) : [];
  }

  /** @internal */
  get templateNames(): RowName[] {
    const template = this.#rows?.setup.template;
    return template ? namesIn([template.row]).flatMap((name) => template.readName(name) ?? []) : [];
  }

  /** @internal */
  get isRearranged(): boolean {
    return !!this.#current?.isRearranged;
  }

  get #addButton(): HTMLElement | undefined {
    return this.querySelector<HTMLElement>(`:scope > * > .${formsetHooks.add}`) ?? undefined;
  }

  get #current(): FormsetRows | undefined {
    this.catchUp();
    return this.#rows;
  }

  /** Adds a row at the end, and focuses its first field. Resolves with whether it did. */
  async addRow(): Promise<boolean> {
    const rows = this.#current;
    return !!rows && this.#actions.add(rows);
  }

  /** Removes one of `rows`. Resolves with whether it did. */
  async removeRow(row: Element): Promise<boolean> {
    const found = this.#find('removeRow', row);
    return this.#actions.remove(this.#rows!, found);
  }

  /** Moves one of `rows` to that position among them, from 0. Resolves with whether it did. */
  async moveRow(row: Element, index: number): Promise<boolean> {
    const found = this.#find('moveRow', row);
    const last = this.#rows!.list.live.length - 1;
    if (!Number.isInteger(index) || index < 0 || index > last) {
      throw new RangeError(`moveRow() takes an index from 0 to ${last}, not ${index}.`);
    }
    return this.#actions.move(this.#rows!, found, index);
  }

  /** Brings back the row that was removed last. Resolves with whether it did. */
  async undo(): Promise<boolean> {
    const rows = this.#current;
    return !!rows && this.#actions.undo(rows);
  }

  /** As on a native field. */
  checkValidity(): boolean {
    this.catchUp();
    return this.#internals.checkValidity();
  }

  /** Focuses Add. */
  override focus(options?: FocusOptions): void {
    this.#addButton?.focus(options);
  }

  /** @internal */
  catchUp(): void {
    try {
      this.#read();
    } catch {
      // The next render meets the same fault, and reports it once.
    }
    this.#syncValidity();
  }

  /** @internal */
  restoreLayout(layout?: readonly string[]): void {
    const rows = this.#current;
    this.#actions.guards.abort();
    this.#actions.status = undefined;
    this.#errors.clear(ACTION);
    rows?.restore(layout ?? rows.initialLayout);
    this.#syncValidity();
    this.requestUpdate();
  }

  /** @internal */
  arrange(places: readonly RowPlace[]): HTMLElement[] {
    this.requestUpdate();
    const elements = this.#current?.arrange(places) ?? [];
    this.#syncValidity();
    return elements;
  }

  /** @internal */
  readName(name: string): RowName | undefined {
    return this.#rows?.setup.template.readName(name);
  }

  /** @internal */
  rebase(saved: readonly HTMLElement[], gone: readonly HTMLElement[]): boolean {
    this.#actions.status = undefined;
    this.requestUpdate();
    return this.#current?.rebase(new Set(saved), new Set(gone)) ?? true;
  }

  /** Draws at once, so that focus can go to what is then shown and enabled. @internal */
  drawNow(): void {
    this.requestUpdate();
    if (this.renderRoot) this.performUpdate();
  }

  protected override updated(): void {
    this.#syncValidity();
    for (const watched of [this, this.#rows?.setup.scope ?? this]) {
      this.#references.watch(watched, CHANGES);
    }
    // Rows that are still being parsed cannot be counted yet.
    if (document.readyState === 'loading') this.#endWait ??= this.holdReady();
    else this.#endWait?.();
  }

  protected override render(): TemplateResult {
    return html`<slot></slot><slot name="error"></slot><slot name="buttons"></slot>`;
  }

  protected renderParts(): PartsBySlot {
    if (!isServer) this.#errors.attempt('setup', () => this.#read());
    const rows = this.#rows;
    if (rows) this.#drawRows(rows);
    const { status } = this.#actions;
    const canAdd = !!rows?.hasRoom;
    return {
      buttons: html`${this.#renderButton('add', canAdd, this.addRow)}
        ${this.#renderButton('undo', canAdd && !!rows?.list.lastRemoved, this.undo)}
        <span
          class=${this.partClasses.status}
          role="status"
          .textContent=${status ? this.#texts.text(`formset.${status.key}`, status) : ''}
        ></span>`,
      error: this.#errors.render(),
    };
  }

  #renderButton(part: 'add' | 'undo', isEnabled: boolean, act: () => void): TemplateResult {
    return html`<button
      type="button"
      class=${this.partClasses[part]}
      data-cleat-button
      ?disabled=${!isEnabled}
      aria-disabled=${this.#actions.guards.isWaiting ? 'true' : nothing}
      @click=${act}
      .textContent=${this.#texts.text(`formset.${part}`, {}, this[`${part}Label`])}
    ></button>`;
  }

  #drawRows({ list, setup, isAboveMin }: FormsetRows): void {
    const { live } = list;
    const look = {
      rowClass: this.partClasses.row,
      removeClass: this.partClasses.remove,
      removeLabel: this.#texts.text('formset.remove', {}, this.removeLabel),
      isUnstyled: !!this.unstyled,
    };
    for (const row of list.submitted) {
      const can = { remove: isAboveMin, up: row !== live[0], down: row !== live.at(-1) };
      drawRow(row, setup, { ...look, can });
    }
  }

  #syncValidity(): void {
    if (isServer || (!this.required && this.#internals.validity.valid)) return;
    const least = Math.max(1, this.#rows?.setup.min ?? 0);
    const count = this.#rows?.list.live.length ?? least;
    const valueMissing = this.required && count < least && !isInRemovedRow(this);
    const message = valueMissing ? this.#texts.text('formset.required', counted(least)) : '';
    this.#internals.setValidity({ valueMissing }, message, this.#addButton);
  }

  /** Throws on bad input, and keeps what it read last. */
  #read(): void {
    // Out of the document, `for` and the management form would be looked for in the wrong place.
    if (isServer || document.readyState === 'loading' || (this.#rows && !this.isConnected)) return;
    // A framework may give it its children a moment later.
    if (!this.for && !this.querySelector(`:scope > :not([${PARTS_ATTRIBUTE}])`)) return;
    const scope = this.for ? this.#references.byId('for', this.for) : this;
    if (!scope) return;
    const setup = readSetup(this, scope);
    const known = this.#rows;
    const rows = known?.setup.convention === setup.convention ? known : new FormsetRows(setup);
    rows.read(setup);
    this.#rows = rows;
    this.#listenIn(scope);
  }

  #find(method: string, element: Element): Row {
    const row = this.#current?.list.all.find((it) => it.element === element);
    if (row) return row;
    const kind = element instanceof Element ? `this <${element.localName}>` : kindOf(element);
    throw new TypeError(`${method}() takes one of the formset's rows, not ${kind}.`);
  }
}
