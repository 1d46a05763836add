import type { ReactiveController, ReactiveElement } from 'lit';
import { treeHooks } from '../../../core/hooks/tree.js';
import type { TreeCore } from '../runtime/core.js';
import { NONE } from '../state/store.js';
import type { Viewport } from './viewport.js';
import type { AwaitedRow } from './early-keys.js';

/** The column of a row that has focus as a whole. */
export const WHOLE_ROW = -1;

/** What a row may hold that takes its own clicks. */
const CONTROLS =
  'a[href],button,input,select,textarea,label,summary,[contenteditable],dialog,[popover],cleat-tree,cleat-table';

type Tree = TreeCore & { readonly viewport: Viewport };

/** Keeps the browser's focus on the state's focused row, and finds rows in the DOM. */
export class RowFocus implements ReactiveController {
  /** In a tree grid, the cell that has focus. */
  column = WHOLE_ROW;
  /** Whether the focused row takes the browser's focus after the next render. */
  isWanted = false;
  /** Whether a render is moving nodes or the focus, so that this is not the user's doing. */
  isRendering = false;
  /** Whether the browser's focus stays elsewhere, as it does in a combobox's field. */
  isVirtual = false;
  /** Whether the person's focus is in the tree. It stays so while a render or another window has it. */
  isWithin = false;
  /** The row that a key has asked for, while its page is loading. */
  awaited: AwaitedRow | undefined;

  readonly #host: ReactiveElement;
  readonly #tree: Tree;
  #focusedBefore: HTMLElement | undefined;

  constructor(host: ReactiveElement, tree: Tree) {
    (this.#host = host).addController(this);
    this.#tree = tree;
    host.addEventListener('focusin', () => (this.isWithin = true));
    host.addEventListener('focusout', ({ relatedTarget }) => {
      if (this.isRendering || this.#active || host.contains(relatedTarget as Node | null)) return;
      this.isWithin = false;
      if (tree.state.store.held.size > 0) host.requestUpdate();
    });
  }

  /** Whether a field or a link in the tree has focus. */
  get isInField(): boolean {
    return !!this.#active?.matches(
      `:not(button, .${treeHooks.row}, .${treeHooks.viewport}, [role=gridcell])`,
    );
  }

  /** What has focus, if it is in this tree. */
  get #active(): HTMLElement | undefined {
    const active = (this.#host.getRootNode() as Document | ShadowRoot).activeElement;
    return active && this.#host.contains(active) ? (active as HTMLElement) : undefined;
  }

  /** The element of a node's row, if it is in the DOM. */
  elementOf(node: number): HTMLElement | undefined {
    if (node === NONE) return undefined;
    const id = String(this.#tree.state.store.ids[node]);
    const elements = [...(this.#tree.viewport.body.value?.children ?? [])] as HTMLElement[];
    return elements.find(({ dataset }) => dataset.id === id);
  }

  /** The node of the row that an event came through. A nested tree's rows do not count. */
  nodeOf(event: Event): number {
    const { state, viewport } = this.#tree;
    const path = event.composedPath() as HTMLElement[];
    const id = path[path.indexOf(viewport.body.value!) - 1]?.dataset?.id;
    const node = id === undefined ? NONE : state.store.find(id);
    return state.rows.isShown(node) ? node : NONE;
  }

  /**
   * The row that was clicked or pressed, or `NONE` if the event was for a control inside the row.
   */
  rowHitBy(event: Event): number {
    const path = event.composedPath() as Element[];
    const inside = path.slice(0, path.indexOf(event.currentTarget as Element));
    // A field named `matches` hides the method of its form.
    const isControl = (it: Element): boolean =>
      it instanceof Element && Element.prototype.matches.call(it, CONTROLS);
    return this.#tree.settings.isDisabled || inside.some(isControl) ? NONE : this.nodeOf(event);
  }

  /** Gives the state's focused row the browser's focus after the next render, and shows it. */
  take({ scroll = true } = {}): void {
    const { state, viewport } = this.#tree;
    this.isWanted = true;
    if (scroll && state.tabStop !== NONE) viewport.scrollTo(state.tabStop);
    this.#host.requestUpdate();
  }

  /** Like `take`, but not while a field in the tree, or anything outside it, has focus. */
  takeIfFree(): void {
    const isFree = this.#active ? !this.isInField : document.activeElement === document.body;
    if (isFree) this.take();
  }

  /** Focuses the tab stop at once, and again after a render that is pending. */
  enter(options: FocusOptions = {}): void {
    this.#focusNow(options);
    if (this.#host.isUpdatePending) this.take({ scroll: !options.preventScroll });
  }

  onFocusIn(event: FocusEvent): void {
    const { state, viewport } = this.#tree;
    const target = event.target as HTMLElement;
    // A click on the scrollbar, or a form that reports the tree as invalid, focuses the box.
    if (target === viewport.box.value && state.rows.count > 0) return this.#focusNow();
    const node = this.nodeOf(event);
    if (node === NONE || this.isRendering) return;
    const column = Number(target.getAttribute('aria-colindex')) - 1;
    if (!target.matches(`.${treeHooks.editor}`))
      this.column = target.role === 'gridcell' ? column : WHOLE_ROW;
    // A dialog that opens focuses a row, which must not undo a `reveal` made while it was closed.
    if (target.matches(':focus-visible') && !viewport.isSeeking) viewport.scrollTo(node);
    // A press focuses its row before the click, so keep the old focus as the start of a Shift+click
    // range.
    const anchor = state.anchor === NONE ? state.focus : state.anchor;
    this.#tree.dispatch({ origin: 'user', focus: node, anchor });
  }

  hostUpdate(): void {
    this.#focusedBefore = this.#host.isConnected ? this.#active : undefined;
    this.isRendering = true;
  }

  hostUpdated(): void {
    const { viewport } = this.#tree;
    const before = this.#focusedBefore;
    const wasDropped = before && (before !== this.#active || before.matches(':disabled'));
    // A field that has gone leaves its caret on the row, where Orca would move without a word.
    if (
      before?.localName === 'input' &&
      !before.isConnected &&
      document.activeElement === document.body
    )
      getSelection()?.removeAllRanges();
    // The box holds focus only while it is empty, since the keys act on a row.
    if (this.isWanted || (before && before === viewport.box.value)) this.#focusNow();
    // A row that Lit moved loses focus, though it is still there.
    else if (wasDropped && before.isConnected && !before.matches(':disabled')) {
      before.focus({ preventScroll: true });
    } else if (wasDropped) this.#focusNow();
    if (this.isWanted && this.#active?.role === 'gridcell') viewport.showCell(this.#active);
    this.isWanted = false;
    this.#focusedBefore = undefined;
  }

  #focusNow(options: FocusOptions = { preventScroll: true }): void {
    if (this.isVirtual) return;
    const { state, viewport } = this.#tree;
    const row = this.elementOf(state.tabStop);
    const cell = row?.querySelector<HTMLElement>(`:scope > [aria-colindex="${this.column + 1}"]`);
    (cell ?? row ?? viewport.box.value)?.focus(options);
  }
}
