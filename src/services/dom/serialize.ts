import { looksLikeMarker } from './markers.js';
import { RangeFragment } from './range-fragment.js';

/** The markup of an element, a fragment or a run, shown or parked, without the markers of runs. */
export function serialize(source: Node | RangeFragment): string {
  const isRun = source instanceof RangeFragment;
  const isFragment = !isRun && source.nodeType === Node.DOCUMENT_FRAGMENT_NODE;
  // Copies in a template's document load nothing and run nothing.
  const holder = document.createElement('template');
  const { content } = holder;
  for (const node of isRun ? source.nodes : isFragment ? source.childNodes : [source]) {
    content.append(content.ownerDocument.importNode(node, true));
  }
  const comments = document.createNodeIterator(content, NodeFilter.SHOW_COMMENT);
  for (let comment; (comment = comments.nextNode() as Comment | null);) {
    if (looksLikeMarker(comment)) comment.remove();
  }
  return holder.innerHTML;
}
