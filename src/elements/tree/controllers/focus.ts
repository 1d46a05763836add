import type { ReactiveController } from 'lit';
import { NONE } from '../state/store.js';
import type { TreeContext } from './context.js';
import type { ViewportController } from './viewport.js';

/** The column of a row that has focus as a whole. */
export const WHOLE_ROW = -1;

/** Keeps the browser's focus on the state's focused row, and finds rows in the DOM. */
export class FocusController implements ReactiveController {
  /** In a tree grid, the cell that has focus. */
  column = WHOLE_ROW;
  /** Whether a render is moving nodes, so that a blur is not the user's doing. */
  isRendering = false;

  readonly #context: TreeContext;
  readonly #viewport: ViewportController;
  #isWanted = false;
  #focusedBefore: HTMLElement | undefined;

  constructor(context: TreeContext, viewport: ViewportController) {
    (this.#context = context).host.addController(this);
    this.#viewport = viewport;
  }

  /** What has focus, if it is in this tree. */
  get #active(): HTMLElement | undefined {
    const { host } = this.#context;
    const active = (host.getRootNode() as Document | ShadowRoot).activeElement;
    return active && host.contains(active) ? (active as HTMLElement) : undefined;
  }

  /** The element of a node's row, if it is in the DOM. */
  elementOf(node: number): HTMLElement | undefined {
    const id = String(this.#context.state.store.ids[node]);
    const elements = [...(this.#viewport.body.value?.children ?? [])] as HTMLElement[];
    return node === NONE ? undefined : elements.find(({ dataset }) => dataset.id === id);
  }

  /** The node of the row that an event came through. A nested tree's rows do not count. */
  nodeOf(event: Event): number {
    const path = event.composedPath() as HTMLElement[];
    const id = path[path.indexOf(this.#viewport.body.value!) - 1]?.dataset?.id;
    this.#context.updates.flush();
    const node = id === undefined ? NONE : this.#context.state.store.find(id);
    return this.#context.state.rows.isShown(node) ? node : NONE;
  }

  /** Gives the state's focused row the browser's focus after the next render, and shows it. */
  take({ scroll = true } = {}): void {
    const { host, state } = this.#context;
    this.#isWanted = true;
    if (scroll && state.tabStop !== NONE) this.#viewport.scrollTo(state.tabStop);
    host.requestUpdate();
  }

  /** Like `take`, but only if that takes focus from nothing outside the tree. */
  takeIfFree(): void {
    const isTyping = this.#active?.matches(
      ':not(button, [aria-level], [role^=tree], [role=gridcell])',
    );
    const isFree = this.#active ? !isTyping : document.activeElement === document.body;
    if (isFree) this.take();
  }

  /** Focuses the tab stop at once. */
  focusNow(options: FocusOptions = { preventScroll: true }): void {
    const row = this.elementOf(this.#context.state.tabStop);
    const cell = row?.querySelectorAll<HTMLElement>(':scope > [data-column]')[this.column];
    (cell ?? row ?? this.#viewport.box.value)?.focus(options);
  }

  readonly onFocusIn = (event: FocusEvent): void => {
    const { state, host } = this.#context;
    const target = event.target as HTMLElement;
    // A click on the scrollbar, or a form that reports the tree as invalid, focuses the box.
    if (target === this.#viewport.box.value && state.rows.count > 0) return this.focusNow();
    const node = this.nodeOf(event);
    if (node === NONE || this.isRendering) return;
    const row = this.elementOf(node);
    const column = [...(row?.children ?? [])].indexOf(target);
    this.column = target.role === 'gridcell' ? column : WHOLE_ROW;
    // A dialog that opens focuses a row, which must not undo a `reveal` made while it was closed.
    if (target.matches(':focus-visible') && !this.#viewport.isSeeking)
      this.#viewport.scrollTo(node);
    // A press focuses its row before the click, whose range may start from the row before.
    if (state.anchor === NONE) state.anchor = state.focus;
    state.focus = node;
    host.requestUpdate();
  };

  hostUpdate(): void {
    this.#focusedBefore = this.#context.host.isConnected ? this.#active : undefined;
    this.isRendering = true;
  }

  hostUpdated(): void {
    const before = this.#focusedBefore;
    const wasDropped = before && (before !== this.#active || before.matches(':disabled'));
    // The box holds focus only while it is empty, since the keys act on a row.
    if (this.#isWanted || (before && before === this.#viewport.box.value)) this.focusNow();
    // A row that Lit moved loses focus, though it is still there.
    else if (wasDropped && before.isConnected && !before.matches(':disabled')) {
      before.focus({ preventScroll: true });
    } else if (wasDropped) this.focusNow();
    this.#isWanted = this.isRendering = false;
    this.#focusedBefore = undefined;
  }
}
