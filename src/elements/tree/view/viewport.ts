import type { ReactiveController, ReactiveElement } from 'lit';
import { createRef } from 'lit/directives/ref.js';
import { sizeObserver } from '../../../services/dom/platform.js';
import type { TreeCore } from '../runtime/core.js';
import { setSearch } from '../state/effects.js';
import { clamp, ScrollMap, type ScrollPosition } from '../state/scroll-map.js';
import { NONE } from '../state/store.js';
import type { TreeUpdate } from '../state/transaction.js';
import type { TreeItemId } from '../types.js';

/** Up to this many rows, all are in the DOM. */
const ALL_ROWS_LIMIT = 200;
/** With `render-all`, a server is asked for up to this many. */
const ALL_LOADED_LIMIT = 10_000;
/** Rows drawn beyond each edge, which a scroll shows before the next render. */
const OVERSCAN = 8;
/** A tree that is given no limit on its height must still not draw a million rows. */
const MAX_WINDOW = 1000;

let lastId = 0;

/** A row to draw. `top` is set only in a window, where rows are placed one by one. */
export interface PlacedRow {
  node: number;
  row: number;
  top?: number;
}

/**
 * Whether the box can be measured. It cannot while hidden, or in print, where it grows to fit its
 * rows.
 */
function isOnScreen(box: HTMLElement | undefined): box is HTMLElement {
  return !!box?.clientHeight && !matchMedia('print').matches;
}

/** Decides which rows are in the DOM and where, and owns the scroll position. */
export class Viewport implements ReactiveController {
  /** Starts the ids of its parts. */
  readonly id = `cleat-tree-${++lastId}`;
  /** The box that scrolls. */
  readonly box = createRef<HTMLElement>();
  /** What holds the rows. */
  readonly body = createRef<HTMLElement>();
  /** An empty box as high as a row, whatever unit the page gave that in. */
  readonly gauge = createRef<HTMLElement>();
  /** What holds the messages below the rows. */
  readonly messages = createRef<HTMLElement>();
  rowHeight = 32;
  /** The rows to draw for a printer, in place of those in view. */
  printed: [start: number, end: number] | undefined;

  readonly #host: ReactiveElement;
  readonly #tree: TreeCore;
  #viewHeight = 416;
  #position: ScrollPosition = { offset: 0, scrollTop: 0 };
  /** The box's `scrollTop` when last seen. It is unknown while the box is hidden or detached. */
  #seenScrollTop: number | undefined;
  /** The rows that were last in view, which a change above them should not shift. */
  #scrollAnchors: { id: TreeItemId; row: number }[] = [];
  /** During a new sort, all rows shift under the view. */
  #isReordering = false;
  /** Gives the row that is waiting to be brought into view, or `NONE`. */
  #sought: (() => number) | undefined;
  /** The box, if it was on screen when last measured. */
  #measuredBox: HTMLElement | undefined;
  #observer: ResizeObserver | undefined;

