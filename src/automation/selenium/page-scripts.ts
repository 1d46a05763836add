// Scripts for the page are text, because compilers and coverage tools put calls of their own
// helpers into functions, and the page has none of those.
import { BUSY_SELECTOR } from '../../core/hooks/index.js';

/** What every script can use. `queryDeep` looks into open shadow roots too. */
export const HELPERS = `
  const found = (value) => ({ value });
  const instead = (sentence) => ({ instead: sentence });
  const textOf = (node) => node.textContent.replace(/[ \\t\\r\\n]+/g, ' ').trim();
  const nameOf = (element) => '<' + element.localName + (element.id && ' id="' + element.id + '"') + '>';
  const isShown = (element) => element.getClientRects().length > 0;
  const list = (names) =>
    names.slice(0, 30).join(', ') + (names.length > 30 ? ' and ' + (names.length - 30) + ' more' : '') || 'none';
  const quoted = (names) => list([...new Set(names)].map((name) => JSON.stringify(name)));
  const queryDeep = (root, selector) => [
    ...root.querySelectorAll(selector),
    ...[root, ...root.querySelectorAll('*')].flatMap((it) => it.shadowRoot ? queryDeep(it.shadowRoot, selector) : []),
  ];
  const BUSY = ${JSON.stringify(BUSY_SELECTOR)};
  const stillBusy = (elements) => instead('Still busy: ' + list(elements.map((it) =>
    nameOf(it) + (customElements.get(it.localName) ? '' : ' (not registered: is its module loaded?)'))) + '.');`;

/**
 * Makes a script that runs `body` once an element, and all the Cleat elements in it, are ready.
 * The body has `host`, `args`, and `own(hook)`, which leaves out the parts of nested elements.
 */
export const onceReady = (body: string): string => `${HELPERS}
  const [host, ...args] = arguments;
  const busy = [host, ...host.querySelectorAll(BUSY)].filter((it) => it.matches(BUSY));
  if (busy.length > 0) return stillBusy(busy);
  const own = (hook) =>
    [...host.getElementsByClassName(hook)].filter((part) => part.closest(host.localName) === host);
  return (async () => { ${body} })();`;

/** Finds an element by its tag and a selector of it, or of something around it. */
export const FIND_HOST = `${HELPERS}
  const [scope, tag, selector] = arguments;
  const root = scope ?? document;
  const within = (it, wanted) => [...(it.matches?.(wanted) ? [it] : []), ...queryDeep(it, wanted)];
  const matches = within(root, selector);
  const exact = matches.filter((it) => it.localName === tag);
  const hosts = exact.length > 0 ? exact : matches.flatMap((it) => within(it, tag));
  // Among dialogs, the one that a person could answer.
  const host = hosts.findLast((it) => it.open && !it.hasAttribute('data-blocked')) ?? hosts[0];
  if (host) return found(host);
  const others = within(root, '*').filter((it) => it.localName.startsWith('cleat-') && it.whenReady);
  return instead('The Cleat elements there are: ' + list([...new Set([...within(root, tag), ...others])].map(nameOf)) + '.');`;

/** Finds one part by its hook, and perhaps by a data attribute. It may have to be enabled. */
export const FIND_PART = `
  const [hook, key, value, mustBeEnabled] = args;
  const parts = own(hook);
  const part = parts.find((it) => !key || it.dataset[key] === value);
  if (part) return mustBeEnabled && part.disabled ? instead('It is disabled.') : found(part);
  if (key) return instead('There are: ' + quoted(parts.map((it) => it.dataset[key])) + '.');
  const prefix = host.localName + '-';
  const hooks = [...host.querySelectorAll('[class*="' + prefix + '"]')]
    .flatMap((it) => [...it.classList].filter((name) => name.startsWith(prefix)));
  const present = [...new Set(hooks)].filter((name) => own(name).length > 0);
  return instead('Its parts are: ' + list(present.map((name) => '.' + name)) + '.');`;
