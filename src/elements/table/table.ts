import { property } from 'lit/decorators.js';
import { firstCopy } from '../../core/element/define.js';
import { Localizer } from '../../core/element/localizer.js';
import { parseJson } from '../../core/element/parse-json.js';
import { tableHooks } from '../../core/hooks/table.js';
import { treeHooks } from '../../core/hooks/tree.js';
import { CleatTree } from '../tree/tree.js';
import type {
  TreeAction,
  TreeItem,
  TreeSelectionMode,
  TreeSort,
  TreeWhere,
} from '../tree/types.js';
import type { AnyColumn } from '../tree/untyped-items.js';
import { fromMarkup, fromScript } from './actions.js';
import { editItems } from './commands/edit-cells.js';
import { exportCsv } from './commands/export-csv.js';
import { selectedOf } from './commands/selected.js';
import { setDefined, setView } from './commands/view.js';
import { addFeatures } from './features.js';
import type { TableHost, TableSettings } from './host.js';
import { tableMessages } from './messages.js';
import { actionsIn, columnsIn } from './read-children.js';
import { defineColumns, readList } from './state/columns.js';
import { hasFolders } from './state/shape.js';
import { TableState } from './state/table-state.js';
import { readView, viewOf } from './state/view.js';
import { makeFilterable } from './state/where.js';
import type { TableAction, TableColumn, TableEdit, TableSelected, TableView } from './types.js';
import { printStyles } from './view/print-styles.js';
import { layoutStyles, lookStyles } from './view/styles.js';

const HOOKS = { ...treeHooks, ...tableHooks };
const MARKUP = ':scope > :is(cleat-column, cleat-action)';

const fromJson = (name: string, given: unknown): unknown =>
  typeof given === 'string' ? parseJson(name, given) : given;

/**
 * A list of records with filters, totals, a selection of all that match, paste and export. It is a tree with more
 * features, and has all of the tree's properties, methods, events and hooks.
 *
 * @tag cleat-table
 * @fires {CustomEvent} cleat-view-change - The `view`. A person changed the search, a filter, the sort or the columns.
 * @fires {GuardEvent} cleat-before-action - `{ name, selected }`. Guards a `<cleat-action>`.
 * @fires {CustomEvent} cleat-action - `{ name, selected }`. The server has done a `<cleat-action>`.
 */
@firstCopy('cleat-table')
export class CleatTable<Item extends object = TreeItem> extends CleatTree<Item> {
  static override partStyles = [...CleatTree.partStyles, layoutStyles, lookStyles, printStyles];
  /** @internal */
  static override readonly defaultSelection: TreeSelectionMode = 'checkbox';

