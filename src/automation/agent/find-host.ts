import { matchDeep } from '../page/query-deep.js';
import { found, instead, type Outcome } from './outcome.js';
import { list, nameOf } from './wording.js';

/** Finds an element by its tag and a selector of it, or of something around it. */
export function findHost(root: ParentNode, tag: string, selector: string): Outcome<Element> {
  const matches = matchDeep(root, selector);
  const exact = matches.filter(({ localName }) => localName === tag);
  const hosts = exact.length > 0 ? exact : matches.flatMap((match) => matchDeep(match, tag));
  // Among dialogs, the one that a person could answer.
  const canBeAnswered = (host: Element): boolean =>
    !!(host as Partial<HTMLDialogElement>).open && !host.hasAttribute('data-blocked');
  const host = hosts.findLast(canBeAnswered) ?? hosts[0];
  if (host) return found(host);
  const others = matchDeep(root, '*').filter(
    (element) => element.localName.startsWith('cleat-') && 'whenReady' in element,
  );
  const names = [...new Set([...matchDeep(root, tag), ...others])].map(nameOf);
  return instead(`The Cleat elements there are: ${list(names)}.`);
}
