import { PARTS_ATTRIBUTE } from '../../core/element/light-parts.js';

let labels = 0;

/** A text for the edges of one template's places, which differs from those of nested ones. */
export const newLabel = (): string => `cleat-children ${++labels}`;

/**
 * A clone or a page cache holds the author's children inside a dead copy of the parts, which is
 * about to be discarded. This makes them children again.
 */
export function rescueChildren(host: Element): void {
  const copy = host.querySelector(`:scope > [${PARTS_ATTRIBUTE}][slot="content"]`);
  if (!copy) return;
  // The stamp is followed by a comment with its label.
  const label = copy.lastChild?.nodeValue;
  const children: Node[] = [];
  const comments = document.createTreeWalker(copy, NodeFilter.SHOW_COMMENT);
  while (comments.nextNode()) {
    let node = comments.currentNode.nodeValue === label && comments.currentNode.nextSibling;
    for (; node && node.nodeValue !== `/${label}`; node = node.nextSibling) children.push(node);
  }
  copy.before(...children);
}
