// Chooses the selector that is least likely to change.
import { queryDeep } from '../page/query-deep.js';

/** Whether a text holds a secret, and so must not be part of a selector. */
export type IsSecret = (text: string) => boolean;

const TEST_IDS = ['data-testid', 'data-test-id', 'data-test', 'data-cy', 'data-qa'];
const IDENTITIES = ['data-id', 'data-page', 'data-field', 'data-column', 'data-action'];
const DESCRIPTIONS = ['aria-label', 'label', 'href', 'placeholder', 'title', 'alt'];
const STATE_CLASS = /^(is|has|ng|css|sc)-|active|focus|hover|open|select|valid|disabled|show/;

/**
 * Matches counters, hashes and the like. A false match such as `line2` only costs a longer
 * selector.
 */
const looksGenerated = (name: string): boolean =>
  /^cleat-|^_r_|[\d:«]|[b-df-hj-np-tv-xz]{6}/.test(name);

/**
 * For attribute values. A small number there is an index or an id, so only long ones count as
 * random.
 */
export const looksRandom = (text: string): boolean =>
  /\d{7}|[\da-f]{8}-[\da-f]{4}|\d[a-z]+\d+[a-z]|[a-z]\d+[a-z]+\d/i.test(text);

const cssText = (text: string): string =>
  `"${text.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, CSS.escape)}"`;

export const optionSelector = (option: HTMLOptionElement, isSecret: IsSecret): string =>
  option.hasAttribute('value')
    ? `option[value=${cssText(option.value)}]`
    : cssOf(option, option.closest('select')!, isSecret);

function withAttributes(element: Element, names: string[], isSecret?: IsSecret): string[] {
  return names.flatMap((name) => {
    const value = element.getAttribute(name);
    return value && !looksRandom(value) && !isSecret?.(value)
      ? [`[${name}=${cssText(value)}]`]
      : [];
  });
}

/** Selectors from the names that the author gave the element, the most stable first. */
function namesOf(element: Element, isSecret: IsSecret): string[] {
  const tag = CSS.escape(element.localName);
  const id = element.getAttribute('id');
  const hook = [...element.classList].find((name) => name.startsWith('cleat-'));
  const identity = withAttributes(element, IDENTITIES).join('');
  const value = element.matches('button, [type=radio], [type=checkbox]')
    ? withAttributes(element, ['value'], isSecret).join('')
    : '';
  return [
    ...withAttributes(element, TEST_IDS),
    ...(id && !looksGenerated(id) ? [`#${CSS.escape(id)}`] : []),
    ...withAttributes(element, ['name']).map((name) => tag + name + value),
    ...(hook || identity ? [(hook ? `.${CSS.escape(hook)}` : tag) + identity] : []),
    ...withAttributes(element, DESCRIPTIONS, isSecret).map((attribute) => tag + attribute),
  ];
}

/** Selectors that also match similar elements: by class, type, role or tag. */
function kindsOf(element: Element): string[] {
  const tag = CSS.escape(element.localName);
  const classes = [...element.classList].filter(
    (name) => !looksGenerated(name) && !STATE_CLASS.test(name),
  );
  const types = element.matches('[type=password]') ? [] : withAttributes(element, ['type', 'role']);
  return [
    ...[...classes.map((name) => `.${CSS.escape(name)}`), ...types].map((it) => tag + it),
    tag,
  ];
}

function parentsOf(element: Element, root: ParentNode): Element[] {
  // A form's field named "parentElement" hides that member.
  const parent = Reflect.get(Node.prototype, 'parentElement', element);
  return parent && parent !== root ? [parent, ...parentsOf(parent, root)] : [];
}

// Playwright's selectors see into shadow roots, so a match there counts too.
const isOnly = (root: ParentNode, selector: string): boolean =>
  queryDeep(root, selector).length === 1;

function byName(
  element: Element,
  root: ParentNode,
  own: string[],
  isSecret: IsSecret,
): string | undefined {
  const scopes = parentsOf(element, root).flatMap((it) => namesOf(it, isSecret));
  const scoped = scopes.flatMap((scope) => own.map((it) => `${scope} ${it}`));
  return [...own, ...scoped].find((it) => isOnly(root, it));
}

/** XPath for a button or a link by its text, or for a field by the label around it. */
function byText(element: Element, isSecret: IsSecret): string | undefined {
  const label = element.matches('input') ? element.closest('label') : null;
  if (!label && !element.matches('a, button, summary, label, li, [role]')) return undefined;
  const text = (label ?? element).textContent.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');
  if (!/^[^"\d]{1,60}$/.test(text) || isSecret(text)) return undefined;
  const test = `[normalize-space()="${text}"]`;
  const xpath = label ? `//label${test}//input` : `//${element.localName}${test}`;
  const count = document.evaluate(`count(${xpath})`, document, null, XPathResult.NUMBER_TYPE);
  return count.numberValue === 1 ? xpath : undefined;
}

/** CSS for just this element under `root`. Its position is the last resort. */
export function cssOf(element: Element, root: ParentNode, isSecret: IsSecret): string {
  const named =
    byName(element, root, namesOf(element, isSecret), isSecret) ??
    byName(element, root, kindsOf(element), isSecret);
  if (named) return named;
  const [parent] = parentsOf(element, root);
  const twins = [...element.parentNode!.children].filter((it) => it.tagName === element.tagName);
  const position = twins.length > 1 ? `:nth-of-type(${twins.indexOf(element) + 1})` : '';
  const own = CSS.escape(element.localName) + position;
  if (parent) return `${cssOf(parent, root, isSecret)} > ${own}`;
  return root instanceof Element ? `:scope > ${own}` : `${own}:not(* > *)`;
}

/** A selector for each shadow root on the way to an element. One that starts with `//` is XPath. */
export function pathOf(element: Element, isSecret: IsSecret): string[] {
  const root = element.getRootNode() as Document | ShadowRoot;
  if (root instanceof ShadowRoot)
    return [...pathOf(root.host, isSecret), cssOf(element, root, isSecret)];
  const named = byName(element, root, namesOf(element, isSecret), isSecret);
  return [named ?? byText(element, isSecret) ?? cssOf(element, root, isSecret)];
}
