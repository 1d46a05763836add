import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { firstCopy } from '../../core/element/define.js';
import { CleatElement } from '../../core/element/cleat-element.js';
import { ErrorPart } from '../../core/element/error-part.js';
import { JsonSource } from '../../core/saving/json-source.js';
import type { PartsBySlot } from '../../core/element/light-parts.js';
import { Localizer } from '../../core/element/localizer.js';
import type { Message } from '../../core/element/messages.js';
import { labelOfField } from '../../core/form/labels.js';
import { treeSelectHooks } from '../../core/hooks/tree-select.js';
import { isServer } from '../../services/dom/platform.js';
import { Assignments } from '../tree/runtime/assignments.js';
import { FormField, MANY, type FieldState } from '../tree/runtime/form-field.js';
import { haveSameIds } from '../tree/state/selection-record.js';
import type { TreeUpdate } from '../tree/state/transaction.js';
import type {
  TreeCascade,
  TreeChildLoader,
  TreeItem,
  TreeItemId,
  TreeSource,
  TreeSubmitAs,
} from '../tree/types.js';
import { Choice } from './choice.js';
import { Combobox } from './combobox.js';
import { List } from './list.js';
import { treeSelectMessages } from './messages.js';
import { readLabels, readValue } from './read-value.js';
import { renderField } from './render-field.js';
import { layoutStyles, lookStyles } from './styles.js';

/** Back keeps the labels of this many ids. The rest wait for their items. */
const SAVED_LABELS = 100;

/** The host's attributes that its input follows. */
const MIRRORED = [
  'id',
  'form',
  'aria-label',
  'aria-labelledby',
  'aria-describedby',
  'aria-invalid',
];

/**
 * A form field of one line, which opens a searchable tree to choose one item or several from.
 *
 * @tag cleat-tree-select
 * @fires {Event} input - A person has changed the value.
 * @fires {Event} change - Follows each `input`.
 * @cssprop [--cleat-tree-select-max-height=304px] - The most height that the list's rows take.
 */
