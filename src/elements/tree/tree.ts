import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { firstCopy } from '../../core/element/define.js';
import { CleatElement } from '../../core/element/cleat-element.js';
import { JsonSource } from '../../core/saving/json-source.js';
import type { PartsBySlot } from '../../core/element/light-parts.js';
import type { Message } from '../../core/element/messages.js';
import { hostStyles } from '../../core/element/shared-styles.js';
import { treeHooks } from '../../core/hooks/tree.js';
import {
  assignColumns,
  assignExpandedIds,
  assignFilter,
  assignSelectedIds,
  assignSort,
} from './commands/assign.js';
import { choose } from './commands/choose.js';
import { create } from './commands/create.js';
import { cellFromScript, changeField, renameItem, startRename } from './commands/edit-cell.js';
import { stepHistory } from './commands/history.js';
import { moveItems } from './commands/move.js';
import { remove } from './commands/remove.js';
import { expand, reload, reveal } from './commands/show.js';
import { TREE_FEATURES } from './features.js';
import { formValue } from './features/form-value.js';
import type { FormField } from './runtime/form-field.js';
import { TreeRuntime } from './runtime/runtime.js';
import type { TreeSettings } from './runtime/settings.js';
import { parseValue, requireIds } from './state/arguments.js';
import { clearSelection } from './state/commands.js';
import * as data from './state/data-commands.js';
import { snapshot } from './state/echo.js';
import { clearHistory } from './state/effects.js';
import { NONE, ROOT } from './state/store.js';
import type { Command } from './state/transaction.js';
import type { TreeState } from './state/tree-state.js';
import type {
  TreeAction,
  TreeCascade,
  TreeChildLoader,
  TreeColumn,
  TreeContent,
  TreeFilter,
  TreeItem,
  TreeItemId,
  TreePosition,
  TreeSelectionMode,
  TreeSort,
  TreeSource,
  TreeSubmitAs,
} from './types.js';
import type { AnyColumn, AnyFunction, AnyItem } from './untyped-items.js';
import { layoutStyles, lookStyles, shadowStyles } from './view/styles.js';
import { vacantRowStyles } from './view/styles/vacant-row.js';
import { renderTree } from './view/tree-view.js';

/**
 * Shows nested data of any size as rows that people can select, create, edit, move and remove, with undo.
 *
 * @tag cleat-tree
 * @fires {CustomEvent} cleat-selection-change - `{ selectedIds }`. The selection changed, other than by an assignment.
 * @fires {CustomEvent} cleat-toggle - `{ ids, expanded }`. Folders were expanded or collapsed.
 * @fires {CustomEvent} cleat-activate - `{ id }`. Enter or a double click on a row.
 * @fires {CustomEvent} cleat-context-menu - `{ id, x, y }`. A right click or the menu key, and with `menu` a long press. Prevent it to suppress the menu.
 * @fires {CustomEvent} cleat-load - `{ id }`. A lazy folder's children arrived.
 * @fires {CustomEvent} cleat-filter - `{ text }`. A person changed the search.
 * @fires {CustomEvent} cleat-column-resize - `{ key, width }`. A person changed a column's width, in pixels.
 * @fires {GuardEvent} cleat-before-create - `{ item, parent, index }`. Guards a creation.
 * @fires {CustomEvent} cleat-create - `{ item, parent, index }`. An item was created.
 * @fires {GuardEvent} cleat-before-edit - `{ id, key, from, to }`. Guards a change to one field.
 * @fires {CustomEvent} cleat-edit - `{ id, key, from, to }`. A field was changed.
 * @fires {TreeRemoveEvent} cleat-before-remove - `{ ids, count }`. Guards a removal, and has `limitTo(ids, message)`.
 * @fires {CustomEvent} cleat-remove - `{ ids, count }`. The topmost ids that went, and how many items in all.
 * @fires {GuardEvent} cleat-before-rename - `{ id, from, to }`. Guards a renaming.
 * @fires {CustomEvent} cleat-rename - `{ id, from, to }`. An item was renamed.
 * @fires {GuardEvent} cleat-before-move - `{ ids, parent, index }`. Guards a move.
 * @fires {CustomEvent} cleat-move - `{ ids, parent, index }`. Items were moved.
 * @fires {GuardEvent} cleat-before-undo - `{ kind, ids, changes }`. Guards an undo.
 * @fires {CustomEvent} cleat-undo - `{ kind, ids, changes }`. An edit was undone.
 * @fires {GuardEvent} cleat-before-redo - `{ kind, ids, changes }`. Guards a redo.
 * @fires {CustomEvent} cleat-redo - `{ kind, ids, changes }`. An edit was redone.
 * @fires {TreeChangeEvent} cleat-before-items-change - `{ changes }`. Guards every edit, undo and redo, after its own guard, and has the save's `key`.
 * @fires {CustomEvent} cleat-items-change - `{ changes }`. Ends every edit, undo and redo.
 * @fires {CustomEvent} cleat-request-error - `{ outcome, status, url }`. A load or a save has failed.
 * @fires {GuardEvent} cleat-before-sort - `{ key, direction }`. Guards a click on a heading.
 * @fires {CustomEvent} cleat-sort - `{ key, direction }`. A heading changed the sort.
 * @cssprop [--cleat-tree-row-height=32px] - The height of every row.
 * @cssprop [--cleat-tree-max-height=416px] - The most height that the rows take, unless the tree has a `height`.
 * @cssprop [--cleat-tree-indent=20px] - How far each level is indented.
 * @cssprop --cleat-tree-mark - The background of text that the filter matched.
 */