  constructor(host: ReactiveElement, tree: TreeCore) {
    (this.#host = host).addController(this);
    this.#tree = tree;
  }

  /** The box, unless a framework has just taken it out of the tree. */
  get attachedBox(): HTMLElement | undefined {
    const box = this.box.value;
    return box?.isConnected && this.#host.contains(box) ? box : undefined;
  }

  /** How large the tree is drawn, where a transform or a zoom around it scales it. */
  get scale(): number {
    return this.gauge.value!.getBoundingClientRect().height / this.rowHeight || 1;
  }

  get isWindowed(): boolean {
    const { rows, store } = this.#tree.state;
    if (!this.#tree.settings.renderAll) return rows.count > ALL_ROWS_LIMIT;
    return !!store.paging && rows.count > ALL_LOADED_LIMIT;
  }

  get trackHeight(): number {
    return this.#map.trackHeight;
  }

  /** Whether a row is waiting to be brought into view. */
  get isSeeking(): boolean {
    return this.#sought !== undefined;
  }

  /** The first row in view. */
  get topRow(): number {
    return this.#rowsInView()[0];
  }

  get rowsPerPage(): number {
    return Math.max(1, Math.floor(this.#viewHeight / this.rowHeight) - 1);
  }

  get #map(): ScrollMap {
    return new ScrollMap(this.#tree.state.rows.count * this.rowHeight, this.#viewHeight);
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
    this.#placeScrollbar();
  }

  onScroll(): void {
    if (this.#readScroll() && this.isWindowed) this.#host.requestUpdate();
    else if (!this.#host.isUpdatePending) this.#noteScrollAnchors();
  }

  /** Brings a row into view at the next render, or when the tree is next shown. */
  scrollTo(node: number): void {
    const id = this.#tree.state.store.ids[node];
    this.scrollToRow(() => this.#rowOf(id));
  }

  /** Like `scrollTo`, for a row that may have no item. */
  scrollToRow(findRow: () => number): void {
    this.#sought = findRow;
    this.#host.requestUpdate();
  }

  /** Shows the rows from this one on at the next render, or the first ones as for new results. */
  toTop(row = 0): void {
    this.#readScroll();
    this.#scrollAnchors = [];
    this.#position = this.#map.at(row * this.rowHeight);
  }

  /** Scrolls sideways until a cell can be seen. */
  showCell(cell: Element): void {
    const box = this.box.value!;
    const { scale } = this;
    const { left, right } = cell.getBoundingClientRect();
    const start = box.getBoundingClientRect().left + box.clientLeft * scale;
    // Pinned columns cover the edges.
    const { scrollPaddingLeft, scrollPaddingRight } = getComputedStyle(box);
    const covered = (padding: string): number =>
      cell.hasAttribute('data-pinned') ? 0 : (parseFloat(padding) || 0) * scale;
    const pastLeft = left - start - covered(scrollPaddingLeft);
    const pastRight = right - start - box.clientWidth * scale + covered(scrollPaddingRight);
    // A cell that is wider than the box shows its beginning.
    const isTooWide = pastLeft < pastRight;
    const beginning = cell.matches(':dir(rtl)') ? pastRight : pastLeft;
    const distance = isTooWide ? beginning : clamp(0, pastRight, pastLeft);
    box.scrollBy({ left: distance / scale, behavior: 'instant' });
  }

  /** Keeps the same rows in view through a change, unless the change moves those rows. */
  update(update: TreeUpdate): void {
    const { origin, steps = [] } = update.transaction;
    const filter = setSearch.valueIn(update)?.found?.filter;
    const { store, order } = this.#tree.state;
    // A parent that renders often may pass a new function each time, and must not reset the view.
    if (filter && !filter.isPredicate) this.toTop();
    if (update.isResorted) this.#isReordering = true;
    if (this.#scrollAnchors.length === 0) return;
    for (const step of steps) {
      const edit = step.type === 'edit' ? step.edit : undefined;
      if (edit?.kind === 'move' && origin === 'user') this.#scrollAnchors = [];
      const changed = order.ordering && (step.type === 'patch' ? [step] : edit?.patches);
      const moved = changed ?? (edit?.kind === 'move' ? edit.placements : []);
      if (moved.length === 0) continue;
      const nodes = new Set(moved.map(({ node }) => node));
      this.#scrollAnchors = this.#scrollAnchors.filter(
        ({ id }) => !store.lineage(store.find(id)).some((node) => nodes.has(node)),
      );
    }
  }

  /** A row's top edge within the body. */
  topOf(row: number): number {
    const { offset, scrollTop } = this.#position;
    return clamp(row * this.rowHeight - offset + scrollTop, -this.trackHeight, this.trackHeight);
  }

  /** The row number at a `clientY`. Its fraction says how far down the row that is. */
  rowAt(clientY: number): number {
    this.#readScroll();
    const { offset, scrollTop } = this.#position;
    const y = (clientY - this.body.value!.getBoundingClientRect().top) / this.scale;
    return (y + offset - scrollTop) / this.rowHeight;
  }

  /** Settles the scroll position, and gives the rows that the next render draws. */
  settle(): [start: number, end: number] {
    const { rows, order } = this.#tree.state;
    this.#readScroll();
    if (this.#isReordering) this.#scrollAnchors = [];
    this.#isReordering &&= order.hasWork;
    this.#position = this.#settledPosition();
    this.#noteScrollAnchors();
    if (!this.isWindowed) return [0, rows.count];
    const [first, last] = this.#rowsInView();
    return [Math.max(0, first - OVERSCAN), last + OVERSCAN];
  }

  /** The rows to draw, in order. Those of `pinned` are among them wherever the view is. */
  layOut(pinned: readonly number[]): PlacedRow[] {
    const { rows } = this.#tree.state;
    const [start, end] = this.printed ?? this.settle();
    const placed = rows.slice(start, end).map((node, i) => ({ node, row: start + i }));
    if (!this.isWindowed) return placed;

    const others = pinned
      .filter((node) => !this.printed && rows.isShown(node))
      .map((node) => ({ node, row: rows.rowOf(node) }));
    for (const other of [...others, { node: NONE, row: rows.draftRow }]) {
      if (other.row !== NONE && !placed.some(({ row }) => row === other.row)) placed.push(other);
    }
    return placed.sort((a, b) => a.row - b.row).map((it) => ({ ...it, top: this.topOf(it.row) }));
  }

  /** Whether a row is in view. If all rows are drawn, this is not tracked and every row counts. */
  isInView(row: number): boolean {
    const [first, end] = this.#rowsInView();
    return this.isWindowed
      ? row >= first + Number(this.#position.offset % this.rowHeight > 0) && row < end - 1
      : row >= 0;
  }

  #rowOf(id: TreeItemId): number {
    const { rows, store } = this.#tree.state;
    const node = store.find(id);
    return rows.isShown(node) ? rows.rowOf(node) : NONE;
  }

  #rowsInView(): [first: number, end: number] {
    const first = Math.floor(this.#position.offset / this.rowHeight);
    return [first, first + Math.min(MAX_WINDOW, Math.ceil(this.#viewHeight / this.rowHeight) + 1)];
  }

  #noteScrollAnchors(): void {
    const { rows, store } = this.#tree.state;
    const [first, end] = this.#rowsInView();
    const nodes = this.#position.offset > 0 ? rows.slice(first, end) : [];
    this.#scrollAnchors = nodes.flatMap((node, i) =>
      node === NONE ? [] : { id: store.ids[node], row: first + i },
    );
  }

  /** Follows the scroll anchors through a change, and then goes to the row that is sought. */
  #settledPosition(): ScrollPosition {
    let { offset } = this.#position;
    const anchor = offset > 0 && this.#scrollAnchors.find(({ id }) => this.#rowOf(id) !== NONE);
    if (anchor) offset += (this.#rowOf(anchor.id) - anchor.row) * this.rowHeight;

    const top = (this.#sought?.() ?? NONE) * this.rowHeight;
    if (top >= 0)
      offset = clamp(offset, Math.min(top, top + this.rowHeight - this.#viewHeight), top);
    return this.#map.settled(this.#position, offset);
  }

  /** Reads a scroll by the user. Returns whether there was one. */
  #readScroll(): boolean {
    const box = this.box.value;
    if (this.#seenScrollTop === undefined || !isOnScreen(box)) return false;
    const { scrollTop } = box;
    if (scrollTop === this.#seenScrollTop) return false;
    this.#seenScrollTop = scrollTop;
    this.#position = this.#map.scrolled(this.#position, scrollTop);
    return true;
  }

  /**
   * The observer's callback causes a render. To avoid the browser's loop error, it starts only
   * once, and watches the border box, which a scrollbar does not resize.
   */
  #observe(): void {
    if (this.#observer || !this.box.value || !this.#host.isConnected) return;
    this.#observer = sizeObserver(() => {
      if (this.measure()) this.#host.requestUpdate();
      this.#placeScrollbar();
    });
    for (const { value } of [this.box, this.gauge]) {
      this.#observer?.observe(value!, { box: 'border-box' });
    }
  }

  /** Measures the box. Returns whether the rows were drawn for another size. */
  measure(): boolean {
    const box = (this.#measuredBox = isOnScreen(this.box.value) ? this.box.value : undefined);
    if (!box) {
      this.#seenScrollTop = undefined;
      return false;
    }
    // A sideways scrollbar takes its room from the rows, and would cover the last one.
    box.parentElement!.style.setProperty(
      '--_scrollbar',
      `${box.offsetHeight - box.clientHeight}px`,
    );
    const rowHeight = parseFloat(getComputedStyle(this.gauge.value!).height) || this.rowHeight;
    // The headings and the totals stay in view.
    const { offsetTop, nextElementSibling } = this.body.value!;
    const viewHeight =
      box.clientHeight -
      offsetTop -
      ((nextElementSibling as HTMLElement | null)?.offsetHeight ?? 0);
    if (rowHeight === this.rowHeight && viewHeight === this.#viewHeight) return false;
    const offset = (this.#position.offset * rowHeight) / this.rowHeight;
    this.rowHeight = rowHeight;
    this.#viewHeight = viewHeight;
    this.#position = this.#map.settled(this.#position, offset);
    this.#seenScrollTop = undefined;
    return this.isWindowed || this.#sought !== undefined;
  }

  /** Puts the box's scrollbar where the position says. */
  #placeScrollbar(): void {
    const box = this.#measuredBox;
    if (!box || this.#host.isUpdatePending) return;
    this.#sought = undefined;
    const { scrollTop } = this.#position;
    if (Math.abs((this.#seenScrollTop ?? Infinity) - scrollTop) >= 1) {
      box.scrollTo({ top: scrollTop, behavior: 'instant' });
      this.#seenScrollTop = box.scrollTop;
    }
  }
}
