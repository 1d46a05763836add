const LONGEST_LIST = 30;

export const textOf = (node: Node): string =>
  (node.textContent ?? '').replace(/[ \t\r\n]+/g, ' ').trim();

export function nameOf(element: Element): string {
  const id = element.getAttribute('id');
  return `<${element.localName}${id ? ` id="${id}"` : ''}>`;
}

export function list(names: readonly string[]): string {
  const more = names.length > LONGEST_LIST ? ` and ${names.length - LONGEST_LIST} more` : '';
  return names.slice(0, LONGEST_LIST).join(', ') + more || 'none';
}

export const quoted = (names: readonly unknown[]): string =>
  list([...new Set(names)].map((name) => JSON.stringify(name)));