@firstCopy('cleat-tree')
export class CleatTree<Item extends object = TreeItem> extends CleatElement<typeof treeHooks> {
  /** @internal */
  static formAssociated = true;
  static override styles = [hostStyles, shadowStyles];
  static override partStyles = [layoutStyles, lookStyles, vacantRowStyles];

  /** @internal */
  static readonly defaultSelection: TreeSelectionMode = 'multiple';

  protected readonly hooks = treeHooks;
  // Inside, items are plain records, whatever type the author has given them.
  readonly #tree = new TreeRuntime(this, this as unknown as TreeSettings);
  readonly #form = formValue(this.#tree, this);
  #loadChildren?: TreeChildLoader<Item>;
  #renderLabel?: (item: Item) => TreeContent;
  #isFormDisabled = false;
  #defaultValue: string | null = null;

  /** The tree's accessible name. */
  @property({ useDefault: true }) label = '';
  /** A URL to load `items` from, as JSON. */
  @property() src?: string;
  /** A server to load from page by page, and to save to. It takes the place of `items` and `src`. */
  @property({ attribute: false }) source?: TreeSource<Item>;
  /** A URL that serves as `source`, through `httpSource`. */
  @property() endpoint?: string;
  /** How many rows a source is asked for at a time. */
  @property({ attribute: 'page-size', type: Number, useDefault: true }) pageSize = 100;
  /** The field that holds an item's id. */
  @property({ attribute: 'id-key', useDefault: true }) idKey = 'id';
  /** The field that holds an item's label. */
  @property({ attribute: 'label-key', useDefault: true }) labelKey = 'label';
  /** The field that holds an item's children. */
  @property({ attribute: 'children-key', useDefault: true }) childrenKey = 'children';
  /** A field that is true for leaves. Any other item that has no children is then lazy. */
  @property({ attribute: 'leaf-key' }) leafKey?: string;
  /** A URL that gives a lazy item's children as JSON, such as `/nodes?node={id}`. */
  @property({ attribute: 'children-src' }) childrenSrc?: string;

  /**
   * How rows are selected.
   * @default 'multiple'
   */
  @property({ useDefault: true }) selection: TreeSelectionMode = (
    this.constructor as typeof CleatTree
  ).defaultSelection;
  /** Which checked ids are reported. With `off`, each box stands alone. */
  @property({ useDefault: true }) cascade: TreeCascade = 'all';
  /** Makes the tree a form field, which submits one entry for each selected id. */
  @property({ reflect: true, useDefault: true }) name = '';
  /** With `json`, a form submits all of the ids in one field, as an array. */
  @property({ attribute: 'submit-as', useDefault: true }) submitAs: TreeSubmitAs = 'auto';
  /** The form is invalid while nothing is selected. */
  @property({ type: Boolean, reflect: true, useDefault: true }) required = false;
  /** People cannot use it, and a form leaves it out. */
  @property({ type: Boolean, reflect: true, useDefault: true }) disabled = false;