  protected override readonly hooks = HOOKS;
  readonly #host: TableHost = {
    tree: this.runtime,
    table: new TableState(),
    settings: this as unknown as TableSettings,
    texts: new Localizer(this, this.runtime.errors, tableMessages),
  };
  #assigned: readonly TableColumn[] | undefined;
  #inMarkup: readonly TableColumn[] = [];
  #posted: readonly TreeAction[] = [];
  #offered: { basis: unknown[]; actions: readonly TreeAction[] | undefined } | undefined;
  /** The children as they were last read. */
  #markup: string | undefined;
  #observer: MutationObserver | undefined;

  /** Adds the Export button. */
  @property({ type: Boolean, useDefault: true }) exportable = false;
  /** Keeps the columns' order, widths, hiding and pinning in `localStorage`, under this name. */
  @property() persist?: string;
  /** Keeps the search, the filters and the sorts in this parameter of the address. */
  @property({ attribute: 'url-param' }) urlParam?: string;
  /** Your own commands, in the toolbar and the menu. One needs `runAll` to act on rows that are not loaded. */
  declare actions?: readonly TableAction[];

  constructor() {
    super();
    const { state, features } = this.runtime;
    makeFilterable(state);
    addFeatures(this.#host, features);
  }

  /** The columns, in place of any `<cleat-column>` children. The attribute is JSON. */
  @property({ noAccessor: true })
  override get columns(): readonly (TableColumn<Item> & { label: string })[] {
    this.runtime.assignments.flush();
    return (this.#assigned ?? this.#inMarkup) as readonly (TableColumn<Item> & { label: string })[];
  }
  override set columns(columns: readonly (TableColumn<Item> | AnyColumn<Item>)[] | undefined) {
    if ((columns as unknown) === (columns == null ? this.#assigned : this.columns)) return;
    this.runtime.assignments.assign('columns', () => {
      const given = columns == null ? undefined : readList(columns);
      setDefined(this.#host, defineColumns(given ?? this.#inMarkup));
      this.#assigned = given;
    });
  }

  /** What the rows are sorted by, in order. `sort` is the first. The attribute is JSON. */
  @property({ noAccessor: true })
  get sorts(): TreeSort[] {
    return this.view.sorts;
  }
  set sorts(sorts: readonly TreeSort[] | null | undefined) {
    this.#assignView('sorts', () => ({ sorts: fromJson('sorts', sorts) ?? [] }));
  }

  /** The filters, by the key of their column: `{ in }`, `{ min, max }`, `{ contains }` or `{ empty }`. The attribute is JSON. */
  @property({ noAccessor: true })
  get where(): TreeWhere {
    return this.view.where;
  }
  set where(where: TreeWhere | null | undefined) {
    this.#assignView('where', () => ({ where: fromJson('where', where) ?? {} }));
  }

  /** The search, the filters, the sorts and the columns' layout, as plain JSON. A part that is left out is reset. */
  @property({ noAccessor: true })
  get view(): TableView {
    return viewOf(this.runtime.state);
  }
  set view(view: Partial<TableView> | null | undefined) {
    const none = { filter: '', where: {}, sorts: [], columns: [] };
    this.#assignView('view', () => ({
      ...none,
      ...readView(fromJson('view', view) ?? {}, this.#host.table.defined),
    }));
  }

  /** The selection: `{ ids }`, or for rows that are not all loaded `{ all, except, count, filter, where }`. */
  get selected(): TableSelected {
    return selectedOf(this.#host);
  }

  /** @internal */
  override get isFlat(): boolean {
    return this.flat || !hasFolders(this.runtime.state);
  }

  /** @internal */
  override get isLabelOptional(): boolean {
    return true;
  }

  /** @internal */
  override get offeredActions(): readonly TreeAction[] | undefined {
    // The tree's own constructor asks too.
    if (!(#offered in this)) return undefined;
    const { actions = [] } = this;
    const basis = [this.actions, this.#posted];
    if (!this.#offered?.basis.every((it, at) => it === basis[at])) {
      const own = Array.isArray(actions) && actions.map((it) => fromScript(this.#host, it));
      this.#offered = { basis, actions: own ? [...this.#posted, ...own] : actions };
    }
    return this.#offered!.actions;
  }

  /** Changes many cells as one edit, with one guard, one save and one undo. Resolves with `true` if it did. */
  editItems(edits: readonly TableEdit[]): Promise<boolean> {
    return editItems(this.#host, edits);
  }

  /** Resolves with a CSV file of every row that matches, in the order and the columns on show. */
  exportCsv(): Promise<Blob> {
    return exportCsv(this.#host);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer ??= new MutationObserver(() => this.#readChildren());
    this.#observer.observe(this, { childList: true });
    this.#readChildren();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.disconnect();
  }

  protected override willUpdate(): void {
    // The parser may have added children since, and they must be known before the first request.
    if (!this.hasUpdated && this.#observer) this.#readChildren();
    super.willUpdate();
  }

  #readChildren(): void {
    const children = [...this.querySelectorAll(MARKUP)];
    for (const child of children) this.#observer!.observe(child, { attributes: true });
    const markup = children.map((it) => it.outerHTML).join('');
    if (markup === this.#markup) return;
    this.#markup = markup;
    const { errors, assignments } = this.runtime;
    errors.attempt(
      'cleat-action',
      () => (this.#posted = actionsIn(this).map((it) => fromMarkup(this.#host, it))),
    );
    errors.attempt('cleat-column', () => {
      const columns = readList(columnsIn(this));
      const defined = defineColumns(columns);
      this.#inMarkup = columns;
      if (!this.#assigned) setDefined(this.#host, defined);
    });
    assignments.invalidate();
    this.requestUpdate();
  }

  #assignView(property: string, parts: () => unknown): void {
    this.runtime.assignments.assign(property, () =>
      setView(this.#host, readView(parts(), this.#host.table.defined), 'application'),
    );
  }
}