@firstCopy('cleat-tree-select')
export class CleatTreeSelect extends CleatElement<typeof treeSelectHooks> {
  /** @internal */
  static formAssociated = true;
  static override partStyles = [layoutStyles, lookStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...MIRRORED];
  }

  protected readonly hooks = treeSelectHooks;
  readonly #errors = new ErrorPart(this);
  readonly #texts = new Localizer(this, this.#errors, treeSelectMessages);
  readonly #assignments = new Assignments(this, this.#errors, () => this.#configureTree());
  readonly #list: List = new List(this, {
    errors: this.#errors,
    isLeavesOnly: () => this.leavesOnly,
    onPick: () => this.#combobox.notePick(),
    onUpdate: (update) => this.#noteUpdate(update),
  });
  readonly #choice = new Choice(this.#list);
  readonly #combobox: Combobox = new Combobox(this, this.#list, this.#choice);
  readonly #field = new FormField(this, () => this.#readField());
  #defaultValue: string | null = null;
  #isFormDisabled = false;
  #accessibleName = '';
  /** Whether `value-label` has yet to meet the value that it is for. */
  #isLabelWaiting = false;
  /** The ids that the page has last seen. */
  #knownIds: readonly string[] = [];

  /** The field's accessible name, where no `<label>` is for it. */
  @property({ useDefault: true }) label = '';
  /** What the field shows while it is empty. */
  @property({ useDefault: true }) placeholder = '';
  /** The name that a form submits the value under. With `multiple`, once for each id. */
  @property({ reflect: true, useDefault: true }) name = '';
  /** With `json`, a form submits all of the ids in one field, as an array. */
  @property({ attribute: 'submit-as', useDefault: true }) submitAs: TreeSubmitAs = 'auto';
  /** The form is invalid while nothing is chosen. */
  @property({ type: Boolean, reflect: true, useDefault: true }) required = false;
  /** People cannot use it, and a form leaves it out. */
  @property({ type: Boolean, reflect: true, useDefault: true }) disabled = false;
  /** Any number of items can be chosen, by checkboxes. */
  @property({ type: Boolean, reflect: true, useDefault: true }) multiple = false;
  /** With `multiple`, which ticked ids are in the value. With `off`, each box stands alone. */
  @property({ useDefault: true }) cascade: TreeCascade = 'all';
  /** Only items with no children can be in the value. */
  @property({ attribute: 'leaves-only', type: Boolean, useDefault: true }) leavesOnly = false;
  /** What to show for `value` until its item is known. For several ids, an array or a JSON array. */
  @property({ attribute: 'value-label' }) valueLabel?: string | readonly string[];

  /** A URL to load `items` from, as JSON. */
  @property() src?: string;
  /** A URL that gives a lazy item's children as JSON, such as `/nodes?node={id}`. */
  @property({ attribute: 'children-src' }) childrenSrc?: string;
  /** Gives a lazy item's children when it is first expanded. */
  @property({ attribute: false }) loadChildren?: TreeChildLoader;
  /** Gives pages of items, searches and locates them, as a tree's `source` does. */
  @property({ attribute: false }) source?: TreeSource;
  /** A URL that does what a `source` does. */
  @property() endpoint?: string;
  /** How many items one request to `source` or `endpoint` asks for. */
  @property({ attribute: 'page-size', type: Number, useDefault: true }) pageSize = 100;
  /** The field that holds an item's id. */
  @property({ attribute: 'id-key', useDefault: true }) idKey = 'id';
  /** The field that holds an item's label. */
  @property({ attribute: 'label-key', useDefault: true }) labelKey = 'label';
  /** The field that holds an item's children. */
  @property({ attribute: 'children-key', useDefault: true }) childrenKey = 'children';
  /** A field that is true for leaves. Any other item that has no children is then lazy. */
  @property({ attribute: 'leaf-key' }) leafKey?: string;

  /** What the list shows when it has no rows. */
  @property({ attribute: 'empty-message' }) emptyMessage?: Message;
  /** The validation message of a `required` field. */
  @property({ attribute: 'required-message' }) requiredMessage?: Message;

  constructor() {
    super();
    const accept = (items: unknown): void => void (this.items = items as TreeItem[]);
    new JsonSource(this, this.#errors, { name: 'script', accept });
    // A `<label>` clicks its field, but focuses only one that is focusable itself.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.focus());
    // Nothing tells of a label whose text has changed.
    this.addEventListener('focusin', () => {
      if (labelOfField(this) !== this.#accessibleName) this.requestUpdate();
    });
  }

  /** The roots, or one root, as a tree takes them. */
  @property({ noAccessor: true })
  get items(): readonly TreeItem[] | TreeItem {
    return this.#list.tree.items;
  }
  set items(items: readonly object[] | TreeItem | undefined) {
    // Whichever of `src` and `items` came last is the one that counts.
    this.#configureTree();
    this.#list.tree.items = items as TreeItem[];
    this.#list.follow();
  }

  /** The chosen id, or `''`. With `multiple` an array of ids, which also takes `1,3` or a JSON array. */
  @property({ attribute: false, noAccessor: true })
  get value(): string | string[] {
    const { ids } = this.#currentChoice;
    return this.multiple ? [...ids] : (ids[0] ?? '');
  }
  set value(value: TreeItemId | readonly TreeItemId[] | null | undefined) {
    this.#assignments.assign('value', () => this.#assign(readValue(value, this.multiple)));
  }

  /** The value to start from, which a form's reset restores. */
  @property({ attribute: 'value', noAccessor: true })
  get defaultValue(): string | null {
    return this.#defaultValue;
  }
  set defaultValue(value: string | null | undefined) {
    if ((value ?? null) === this.#defaultValue) return;
    this.#defaultValue = value ?? null;
    this.value = value;
  }

  /** The labels of the chosen items. One that is not known gives its `value-label`, or else its id. */
  get selectedLabels(): string[] {
    return this.#currentChoice.labels();
  }

  /** The form that it is a field of. */
  get form(): HTMLFormElement | null {
    return this.#field.internals.form;
  }

  /** The `<label>`s that are for it. */
  get labels(): NodeListOf<HTMLLabelElement> {
    return this.#field.internals.labels as NodeListOf<HTMLLabelElement>;
  }

  /** As on a native field. */
  get validity(): ValidityState {
    return this.#field.sync().validity;
  }

  /** As on a native field. */
  get validationMessage(): string {
    return this.#field.sync().validationMessage;
  }

  /** As on a native field. */
  get willValidate(): boolean {
    return this.#field.internals.willValidate;
  }

  /** By this a wizard knows that the items are yet to come. @internal */
  get itemCount(): number {
    return this.#currentChoice.itemCount;
  }

  /** Whether it, or a fieldset around it, is disabled. @internal */
  get isDisabled(): boolean {
    // The attribute follows the property only in the next update, and the callback follows that.
    const isByFieldset = (): boolean =>
      !this.hasAttribute('disabled') || !!this.closest('fieldset:disabled');
    return this.disabled || (this.#isFormDisabled && isByFieldset());
  }

  /** The choice, with every assignment so far applied. */
  get #currentChoice(): Choice {
    // Handing a dozen properties on costs less than tracking them.
    this.#assignments.invalidate();
    this.#assignments.flush();
    return this.#choice;
  }

  /** Focuses the input, and leaves the list closed. */
  override focus(options?: FocusOptions): void {
    // A formset focuses a new row's field before that has rendered.
    if (this.isConnected && this.renderRoot) this.performUpdate();
    this.#combobox.input.value?.focus(options);
  }

  /** Takes focus from the input, which closes the list. */
  override blur(): void {
    this.#combobox.input.value?.blur();
  }

  /** As on a native field. */
  checkValidity(): boolean {
    return this.#field.sync().checkValidity();
  }

  /** As on a native field. */
  reportValidity(): boolean {
    return this.#field.sync().reportValidity();
  }

  /** As on a native field. */
  setCustomValidity(message: string): void {
    if (this.#field.setCustomValidity(message)) this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    this.#combobox.close();
    this.#field.isEdited = false;
    this.#choice.declined = [];
    this.#assignments.assign('value', () => {
      const preselected = this.#list.picker.preselected().map(String);
      this.#assign([...readValue(this.#defaultValue, this.multiple), ...preselected]);
    });
    // The reset has emptied the input.
    this.requestUpdate();
  }

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    this.#field.useForm(form);
  }

  /** @internal */
  formStateRestoreCallback(saved: unknown): void {
    const chosen = this.#field.restore<{ ids: string[]; labels: string[]; declined?: string[] }>(
      saved,
    );
    if (chosen) {
      this.#choice.name(chosen.ids, chosen.labels);
      this.#choice.declined = chosen.declined ?? [];
      this.value = chosen.ids;
    }
    this.requestUpdate();
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.#isFormDisabled = isDisabled;
    this.requestUpdate();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (MIRRORED.includes(name) && old !== value) this.requestUpdate();
    // A formset that renames its rows' fields may be read in the same task.
    if (name === 'name' && this.hasUpdated) this.#field.sync();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (isServer) return;
    if (this.isDisabled) this.#combobox.close();
    // Finding a label searches the whole page, which a keystroke cannot afford.
    if (!this.#combobox.popup.isOpen || !this.#accessibleName) {
      this.#accessibleName = labelOfField(this);
    }
    this.#knownIds = this.#currentChoice.ids;
    this.#isLabelWaiting ||= changed.has('valueLabel');
    if (this.#isLabelWaiting) this.#errors.attempt('value-label', () => this.#takeValueLabel());
    this.#field.sync();
  }

  protected override firstUpdated(): void {
    if (this.autofocus && document.activeElement === document.body) this.focus();
  }

  protected override render(): TemplateResult {
    return html`<slot name="parts"></slot>`;
  }

  protected renderParts(): PartsBySlot {
    const isMarked = this.getAttribute('aria-invalid') === 'true';
    const parts = renderField({
      host: this,
      list: this.#list,
      choice: this.#choice,
      combobox: this.#combobox,
      errors: this.#errors,
      texts: this.#texts,
      name: this.#accessibleName,
      isInvalid: isMarked || (this.#field.isEdited && this.matches(':invalid')),
    });
    return { parts: [parts, this.#field.render()] };
  }

  #configureTree(): void {
    const { src, childrenSrc, loadChildren, source, endpoint, pageSize } = this;
    const { idKey, labelKey, childrenKey, leafKey, emptyMessage, unstyled } = this;
    this.#list.configure({
      ...{ src, childrenSrc, loadChildren, source, endpoint, pageSize },
      ...{ idKey, labelKey, childrenKey, leafKey, emptyMessage, unstyled },
      selection: this.multiple ? 'checkbox' : 'single',
      cascade: this.leavesOnly && this.cascade !== 'off' ? 'leaves' : this.cascade,
      // A test that looks a field up by its label should find only the input.
      label: this.#combobox.popup.isOpen ? this.#accessibleName : '',
    });
  }

  #assign(ids: readonly string[]): void {
    const before = this.#choice.ids;
    this.#choice.assign(ids);
    this.#knownIds = this.#choice.ids;
    if (this.#knownIds !== before) this.requestUpdate();
    this.#field.sync();
  }

  /** Ties `value-label` to the value of the moment, so that a later one does not take its name. */
  #takeValueLabel(): void {
    const { valueLabel } = this;
    // A draft or Back may have replaced the value that the server wrote the label for.
    const rendered = this.hasUpdated ? [] : readValue(this.#defaultValue, this.multiple);
    const ids = rendered.length > 0 ? rendered : this.#choice.assigned;
    this.#isLabelWaiting = !!valueLabel && ids.length === 0;
    if (valueLabel && ids.length > 0) this.#choice.name(ids, readLabels(valueLabel, ids));
  }

  /** A load changes the value too, when it brings the contents of a folder that a person ticked. */
  #noteUpdate(update: TreeUpdate): void {
    const { selection, transaction } = update;
    const { origin } = transaction;
    this.#choice.noteUpdate(update, this.#knownIds);
    if (selection && origin === 'user') this.#combobox.noteChoice();
    if (!selection || !(origin === 'user' || (origin === 'load' && this.#field.isEdited))) return;
    const [before, ids] = [this.#knownIds, this.#choice.ids];
    this.#knownIds = ids;
    this.#field.isEdited = true;
    this.#field.sync();
    this.requestUpdate();
    if (haveSameIds(before, ids)) return;
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #readField(): FieldState {
    const choice = this.#currentChoice;
    const { ids } = choice;
    // As a <select> does: one that is empty tells the server so, unless it is `multiple`.
    const submitted = this.multiple ? ids : [ids[0] ?? ''];
    const isMissing = this.required && ids.length === 0;
    const input = this.#combobox.input.value;
    return {
      name: this.name,
      submitAs: this.submitAs,
      values: { count: submitted.length, ids: submitted },
      basis: [ids, this.multiple],
      forBack: () => ({ ids, labels: choice.labels(SAVED_LABELS), declined: choice.declined }),
      isLarge: ids.length > MANY,
      missing: isMissing ? this.#texts.text('tree-select.required', {}, this.requiredMessage) : '',
      doubt: this.#combobox.isWaiting
        ? this.#list.tree.runtime.texts.text('tree.loading')
        : choice.doubt,
      tooMany: () => this.#list.tree.runtime.texts.text('tree.too-many-to-send'),
      anchor: input && this.contains(input) ? input : undefined,
    };
  }
}