  /** Adds the New button, the Insert key, Undo and Redo. */
  @property({ type: Boolean, useDefault: true }) creatable = false;
  /** Adds the Remove button, the Delete key, Undo and Redo. */
  @property({ type: Boolean, useDefault: true }) removable = false;
  /** Adds the Rename button, F2, Undo and Redo. */
  @property({ type: Boolean, useDefault: true }) renamable = false;
  /** Adds dragging, Alt+arrows, cut and paste, Undo and Redo. */
  @property({ type: Boolean, useDefault: true }) reorderable = false;
  /** Says whether a folder, or the top level as `null`, takes these items. */
  @property({ attribute: false }) canMove?: (
    ids: TreeItemId[],
    parent: TreeItemId | null,
  ) => boolean;
  /** How many edits can be undone. With 0 there is no Undo or Redo. */
  @property({ attribute: 'undo-limit', type: Number, useDefault: true }) undoLimit = 100;

  /** Your own commands, in the toolbar and the menu. */
  @property({ attribute: false }) actions?: readonly TreeAction[];
  /** Shows a context menu of the built-in commands and the `actions`. */
  @property({ type: Boolean, useDefault: true }) menu = false;
  /** Shows a folder, a file or the item's own `icon` before each label. */
  @property({ type: Boolean, useDefault: true }) icons = false;
  /** Makes it a list or a table, with no indent and no chevrons. */
  @property({ type: Boolean, useDefault: true }) flat = false;
  /** Shows a search box. */
  @property({ type: Boolean, useDefault: true }) filterable = false;
  /** Keeps every row in the DOM, however many there are. */
  @property({ attribute: 'render-all', type: Boolean, useDefault: true }) renderAll = false;

  /** The New button's text. */
  @property({ attribute: 'create-label' }) createLabel?: Message;
  /** The Remove button's text. */
  @property({ attribute: 'remove-label' }) removeLabel?: Message;
  /** The Rename button's text. */
  @property({ attribute: 'rename-label' }) renameLabel?: Message;
  /** The Undo button's text. */
  @property({ attribute: 'undo-label' }) undoLabel?: Message;
  /** The Redo button's text. */
  @property({ attribute: 'redo-label' }) redoLabel?: Message;
  /** The Retry button's text. */
  @property({ attribute: 'retry-label' }) retryLabel?: Message;
  /** The search box's name and placeholder. */
  @property({ attribute: 'filter-label' }) filterLabel?: Message;
  /** The status after a removal. `{0}` is how many items went. */
  @property({ attribute: 'removed-message' }) removedMessage?: Message;
  /** The status otherwise. `{0}` is how many are selected. */
  @property({ attribute: 'selected-message' }) selectedMessage?: Message;
  /** The status while `{0}` selected items are hidden. `{selected}` is the usual status. */
  @property({ attribute: 'out-of-sight-message' }) outOfSightMessage?: Message;
  /** What shows when there are no rows. */
  @property({ attribute: 'empty-message' }) emptyMessage?: Message;
  /** What shows while `src` or a source's first page loads. */
  @property({ attribute: 'loading-message' }) loadingMessage?: Message;
  /** The validation message of a `required` tree. */
  @property({ attribute: 'required-message' }) requiredMessage?: Message;

