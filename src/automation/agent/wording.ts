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

/** A call as a trace or a finding names it. The values of fields are left out, as they may be passwords. */
export function callName(method: string, args: readonly unknown[]): string {
  const shown = args
    .filter((arg) => arg != null)
    .map((arg) =>
      typeof arg === 'object' && !Array.isArray(arg)
        ? `{ ${Object.keys(arg).join(', ')} }`
        : JSON.stringify(arg),
    );
  return `${method}(${shown.join(', ')})`;
}
