// A form's field named "parentNode" or "matches" hides that member, hence the prototypes.

/** The node above this one, stepping from a shadow root to its host. */
export function parentOrHost(node: Node): Node | null {
  const parent = Reflect.get(Node.prototype, 'parentNode', node);
  return parent ?? (node instanceof ShadowRoot ? node.host : null);
}

/** Like `closest`, but it crosses shadow roots and can start from a text node. */
export function ancestor<E extends Element = Element>(
  node: Node | null,
  selector: string,
): E | null {
  for (; node; node = parentOrHost(node)) {
    const isElement = Reflect.get(Node.prototype, 'nodeType', node) === Node.ELEMENT_NODE;
    if (isElement && Element.prototype.matches.call(node, selector)) return node as E;
  }
  return null;
}

/** Like `contains`, but it crosses shadow roots. */
export function isInside(node: Node | null, container: Node): boolean {
  while (node && node !== container) node = parentOrHost(node);
  return node !== null;
}