  constructor() {
    super();
    const tree = this.#tree;
    const [first, ...others] = TREE_FEATURES.map((feature) => feature(tree));
    // The form hears of a change after the loader, and before the page does.
    tree.features.push(first, this.#form, ...others);
    new JsonSource(this, tree.errors, {
      name: 'script',
      accept: (items) => tree.loader.assignItems(items, 'load'),
    });
    // A `<label>` clicks its field, but focuses only one that is focusable itself.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.focus());
  }

  /** Gives a lazy item's children when it is first expanded. */
  @property({ attribute: false })
  get loadChildren(): TreeChildLoader<Item> | undefined {
    return this.#loadChildren;
  }
  set loadChildren(load: TreeChildLoader<Item> | AnyFunction<Item> | undefined) {
    this.#loadChildren = load as TreeChildLoader<Item> | undefined;
  }

  /** Draws an item's label. One that returns a DOM node is called once for each row on show, until `items` is assigned. */
  @property({ attribute: false })
  get renderLabel(): ((item: Item) => TreeContent) | undefined {
    return this.#renderLabel;
  }
  set renderLabel(render: ((item: Item) => TreeContent) | AnyFunction<Item> | undefined) {
    this.#renderLabel = render as ((item: Item) => TreeContent) | undefined;
  }

  /** The roots, or one root. It returns what was assigned, and `snapshot()` what edits made of it. */
  @property({ noAccessor: true })
  get items(): readonly Item[] | Item {
    return this.#tree.loader.items as readonly Item[] | Item;
  }
  set items(items: readonly Item[] | Item | AnyItem<Item> | undefined) {
    this.#tree.loader.assignItems(items);
  }

  /** The selected ids, in tree order. */
  @property({ attribute: false, noAccessor: true })
  get selectedIds(): TreeItemId[] {
    return this.#state.selection.record.ids.slice();
  }
  set selectedIds(ids: Iterable<TreeItemId> | undefined) {
    this.#assign('selectedIds', (tree) =>
      assignSelectedIds(tree, requireIds(ids ?? [], 'selectedIds')),
    );
  }

  /** The selected ids as a form has them. It takes an array, `1,3` or a JSON array. */
  @property({ attribute: false, noAccessor: true })
  get value(): string[] {
    return this.#state.selection.record.ids.map(String);
  }
  set value(value: string | Iterable<TreeItemId> | undefined) {
    this.#assign('value', (tree) => assignSelectedIds(tree, parseValue(value ?? [])));
  }

  /** The selection to start from, which a form's reset restores: `1,3`, or a JSON array. */
  @property({ attribute: 'value', noAccessor: true })
  get defaultValue(): string | null {
    return this.#defaultValue;
  }
  set defaultValue(value: string | null | undefined) {
    if ((value ?? null) === this.#defaultValue) return;
    this.#defaultValue = value ?? null;
    this.value = value ?? [];
  }

  /** The ids of the expanded folders, in tree order. */
  @property({ attribute: false, noAccessor: true })
  get expandedIds(): TreeItemId[] {
    return this.#state.store.idsOf(data.expandedFolders(this.#state));
  }
  set expandedIds(ids: Iterable<TreeItemId> | undefined) {
    this.#assign('expandedIds', (tree) => assignExpandedIds(tree, ids ?? []));
  }

  /** Shows only the items that match a text or a predicate, with their ancestors. */
  @property({ noAccessor: true })
  get filter(): TreeFilter<Item> {
    return this.#state.search as TreeFilter<Item>;
  }
  set filter(filter: TreeFilter<Item> | AnyFunction<Item> | null | undefined) {
    this.#assign('filter', (tree) => assignFilter(tree, (filter ?? '') as TreeFilter));
  }

  /** Makes it a tree grid. The first column holds the tree. The attribute is JSON. */
  @property({ noAccessor: true })
  get columns(): readonly TreeColumn<Item>[] {
    return this.#state.columns as readonly TreeColumn<Item>[];
  }
  set columns(columns: readonly (TreeColumn<Item> | AnyColumn<Item>)[] | undefined) {
    this.#assign('columns', (tree) => assignColumns(tree, columns));
  }

  /** The order among siblings, or `null` for that of the data. The attribute is JSON. */
  @property({ noAccessor: true })
  get sort(): TreeSort | null {
    return this.#state.sort;
  }
  set sort(sort: TreeSort | null | undefined) {
    this.#assign('sort', (tree) => assignSort(tree, sort));
  }

  /** How many items are loaded. */
  get itemCount(): number {
    return this.#state.store.count;
  }

  /** How many items are neither collapsed nor filtered away. */
  get rowCount(): number {
    return this.#state.rows.count;
  }

  /** Whether there is an edit to undo. */
  get canUndo(): boolean {
    return !!this.#state.history.next('undo');
  }

  /** Whether there is an edit to redo. */
  get canRedo(): boolean {
    return !!this.#state.history.next('redo');
  }

  /** Whether an edit is open, waiting to be saved, or has failed. */
  get dirty(): boolean {
    const { edits } = this.#tree;
    return edits.editors.size > 0 || edits.isUnsaved;
  }

  /** The labels of `selectedIds`. An item that is not loaded gives its id. */
  get selectedLabels(): string[] {
    const { store } = this.#state;
    return this.value.map((id) => (store.find(id) === NONE ? id : store.label(store.find(id))));
  }

  /** The form that it is a field of. */
  get form(): HTMLFormElement | null {
    return this.field.internals.form;
  }

  /** The `<label>`s that are for it. */
  get labels(): NodeList {
    return this.field.internals.labels;
  }

  /** As on a native field. */
  get validity(): ValidityState {
    return this.field.sync().validity;
  }

  /** As on a native field. */
  get validationMessage(): string {
    return this.field.sync().validationMessage;
  }

  /** As on a native field. */
  get willValidate(): boolean {
    return this.field.internals.willValidate;
  }

  /** Whether it, or a fieldset around it, is disabled. @internal */
  get isDisabled(): boolean {
    return this.disabled || this.#isFormDisabled;
  }

  /** @internal */
  get isFlat(): boolean {
    return this.flat;
  }

  /** @internal */
  get isLabelOptional(): boolean {
    return false;
  }

  /** @internal */
  get offeredActions(): readonly TreeAction[] | undefined {
    return this.actions;
  }

  /** For an element that is built on a tree, and adds a feature to it. @internal */
  get runtime(): TreeRuntime {
    return this.#tree;
  }

  /** @internal */
  get field(): FormField {
    return this.#form.field;
  }

  get #state(): TreeState {
    return this.#tree.state;
  }

