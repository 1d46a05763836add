/** A root, and the open shadow roots under it. */
export function scopesOf(root: ParentNode): ParentNode[] {
  const hosts = [root as Element, ...root.querySelectorAll('*')];
  return [root, ...hosts.flatMap(({ shadowRoot }) => (shadowRoot ? scopesOf(shadowRoot) : []))];
}

/** Like `querySelectorAll`, but it looks into open shadow roots too. */
export function queryDeep(root: ParentNode, selector: string): Element[] {
  return scopesOf(root).flatMap((scope) => [...scope.querySelectorAll(selector)]);
}

/** Like `queryDeep`, but `root` itself may match. */
export function matchDeep(root: ParentNode, selector: string): Element[] {
  const itself = (root as Partial<Element>).matches?.(selector) ? [root as Element] : [];
  return [...itself, ...queryDeep(root, selector)];
}

/** The nodes above this one, nearest first, through shadow roots. */
export function ancestorsOf(element: Element): Element[] {
  // A form's field named "parentElement" hides that member.
  const parent: Element | undefined =
    Reflect.get(Node.prototype, 'parentElement', element) ??
    (element.getRootNode() as Partial<ShadowRoot>).host;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}
