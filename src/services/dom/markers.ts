import { between } from './siblings.js';

/** The comments around a run. A live `Range` would do, but each slows every change to the DOM. */
export type Markers = readonly [start: Comment, end: Comment];

/** The children of `parent` from `first` up to, but not including, `stop`. */
export interface Span {
  parent: Node;
  first: Node | null;
  stop: Node | null;
}

const OPEN = 'cleat[';
const CLOSE = ']cleat';
const partners = new WeakMap<Node, Comment>();

export const isMarker = (node: Node | null): node is Comment => partners.has(node!);

/** Whether a comment is a marker, or a copy of one. */
export const looksLikeMarker = ({ data }: Comment): boolean => data === OPEN || data === CLOSE;

const isText = (node: Node): node is Text => node.nodeType === Node.TEXT_NODE;

/** The node that follows a boundary point, once any text has been split there. */
function nodeAfter(container: Node, offset: number): Node | null {
  if (!isText(container)) return container.childNodes[offset] ?? null;
  if (offset === 0) return container;
  return offset < container.length ? container.splitText(offset) : container.nextSibling;
}

export function spanOf(range: AbstractRange): Span {
  const { startContainer, startOffset, endContainer, endOffset, collapsed } = range;
  const [parent, endParent] = [startContainer, endContainer].map((container) =>
    isText(container) ? container.parentNode : container,
  );
  if (!parent || parent !== endParent) {
    throw new RangeError('The range cuts through an element: its ends must have the same parent.');
  }
  // Find each end before splitting any text, which would shift the offsets.
  const early = isText(startContainer) ? undefined : nodeAfter(startContainer, startOffset);
  const stop = nodeAfter(endContainer, endOffset);
  return {
    parent,
    stop,
    first: collapsed ? stop : (early ?? nodeAfter(startContainer, startOffset)),
  };
}

/** Whether nothing but markers lies on the way from one marker to another. */
function touches(from: Node, to: Node, step: 'previousSibling' | 'nextSibling'): boolean {
  let node = from[step];
  while (node !== to && isMarker(node)) node = node[step];
  return node === to;
}

/**
 * The caller cannot see markers, so a span that only shares an edge with another run may seem to
 * cross it. This moves its markers to the correct side. Returns `false` if the runs really cross.
 */
function untangle([start, end]: Markers): boolean {
  const inside = new Set(between(start, end).filter(isMarker));
  const strays = [...inside].filter((marker) => !inside.has(partners.get(marker)!));
  const closers = strays.filter(({ data }) => data === CLOSE);
  const openers = strays.filter(({ data }) => data === OPEN).reverse();
  for (const closer of closers) {
    const opener = partners.get(closer)!;
    if (touches(start, closer, 'nextSibling')) closer.after(start);
    else if (touches(start, opener, 'previousSibling')) opener.before(start);
    else return false;
  }
  for (const opener of openers) {
    const closer = partners.get(opener)!;
    if (touches(end, opener, 'previousSibling')) opener.before(end);
    else if (touches(end, closer, 'nextSibling')) closer.after(end);
    else return false;
  }
  return true;
}

/** Puts markers around a span. */
export function mark({ parent, first, stop }: Span): Markers {
  const start = parent.insertBefore(new Comment(OPEN), first);
  const end = parent.insertBefore(new Comment(CLOSE), stop);
  if (!untangle([start, end])) {
    start.remove();
    end.remove();
    throw new RangeError('The range cuts through another RangeFragment. Runs may nest, not cross.');
  }
  partners.set(start, end).set(end, start);
  return [start, end];
}