  /** The data as it now stands, in copies. */
  snapshot(): Item[] {
    return snapshot(this.#state.store) as Item[];
  }

  /** The item with this id. Its `children` are those that it came with. */
  getItem(id: TreeItemId): Item | undefined {
    const { store } = this.#state;
    return store.items[store.find(id)] as Item | undefined;
  }

  /** The item that holds this one: `null` at the top level, and `undefined` for an unknown id. */
  getParent(id: TreeItemId): Item | null | undefined {
    const { store } = this.#state;
    const node = store.find(id);
    if (node === NONE) return undefined;
    return store.parent[node] === ROOT ? null : (store.items[store.parent[node]] as Item);
  }

  /** Expands a folder. Resolves once any load is done. */
  async expand(id: TreeItemId): Promise<void> {
    await expand(this.#tree, [this.#nodeOf(id)], 'application');
  }

  /** Collapses a folder. */
  collapse(id: TreeItemId): void {
    this.#run({ close: [this.#nodeOf(id)] });
  }

  /** Expands every folder that is loaded. */
  expandAll(): void {
    this.#run(data.expandAll(this.#state));
  }

  /** Collapses every folder. */
  collapseAll(): void {
    this.#run({ close: data.expandedFolders(this.#state) });
  }

  /** Asks for a folder's children again, or with no id for the top level of a source or `src`. */
  async reload(id?: TreeItemId | null): Promise<void> {
    await reload(this.#tree, id ?? null);
  }

  /** Expands an item's ancestors, scrolls to it, and resolves with its row. A path loads its way there. */
  async reveal(target: TreeItemId | readonly TreeItemId[]): Promise<HTMLElement> {
    const release = this.holdReady();
    try {
      return await reveal(this.#tree, target);
    } finally {
      release();
    }
  }

  /** Selects every row, or with boxes every item. Under a filter, only the matches. */
  selectAll(): void {
    choose(this.#tree, { type: 'all' }, 'application');
  }

  /** Selects nothing. */
  clearSelection(): void {
    this.#run(clearSelection());
  }

  /** Removes the selected items and their descendants. Guarded: resolves with `true` if it did. */
  removeSelected(): Promise<boolean> {
    return remove(this.#tree, 'selection', 'application');
  }

  /** Removes items and their descendants. Guarded. */
  async removeItems(ids: Iterable<TreeItemId>): Promise<boolean> {
    return remove(this.#tree, this.#nodesOf(ids, 'removeItems()'), 'application');
  }

  /** Adds an item as a person would: guarded, saved and undone. Without an id it gets a temporary one. */
  async createItem(item: Partial<Item> | TreeItem, position: TreePosition = {}): Promise<boolean> {
    return create(this.#tree, item, position);
  }

  /** Changes one field as a person would: guarded, saved and undone. */
  async editItem(id: TreeItemId, key: string, value: unknown): Promise<boolean> {
    return changeField(this.#tree, cellFromScript(this.#tree, id, key, value), 'application');
  }

  /** Changes an item's label. Guarded. */
  async renameItem(id: TreeItemId, label: string): Promise<boolean> {
    return renameItem(this.#tree, this.#nodeOf(id), label);
  }

  /** Opens the editor on an item. */
  startRename(id: TreeItemId): void {
    startRename(this.#tree, this.#nodeOf(id), 'application');
  }

  /** Moves items. `index` counts with them taken out. Guarded. */
  async moveItems(ids: Iterable<TreeItemId>, position: TreePosition): Promise<boolean> {
    return moveItems(this.#tree, this.#nodesOf(ids, 'moveItems()'), position, 'application');
  }

  /** Undoes the last edit. Guarded. */
  undo(): Promise<boolean> {
    return stepHistory(this.#tree, 'undo', 'application');
  }

  /** Makes the last undone edit again. Guarded. */
  redo(): Promise<boolean> {
    return stepHistory(this.#tree, 'redo', 'application');
  }

  /** Forgets what could be undone and redone. */
  clearHistory(): void {
    this.#run({ effects: [clearHistory.of()] });
  }

  /** Adds items for the application: unguarded, and not undone. */
  insertItems(items: readonly Item[] | Item | AnyItem<Item>, position: TreePosition = {}): void {
    this.#run(data.insertItems(this.#state, items, position));
  }

  /** Changes an item's fields for the application: unguarded, and not undone. */
  updateItem(id: TreeItemId, patch: Partial<Item> | TreeItem | AnyItem<Item>): void {
    this.#run(data.updateItem(this.#state, this.#nodeOf(id), patch));
  }

  /** Takes items out for the application: unguarded, and not undone. */
  discardItems(ids: Iterable<TreeItemId>): void {
    this.#run(data.discardItems(this.#state, this.#nodesOf(ids, 'discardItems()')));
  }

  /** @internal */
  renderNow(): void {
    this.requestUpdate();
    if (this.hasUpdated) this.performUpdate();
  }

  /** Focuses the row that last had focus, or else the first selected row, or else the first. */
  override focus(options: FocusOptions = {}): void {
    this.#tree.focus.enter(options);
  }

  /** As on a native field. */
  checkValidity(): boolean {
    return this.field.sync().checkValidity();
  }

  /** As on a native field. */
  reportValidity(): boolean {
    return this.field.sync().reportValidity();
  }

  /** As on a native field. */
  setCustomValidity(message: string): void {
    this.field.setCustomValidity(message);
  }

  /** @internal */
  formResetCallback(): void {
    this.#tree.guards.abort();
    this.#form.reset();
  }

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    this.field.useForm(form);
  }

  /** @internal */
  formStateRestoreCallback(saved: unknown): void {
    this.#form.restore(saved);
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.#isFormDisabled = isDisabled;
    this.requestUpdate();
  }

  override requestUpdate(...args: Parameters<CleatElement['requestUpdate']>): void {
    // The base class sets its own properties before this one's fields exist.
    if (args[0] !== undefined && #tree in this) this.#tree.assignments.invalidate();
    super.requestUpdate(...args);
  }

  protected override willUpdate(): void {
    this.#tree.prepareRender();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    // How many rows fit shows only once they are drawn. Focus and the features wait for those rows.
    while (this.#tree.viewport.measure() && !this.isUpdatePending) {
      this.requestUpdate();
      this.#tree.hostUpdate();
      super.update(changed);
    }
  }

  protected override render(): TemplateResult {
    return html`<slot name="parts"></slot>`;
  }

  protected renderParts(): PartsBySlot {
    const labelText = [...this.labels].map((label) => label.textContent?.trim()).join(' ');
    return { parts: [renderTree(this.#tree, labelText), this.field.render()] };
  }

  #assign(property: string, apply: (tree: TreeRuntime) => void): void {
    this.#tree.assignments.assign(property, () => apply(this.#tree));
  }

  #run(command: Command): void {
    this.#tree.dispatch({ origin: 'application', ...command });
  }

  #nodeOf(id: TreeItemId): number {
    return this.#state.store.require(id);
  }

  #nodesOf(ids: unknown, place: string): number[] {
    return this.#state.store.requireAll(requireIds(ids, place));
  }
}
