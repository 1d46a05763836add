import type { ReactiveController } from 'lit';
import { adoptStyles } from '../../../core/element/adopt-styles.js';
import type { CleatElement } from '../../../core/element/cleat-element.js';
import { ErrorPart } from '../../../core/element/error-part.js';
import { emit } from '../../../core/element/events.js';
import { GuardedActions } from '../../../core/element/guarded-actions.js';
import { Localizer } from '../../../core/element/localizer.js';
import { UnsavedWorkController } from '../../../core/element/unsaved-work.js';
import { Loader } from '../loading/loader.js';
import { treeMessages, type TreeMessageKey } from '../messages.js';
import { Edits } from '../saving/edits.js';
import { dispatch } from '../state/dispatch.js';
import { sortUntil } from '../state/effects.js';
import type { Transaction, TreeUpdate } from '../state/transaction.js';
import { TreeState } from '../state/tree-state.js';
import type { TreeItemId, TreePageRequest } from '../types.js';
import { RowContent } from '../view/content.js';
import { RowFocus } from '../view/focus.js';
import { Viewport } from '../view/viewport.js';
import { Assignments } from './assignments.js';
import type { FeatureHost, MenuItem, RowListeners, TreeFeature } from './feature.js';
import { routeKey } from './keys.js';
import type { TreeSettings } from './settings.js';

/**
 * Connects the state, the view and the features. It applies each transaction and passes on the
 * update.
 */
export class TreeRuntime implements FeatureHost, ReactiveController {
  readonly features: TreeFeature[] = [];
  readonly settings: TreeSettings;
  readonly errors: ErrorPart;
  readonly texts: Localizer<TreeMessageKey>;
  readonly guards: GuardedActions;
  readonly assignments: Assignments;
  readonly viewport: Viewport;
  readonly focus: RowFocus;
  readonly content: RowContent;
  readonly loader: Loader;
  readonly edits: Edits;
  readonly #state = new TreeState();
  readonly #host: CleatElement;

  constructor(host: CleatElement, settings: TreeSettings) {
    this.#host = host;
    this.settings = settings;
    this.errors = new ErrorPart(host);
    this.texts = new Localizer(host, this.errors, treeMessages);
    this.guards = new GuardedActions(host, this.errors);
    this.assignments = new Assignments(host, this.errors, () => {
      for (const feature of this.features) feature.configure?.();
    });
    // Lit calls controllers in this order: rows are scrolled into place before they take focus.
    this.viewport = new Viewport(host, this);
    this.focus = new RowFocus(host, this);
    this.loader = new Loader(this, this.assignments);
    this.edits = new Edits(this);
    this.content = new RowContent(this);
    new UnsavedWorkController(host, this.edits);
    host.addController(this);
  }

  get state(): TreeState {
    this.assignments.flush();
    return this.#state;
  }

  get isEditing(): boolean {
    return this.edits.isUnderWay;
  }

  dispatch(transaction: Transaction): TreeUpdate {
    const update = dispatch(this.#state, transaction);
    // A sort is drawn when it begins and when it ends.
    if (!sortUntil.isIn(update) || !this.#state.order.hasWork) this.requestRender();
    this.viewport.update(update);
    for (const feature of this.features) feature.update?.(update);
    if (update.failure) this.errors.reportData(update.failure.source, update.failure.error);
    if (!transaction.isAssignment) for (const feature of this.features) feature.announce?.(update);
    return update;
  }

  emit(name: string, detail: unknown, cancelable = false): boolean {
    return emit(this.#host, name, detail, cancelable);
  }

  holdReady(reason?: string): () => void {
    return this.#host.holdReady(reason);
  }

  requestRender(): void {
    this.#host.requestUpdate();
  }

  async rendered(): Promise<void> {
    while (!(await this.#host.updateComplete));
  }

  menuItems(node: number): MenuItem[] {
    return this.features.flatMap((it) => it.menuItems?.(node) ?? []);
  }

  readReply(reply: unknown, request: TreePageRequest): unknown {
    return this.features.reduce((it, { readReply }) => readReply?.(it, request) ?? it, reply);
  }

  heldIds(): TreeItemId[] {
    return this.features.flatMap((it) => it.heldIds?.() ?? []);
  }

  hostConnected(): void {
    for (const { styles = [] } of this.features) adoptStyles(this.#host, styles);
  }

  /** Applies the assignments, before the view's controllers look at the state. */
  prepareRender(): void {
    // A change of source may have been waiting for a save.
    this.assignments.invalidate();
    this.assignments.flush();
  }

  hostUpdate(): void {
    for (const feature of this.features) feature.beforeRender?.();
  }

  hostUpdated(): void {
    for (const feature of this.features) feature.afterRender?.();
    this.focus.isRendering = false;
  }

  hostDisconnected(): void {
    for (const feature of this.features) feature.disconnected?.();
  }

  readonly onKeyDown = (event: KeyboardEvent): void => {
    // A tree in one of this one's rows keeps its keys.
    if ((event.composedPath()[0] as Element).closest('cleat-tree, cleat-table') !== this.#host)
      return;
    routeKey(this, this.features, event);
  };

  readonly onRowEvent = (event: Event): void => {
    const type = event.type as keyof RowListeners;
    this.features.some(({ listeners }) => listeners?.[type]?.(event as never));
  };
}
