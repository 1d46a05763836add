import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { treeHooks } from '../../../core/hooks/tree.js';
import { carriedWith, targetAtRow, type DropTarget } from '../state/drop-targets.js';
import { NONE, ROOT } from '../state/store.js';
import type { TreeItemId } from '../types.js';
import type { TreeContext } from './context.js';
import type { Expansion } from './expansion.js';
import type { Mover } from './move.js';
import type { ViewportController } from './viewport.js';

/** How far a pressed pointer goes before it drags, in pixels. */
const THRESHOLD = 5;
/** Within this many pixels of the top or the bottom, the list scrolls. */
const SCROLL_ZONE = 28;
/** How long the pointer rests before the list scrolls or a folder opens, in milliseconds. */
const SCROLL_DELAY = 250;
const OPEN_DELAY = 800;

interface Gesture {
  id: TreeItemId;
  start: PointerEvent;
  latest: PointerEvent;
  listeners: AbortController;
  /** Set once it has become a drag, with the revision of the state that they are from. */
  carried?: { nodes: number[]; revision: number };
  frame?: number;
  atEdgeSince?: number;
  overFolderSince?: number;
}

/** Dragging by pointer events, since native drag and drop fails on touch and under WebDriver. */
export class DragController implements ReactiveController {
  /** Whether the last press became a drag, so that its click means nothing. */
  didDrag = false;

  readonly #context: TreeContext;
  readonly #viewport: ViewportController;
  readonly #expansion: Expansion;
  readonly #mover: Mover;
  #gesture: Gesture | undefined;
  #target: DropTarget | undefined;

  constructor(
    context: TreeContext,
    viewport: ViewportController,
    expansion: Expansion,
    mover: Mover,
  ) {
    (this.#context = context).host.addController(this);
    this.#viewport = viewport;
    this.#expansion = expansion;
    this.#mover = mover;
  }

  /** The row that is held, which must stay in the DOM for a touch to go on. */
  get node(): number {
    return this.#gesture?.carried ? this.#context.state.store.find(this.#gesture.id) : NONE;
  }

  /** The folder that a drop would go into, or `NONE`. */
  get folder(): number {
    return this.#target && this.#target.line === undefined ? this.#target.parent : NONE;
  }

  hostDisconnected(): void {
    this.#end();
  }

  /** Follows a press on a row. A finger must use the handle, so that the list still scrolls. */
  press(start: PointerEvent, node: number): void {
    this.#end();
    const isOnHandle = (start.target as Element).closest(`.${treeHooks.dragHandle}`);
    if (start.button !== 0 || (start.pointerType === 'touch' && !isOnHandle)) return;
    const listeners = new AbortController();
    this.#gesture = { id: this.#context.state.store.ids[node], start, latest: start, listeners };
    const options = { signal: listeners.signal, capture: true };
    window.addEventListener('pointermove', (event) => this.#follow(event), options);
    window.addEventListener('pointerup', (event) => this.#release(event), options);
    window.addEventListener('pointercancel', () => this.#end(), options);
    // Chromium takes a quick drag for a fling, and would spend the next tap on stopping it.
    const active = { ...options, passive: false };
    window.addEventListener('touchmove', (event) => event.preventDefault(), active);
    window.addEventListener('keydown', (event) => this.#cancelOnEscape(event), options);
  }

  renderMarker(): TemplateResult | typeof nothing {
    if (this.#target?.line === undefined) return nothing;
    const { parent, line } = this.#target;
    const depth = this.#context.state.store.lineage(parent).length;
    const style = `top:${this.#viewport.topOf(line)}px;--_depth:${depth}`;
    const classes = this.#context.host.partClasses.dropMarker;
    return html`<div class=${classes} aria-hidden="true" .style=${style}></div>`;
  }

  /** The rows that are carried, found again if the data has changed during the drag. */
  #carried(gesture: Gesture): number[] {
    const { state } = this.#context;
    if (gesture.carried?.revision !== state.revision) {
      const node = state.store.find(gesture.id);
      const nodes = node === NONE ? [] : carriedWith(state, node);
      gesture.carried = { nodes, revision: state.revision };
    }
    return gesture.carried.nodes;
  }

  #follow(event: PointerEvent): void {
    const gesture = this.#gesture;
    if (gesture?.start.pointerId !== event.pointerId) return;
    gesture.latest = event;
    if (!gesture.carried) {
      const { clientX, clientY } = gesture.start;
      if (Math.hypot(event.clientX - clientX, event.clientY - clientY) < THRESHOLD) return;
      if (this.#carried(gesture).length === 0) return this.#end();
      this.didDrag = true;
      gesture.frame = requestAnimationFrame(this.#onFrame);
    }
    this.#aim(gesture);
  }

  #aim(gesture: Gesture): void {
    const { host, state } = this.#context;
    const { clientX: x, clientY: y } = gesture.latest;
    const { left, right, top, bottom } = this.#viewport.box.value!.getBoundingClientRect();
    const isOver = x >= left && x <= right && y >= top && y <= bottom;
    const carried = this.#carried(gesture);
    const aimed = isOver ? targetAtRow(state, carried, this.#viewport.rowAt(y)) : undefined;
    const target = this.#mover.allows(carried, aimed) ? aimed : undefined;
    if (JSON.stringify(target) === JSON.stringify(this.#target)) return;
    this.#target = target;
    gesture.overFolderSince = undefined;
    host.requestUpdate();
  }

  readonly #onFrame = (now: number): void => {
    const gesture = this.#gesture!;
    gesture.frame = requestAnimationFrame(this.#onFrame);
    const box = this.#viewport.box.value!;
    const { top, bottom } = box.getBoundingClientRect();
    const y = gesture.latest.clientY;
    const headerHeight = this.#viewport.body.value!.offsetTop;
    const pull =
      Math.min(0, y - top - headerHeight - SCROLL_ZONE) + Math.max(0, y - bottom + SCROLL_ZONE);
    gesture.atEdgeSince = pull ? (gesture.atEdgeSince ?? now) : undefined;
    if (now - (gesture.atEdgeSince ?? now) > SCROLL_DELAY) box.scrollTop += pull / 2;

    this.#aim(gesture);
    gesture.overFolderSince ??= now;
    if (this.folder > ROOT && now - gesture.overFolderSince > OPEN_DELAY) {
      gesture.overFolderSince = Infinity;
      void this.#expansion.expand([this.folder]);
    }
  };

  #release(event: PointerEvent): void {
    this.#follow(event);
    const gesture = this.#gesture;
    if (gesture?.start.pointerId !== event.pointerId) return;
    const target = this.#target;
    this.#end();
    if (!gesture.carried?.nodes.length) return;
    // A finger focuses nothing, and the view follows the focused row after a drop.
    const { state } = this.#context;
    const held = state.store.find(gesture.id);
    if (state.rows.isShown(held)) state.focus = held;
    void this.#mover.drop(gesture.carried.nodes, target);
  }

  #cancelOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.#gesture?.carried) return;
    event.preventDefault();
    event.stopPropagation();
    this.#end();
  }

  #end(): void {
    const gesture = this.#gesture;
    this.#gesture = this.#target = undefined;
    gesture?.listeners.abort();
    if (!gesture?.carried) return;
    cancelAnimationFrame(gesture.frame ?? 0);
    this.#context.host.requestUpdate();
  }
}
