import type { ReactiveController } from 'lit';
import { createRef } from 'lit/directives/ref.js';
import { clamp, ScrollMap, type ScrollPosition } from '../state/scroll-map.js';
import { NONE } from '../state/store.js';
import type { TreeItemId } from '../types.js';
import type { TreeContext } from './context.js';

/** Up to this many rows, all are in the DOM. */
const ALL_ROWS_LIMIT = 200;
/** Rows drawn beyond each edge, which a scroll shows before the next render. */
const OVERSCAN = 8;
/** A tree that is given no limit on its height must still not draw a million rows. */
const MAX_WINDOW = 1000;

/** A row to draw. `top` is set only in a window, where rows are placed one by one. */
export interface PlacedRow {
  node: number;
  row: number;
  top?: number;
}

/** Decides which rows are in the DOM and where, and owns the scroll position. */
export class ViewportController implements ReactiveController {
  /** The box that scrolls. */
  readonly box = createRef<HTMLElement>();
  /** What holds the rows. */
  readonly body = createRef<HTMLElement>();
  /** An empty box as high as a row, whatever unit the page gave that in. */
  readonly gauge = createRef<HTMLElement>();
  rowHeight = 32;

  readonly #context: TreeContext;
  #viewHeight = 416;
  #position: ScrollPosition = { offset: 0, scrollTop: 0 };
  /** The box's `scrollTop` when last seen. It is unknown while the box is hidden or detached. */
  #seenScrollTop: number | undefined;
  /** The rows that were last in view, which a change above them should not shift. */
  #landmarks: { id: TreeItemId; row: number }[] = [];
  #sought: TreeItemId | undefined;
  #observer: ResizeObserver | undefined;

