// For a driver that finds elements by CSS that passes through open shadow roots, as Playwright's does.
import { ancestorsOf, queryDeep } from '../page/query-deep.js';

const IDENTITY = ['data-id', 'data-page', 'data-column', 'data-index', 'name'];

/** Cleat's generated ids change from load to load. */
function authorsId(element: Element): string | undefined {
  const id = element.getAttribute('id');
  return id && !id.startsWith('cleat-') ? id : undefined;
}

function describe(element: Element): string {
  const id = authorsId(element);
  const hook = [...element.classList].find((name) => name.startsWith('cleat-'));
  const attributes = IDENTITY.filter((name) => element.hasAttribute(name)).map(
    (name) => `[${name}="${CSS.escape(element.getAttribute(name)!)}"]`,
  );
  const own = hook ? `.${CSS.escape(hook)}` : id ? `#${CSS.escape(id)}` : '';
  return CSS.escape(element.localName) + own + attributes.join('');
}

/** A selector of just this element. It goes by identity where it can, so it outlasts a redraw. */
function selectorOf(element: Element): string {
  const own = describe(element);
  const ancestors = ancestorsOf(element);
  const anchor = ancestors.find((it) => it.localName.startsWith('cleat-') || authorsId(it));
  if (ancestors.length === 0) return ':root';
  if (queryDeep(anchor ?? element.ownerDocument, own).length === 1) {
    return anchor ? `${selectorOf(anchor)} ${own}` : own;
  }
  const position = [...element.parentNode!.children].indexOf(element) + 1;
  return `${selectorOf(ancestors[0])} > ${own}:nth-child(${position})`;
}

/** A copy of some data with `{ $selector }` in place of each element. */
export function withSelectors(data: unknown): unknown {
  if (data instanceof Element) return { $selector: selectorOf(data) };
  if (Array.isArray(data)) return data.map(withSelectors);
  if (Object.prototype.toString.call(data) !== '[object Object]') return data;
  return Object.fromEntries(Object.entries(data!).map(([key, it]) => [key, withSelectors(it)]));
}
