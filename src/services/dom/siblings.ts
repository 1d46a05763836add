/** The siblings from `first` to `last`, both included. */
export function siblings(first: Node, last: Node): ChildNode[] {
  const nodes = [first as ChildNode];
  for (let node: Node | null = first; node !== last && (node = node.nextSibling);) {
    nodes.push(node as ChildNode);
  }
  return nodes;
}

/** The siblings between two markers. */
export const between = (start: Node, end: Node): ChildNode[] => siblings(start, end).slice(1, -1);