  constructor(context: TreeContext) {
    (this.#context = context).host.addController(this);
  }

  get isWindowed(): boolean {
    return !this.#context.host.renderAll && this.#context.state.rows.count > ALL_ROWS_LIMIT;
  }

  get trackHeight(): number {
    return this.#map.trackHeight;
  }

  /** Whether a row is waiting to be brought into view. */
  get isSeeking(): boolean {
    return this.#sought !== undefined;
  }

  get rowsPerPage(): number {
    return Math.max(1, Math.floor(this.#viewHeight / this.rowHeight) - 1);
  }

  get #map(): ScrollMap {
    return new ScrollMap(this.#context.state.rows.count * this.rowHeight, this.#viewHeight);
  }

  hostConnected(): void {
    this.#observe();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    this.#seenScrollTop = undefined;
  }

  hostUpdated(): void {
    this.#observe();
    this.#syncWithLayout();
  }

  readonly onScroll = (): void => {
    if (this.#readScroll() && this.isWindowed) this.#context.host.requestUpdate();
    else if (!this.#context.host.isUpdatePending) this.#noteLandmarks();
  };

  /** Brings a row into view at the next render, or when the tree is next shown. */
  scrollTo(node: number): void {
    this.#sought = this.#context.state.store.ids[node];
    this.#context.host.requestUpdate();
  }

  /** Lets the rows shift under the view, for a change that reorders them. */
  releaseLandmarks(): void {
    this.#landmarks = [];
  }

  scrollToStart(): void {
    this.#readScroll();
    this.releaseLandmarks();
    this.#position = this.#map.at(0);
  }

  /** A row's top edge within the body. */
  topOf(row: number): number {
    const { offset, scrollTop } = this.#position;
    return clamp(row * this.rowHeight - offset + scrollTop, -this.trackHeight, this.trackHeight);
  }

  /** The row at a height on screen, with the fraction of it that lies above. */
  rowAt(clientY: number): number {
    this.#readScroll();
    const { offset, scrollTop } = this.#position;
    const y = clientY - this.body.value!.getBoundingClientRect().top;
    return (y + offset - scrollTop) / this.rowHeight;
  }

  /** The rows to draw, in order. Those of `pinned` are among them wherever the view is. */
  layOut(pinned: readonly number[]): PlacedRow[] {
    const { rows } = this.#context.state;
    this.#readScroll();
    this.#position = this.#settledPosition();
    this.#noteLandmarks();
    if (!this.isWindowed) return rows.slice(0, rows.count).map((node, row) => ({ node, row }));

    const [first, last] = this.#rowsInView();
    const start = Math.max(0, first - OVERSCAN);
    const placed = rows.slice(start, last + OVERSCAN).map((node, i) => ({ node, row: start + i }));
    for (const node of pinned) {
      if (!rows.isShown(node) || placed.some((other) => other.node === node)) continue;
      placed.push({ node, row: rows.rowOf(node) });
    }
    return placed.sort((a, b) => a.row - b.row).map((it) => ({ ...it, top: this.topOf(it.row) }));
  }

  #rowsInView(): [first: number, end: number] {
    const first = Math.floor(this.#position.offset / this.rowHeight);
    return [first, first + Math.min(MAX_WINDOW, Math.ceil(this.#viewHeight / this.rowHeight) + 1)];
  }

  #noteLandmarks(): void {
    const { rows, store } = this.#context.state;
    const [first, end] = this.#rowsInView();
    const nodes = this.#position.offset > 0 ? rows.slice(first, end) : [];
    this.#landmarks = nodes.map((node, i) => ({ id: store.ids[node], row: first + i }));
  }

  /** Follows the landmarks through a change, and then goes to the row that is sought. */
  #settledPosition(): ScrollPosition {
    const { rows, store } = this.#context.state;
    const rowOf = (id: TreeItemId | undefined): number => {
      const node = id === undefined ? NONE : store.find(id);
      return rows.isShown(node) ? rows.rowOf(node) : NONE;
    };
    let { offset } = this.#position;
    const landmark = offset > 0 && this.#landmarks.find(({ id }) => rowOf(id) !== NONE);
    if (landmark) offset += (rowOf(landmark.id) - landmark.row) * this.rowHeight;

    const top = rowOf(this.#sought) * this.rowHeight;
    if (top >= 0)
      offset = clamp(offset, Math.min(top, top + this.rowHeight - this.#viewHeight), top);
    return this.#map.settled(this.#position, offset);
  }

  /** Takes up a scroll by the user. Returns whether there was one. */
  #readScroll(): boolean {
    const box = this.box.value;
    if (this.#seenScrollTop === undefined || !box?.clientHeight) return false;
    const { scrollTop } = box;
    if (scrollTop === this.#seenScrollTop) return false;
    this.#seenScrollTop = scrollTop;
    this.#position = this.#map.scrolled(this.#position, scrollTop);
    return true;
  }

  /**
   * The observer's own notice leads to a render. So it starts once, and on a box that a scrollbar
   * leaves as it is, or the browser would report a loop.
   */
  #observe(): void {
    if (this.#observer || !this.box.value || !this.#context.host.isConnected) return;
    this.#observer = new ResizeObserver(() => this.#syncWithLayout());
    for (const { value } of [this.box, this.gauge]) {
      this.#observer.observe(value!, { box: 'border-box' });
    }
  }

  /** Measures the box, and puts its scrollbar where the position says. */
  #syncWithLayout(): void {
    const box = this.box.value;
    if (!box?.clientHeight) {
      this.#seenScrollTop = undefined;
      return;
    }
    const rowHeight = parseFloat(getComputedStyle(this.gauge.value!).height) || this.rowHeight;
    // What lies above the body is the sticky header.
    const viewHeight = box.clientHeight - this.body.value!.offsetTop;
    if (rowHeight !== this.rowHeight || viewHeight !== this.#viewHeight) {
      const offset = (this.#position.offset * rowHeight) / this.rowHeight;
      this.rowHeight = rowHeight;
      this.#viewHeight = viewHeight;
      this.#position = this.#map.settled(this.#position, offset);
      this.#seenScrollTop = undefined;
      if (this.isWindowed || this.#sought !== undefined) this.#context.host.requestUpdate();
    }
    if (this.#context.host.isUpdatePending) return;
    this.#sought = undefined;
    const { scrollTop } = this.#position;
    if (Math.abs((this.#seenScrollTop ?? Infinity) - scrollTop) >= 1) {
      box.scrollTo({ top: scrollTop, behavior: 'instant' });
      this.#seenScrollTop = box.scrollTop;
    }
  }
}
