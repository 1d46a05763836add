import { matchDeep } from '../page/query-deep.js';
import { found, instead, type Outcome } from './outcome.js';
import { list, nameOf } from './wording.js';

function matchingTag(root: ParentNode, tag: string, selector: string): Element[] {
  const matches = matchDeep(root, selector);
  const exact = matches.filter(({ localName }) => localName === tag);
  return exact.length > 0 ? exact : matches.flatMap((match) => matchDeep(match, tag));
}

/**
 * The elements with this tag that match the selector, or are inside something that does. A table
 * is a tree too, and comes after the trees.
 */
export function matchingHosts(root: ParentNode, tag: string, selector: string): Element[] {
  const hosts = matchingTag(root, tag, selector);
  if (tag !== 'cleat-tree') return hosts;
  return [
    ...hosts,
    ...matchingTag(root, 'cleat-table', selector === tag ? 'cleat-table' : selector),
  ];
}

export const isOpen = (host: Element): boolean => !!(host as Partial<HTMLDialogElement>).open;

/** Finds one of the matching elements. Among dialogs, it prefers the open one that is on top. */
export function findHost(
  root: ParentNode,
  tag: string,
  selector: string,
  isAllowed: (host: Element) => boolean,
): Outcome<Element> {
  const hosts = matchingHosts(root, tag, selector).filter(isAllowed);
  const host =
    hosts.findLast((it) => isOpen(it) && !it.hasAttribute('data-blocked')) ??
    // Use the tree inside a tree select only if no other matches.
    hosts.find((it) => !it.matches('cleat-tree-select *')) ??
    hosts[0];
  if (host) return found(host);
  const others = matchDeep(root, '*').filter(
    (element) => element.localName.startsWith('cleat-') && 'whenReady' in element,
  );
  const names = [...new Set([...matchDeep(root, tag), ...others])].map(nameOf);
  return instead(`The Cleat elements there are: ${list(names)}.`);
}
