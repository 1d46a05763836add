// A fixed header, footer or side bar may cover an element that is in the window.
import { treeHooks } from '../../core/hooks/tree.js';
import { ancestorsOf } from '../page/query-deep.js';
import { found, instead, type Outcome } from './outcome.js';
import { nameOf } from './wording.js';

/** Where in a scrolling box to try an element, as fractions of the box's size. */
const PLACES = [0.5, 0.7, 0.3, 0.85, 0.15, 0.95, 0.05, 0.6, 0.4, 0.78, 0.22];

export interface Point {
  x: number;
  y: number;
}

export const isShown = (element: Element): boolean => element.getClientRects().length > 0;

/** Whether a person could see it, though perhaps only after scrolling. */
export const isVisible = (element: Element): boolean =>
  element.checkVisibility({ opacityProperty: true, visibilityProperty: true });

/** Asks the recorder's panel to move, if it is over the point in `detail`. */
export const IN_THE_WAY = 'cleat-recorder-in-the-way';

/** The part of a box that is inside the element's window. */
export function inWindow(element: Element, box = element.getBoundingClientRect()): DOMRect {
  const { innerWidth, innerHeight } = element.ownerDocument.defaultView!;
  const [left, top] = [Math.max(box.left, 0), Math.max(box.top, 0)];
  const [right, bottom] = [Math.min(box.right, innerWidth), Math.min(box.bottom, innerHeight)];
  return new DOMRect(left, top, right - left, bottom - top);
}

export const middleOf = ({ left, top, width, height }: DOMRect): Point => ({
  x: left + width / 2,
  y: top + height / 2,
});

/**
 * The frame that an element is in. It is `null` at the top, or if the outer page has another
 * origin.
 */
const frameOf = (element: Element): Element | null =>
  element.ownerDocument.defaultView!.frameElement;

function outside(frame: Element, { x, y }: Point): Point {
  const { left, top } = frame.getBoundingClientRect();
  return { x: x + left + frame.clientLeft, y: y + top + frame.clientTop };
}

/**
 * The element that a pointer would hit at this point of the element's window, outer pages included.
 */
export function hitAt(element: Element, point: Point): Element | null {
  const frame = frameOf(element);
  const outer = frame && hitAt(frame, outside(frame, point));
  if (outer !== frame) return outer;
  element.ownerDocument.dispatchEvent(new CustomEvent(IN_THE_WAY, { detail: point }));
  return (element.getRootNode() as Document).elementFromPoint(point.x, point.y);
}

export const coveredBy = (hit: Element | null, element: Element): Outcome<never> =>
  instead(hit && isShown(element) ? `It is covered by ${nameOf(hit)}.` : 'It is hidden.');

function canScroll(box: Element): boolean {
  if (box === box.ownerDocument.scrollingElement) return true;
  const overflows = box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth;
  // Never scroll a tree: it would draw other rows, and it has already revealed this one.
  const isTree = box.classList.contains(treeHooks.viewport);
  return overflows && !isTree && /auto|scroll/.test(getComputedStyle(box).overflow);
}

/** The boxes that hold an element as it is drawn, nearest first. */
function boxesAround(element: Element): Element[] {
  const parent = element.assignedSlot ?? ancestorsOf(element)[0];
  return parent ? [parent, ...boxesAround(parent)] : [];
}

/** Scrolls to one place after another, and yields at each. A box that did not help is put back. */
function* placements(element: Element, pointOf: () => Point): Generator<void> {
  for (const box of boxesAround(element).filter(canScroll)) {
    const start = { left: box.scrollLeft, top: box.scrollTop, behavior: 'instant' } as const;
    const isPage = box === box.ownerDocument.scrollingElement;
    const view = isPage ? new DOMRect(0, 0, box.clientWidth, box.clientHeight) : inWindow(box);
    for (const axis of ['top', 'left'] as const) {
      for (const place of PLACES) {
        const { x, y } = pointOf();
        const distance = axis === 'top' ? y - view.height * place : x - view.width * place;
        box.scrollBy({ [axis]: distance - view[axis], behavior: 'instant' });
        yield;
      }
      box.scrollTo(start);
    }
  }
  const frame = frameOf(element);
  if (frame) yield* placements(frame, () => outside(frame, pointOf()));
}

/** Scrolls until `reach` succeeds, or there is no position left to try. */
export function uncover<Value>(element: Element, reach: () => Outcome<Value>): Outcome<Value> {
  if (!isShown(element)) return instead('It is hidden.');
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const first = reach();
  if ('value' in first) return first;
  const tries = placements(element, () => middleOf(element.getBoundingClientRect()));
  while (!tries.next().done) {
    const outcome = reach();
    if ('value' in outcome) return outcome;
  }
  return first;
}

/** Scrolls until nothing covers the middle of an element, and returns the element to click. */
export function clickable(element: Element): Outcome<Element> {
  const labels = [...((element as Partial<HTMLInputElement>).labels ?? [])];
  const outcome = uncover(element, () => {
    const hit = hitAt(element, middleOf(inWindow(element, element.getClientRects()[0])));
    if (element.contains(hit)) return found(element);
    // A styled checkbox may lie under a part of its label.
    const isLabel = labels.some((label) => label.contains(hit));
    return hit && isLabel ? found(hit) : coveredBy(hit, element);
  });
  // Or it may be clipped, or off the screen.
  return ('instead' in outcome && labels.map(clickable).find((it) => 'value' in it)) || outcome;
}
