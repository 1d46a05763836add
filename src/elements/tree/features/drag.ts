import { html, nothing } from 'lit';
import { treeHooks } from '../../../core/hooks/tree.js';
import { allowsDrop, drop } from '../commands/move.js';
import { expand } from '../commands/show.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { carriedWith, targetAtRow, type DropTarget } from '../state/drop-targets.js';
import { DISABLED } from '../state/flags.js';
import { NONE, ROOT } from '../state/store.js';
import type { TreeItemId } from '../types.js';
import { dragStyles } from '../view/styles/drag.js';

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
  /**
   * Set once the drag has begun: the dragged nodes, and the state's revision when they were found.
   */
  carried?: { nodes: number[]; revision: number };
  frame?: number;
  atEdgeSince?: number;
  overFolderSince?: number;
}

/** Dragging by pointer events, since native drag and drop fails on touch and under WebDriver. */
export function drag(tree: FeatureHost): TreeFeature {
  const { settings, viewport, focus } = tree;
  let gesture: Gesture | undefined;
  let target: DropTarget | undefined;
  /** Whether the last press became a drag. The click that follows it is then ignored. */
  let didDrag = false;

  /** The row that was pressed. It must stay in the DOM, or a touch drag would end. */
  const heldNode = (): number => (gesture?.carried ? tree.state.store.find(gesture.id) : NONE);
  /** The folder that a drop would go into. */
  const targetFolder = (): number => (target && target.line === undefined ? target.parent : NONE);

  /** Follows a press on a row. A finger must use the handle, so that the list still scrolls. */
  function press(start: PointerEvent): void {
    end();
    didDrag = false;
    const node = settings.reorderable ? focus.rowHitBy(start) : NONE;
    const isOnHandle = (start.target as Element).closest(`.${treeHooks.dragHandle}`);
    if (node === NONE || start.button !== 0) return;
    if (start.pointerType === 'touch' && !isOnHandle) return;
    const listeners = new AbortController();
    gesture = { id: tree.state.store.ids[node], start, latest: start, listeners };
    const options = { signal: listeners.signal, capture: true };
    addEventListener('pointermove', follow, options);
    addEventListener('pointerup', release, options);
    addEventListener('pointercancel', end, options);
    // Chromium treats a quick drag as a fling, and would use the next tap only to stop it.
    const active = { ...options, passive: false };
    addEventListener('touchmove', (event) => event.preventDefault(), active);
    addEventListener('keydown', cancelOnEscape, options);
  }

  /** The rows that are carried, found again if the data has changed during the drag. */
  function carriedBy(current: Gesture): number[] {
    if (current.carried?.revision !== tree.state.revision) {
      const node = tree.state.store.find(current.id);
      const nodes = node === NONE ? [] : carriedWith(tree.state, node);
      current.carried = { nodes, revision: tree.state.revision };
    }
    return current.carried.nodes;
  }

  function follow(event: PointerEvent): void {
    if (gesture?.start.pointerId !== event.pointerId) return;
    gesture.latest = event;
    if (!gesture.carried) {
      const { clientX, clientY } = gesture.start;
      if (Math.hypot(event.clientX - clientX, event.clientY - clientY) < THRESHOLD) return;
      if (carriedBy(gesture).length === 0) return end();
      didDrag = true;
      gesture.frame = requestAnimationFrame(onFrame);
    }
    aim(gesture);
  }

  function aim(current: Gesture): void {
    const { clientX: x, clientY: y } = current.latest;
    const { left, right, top, bottom } = viewport.box.value!.getBoundingClientRect();
    const isOver = x >= left && x <= right && y >= top && y <= bottom;
    const carried = carriedBy(current);
    const aimed = isOver ? targetAtRow(tree.state, carried, viewport.rowAt(y)) : undefined;
    const allowed = aimed && allowsDrop(tree, carried, aimed) ? aimed : undefined;
    if (JSON.stringify(allowed) === JSON.stringify(target)) return;
    target = allowed;
    current.overFolderSince = undefined;
    tree.requestRender();
  }

  function onFrame(now: number): void {
    const current = gesture!;
    current.frame = requestAnimationFrame(onFrame);
    const box = viewport.box.value!;
    const { top, bottom } = box.getBoundingClientRect();
    const { scale } = viewport;
    const belowHeader = (current.latest.clientY - top) / scale - viewport.body.value!.offsetTop;
    const aboveBottom = (bottom - current.latest.clientY) / scale;
    const pull = Math.min(0, belowHeader - SCROLL_ZONE) + Math.max(0, SCROLL_ZONE - aboveBottom);
    current.atEdgeSince = pull ? (current.atEdgeSince ?? now) : undefined;
    if (now - (current.atEdgeSince ?? now) > SCROLL_DELAY) box.scrollTop += pull / 2;

    aim(current);
    current.overFolderSince ??= now;
    if (targetFolder() > ROOT && now - current.overFolderSince > OPEN_DELAY) {
      current.overFolderSince = Infinity;
      void expand(tree, [targetFolder()], 'user');
    }
  }

  function release(event: PointerEvent): void {
    follow(event);
    if (gesture?.start.pointerId !== event.pointerId) return;
    const [carried, held, place] = [gesture.carried?.nodes ?? [], heldNode(), target];
    end();
    if (carried.length === 0) return;
    // A finger focuses nothing, and the view follows the focused row after a drop.
    if (tree.state.rows.isShown(held)) tree.dispatch({ origin: 'user', focus: held });
    void drop(tree, carried, place);
  }

  function cancelOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !gesture?.carried) return;
    event.preventDefault();
    event.stopPropagation();
    end();
  }

  function end(): void {
    const ended = gesture;
    gesture = target = undefined;
    ended?.listeners.abort();
    if (!ended?.carried) return;
    cancelAnimationFrame(ended.frame ?? 0);
    tree.requestRender();
  }

  return {
    styles: [dragStyles],
    listeners: { pointerdown: press, click: ({ detail }) => didDrag && detail > 0 },
    update({ isDataChanged }) {
      // A change to the data may renumber the nodes. The next frame finds the target again.
      if (isDataChanged) target = undefined;
    },
    disconnected: end,

    heldIds: () => (gesture ? [gesture.id] : []),
    pinnedRow: heldNode,
    dragRole: (node) =>
      node === targetFolder() ? 'target' : node === heldNode() ? 'source' : undefined,
    afterLabel: (node) =>
      settings.reorderable && !tree.state.store.has(node, DISABLED)
        ? html`<span class=${settings.partClasses.dragHandle} aria-hidden="true"></span>`
        : nothing,
    overlay() {
      if (target?.line === undefined) return nothing;
      const depth = tree.state.store.lineage(target.parent).length;
      const style = `top:${viewport.topOf(target.line)}px;--_depth:${depth}`;
      const classes = settings.partClasses.dropMarker;
      return html`<div class=${classes} aria-hidden="true" .style=${style}></div>`;
    },
  };
}
