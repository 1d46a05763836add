// Finds what `BUSY_SELECTOR` matches, but also across shadow roots and with stacked modal dialogs.
import { BUSY_ATTRIBUTE, BUSY_ELEMENTS, REQUESTS } from '../../core/hooks/busy-selector.js';
import { ancestorsOf, matchDeep, queryDeep } from './query-deep.js';

/** The modal dialog that is on top, or for one in a shadow root, its host. */
export function topmostModal(document: Document): Element | undefined {
  // A dialog in a shadow root gets its content from its host.
  const modals = queryDeep(document, 'dialog:modal').map((dialog) =>
    dialog.querySelector('slot') ? ((dialog.getRootNode() as ShadowRoot).host ?? dialog) : dialog,
  );
  // Focus cannot leave the topmost one.
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  const aroundFocus = focused ? [focused, ...ancestorsOf(focused)] : [];
  return aroundFocus.find((element) => modals.includes(element)) ?? modals.at(-1);
}

/** The elements that the application has marked as busy, unless they wait behind a modal dialog. */
function markedBusy(document: Document): Element[] {
  const marked = queryDeep(document, `[${BUSY_ATTRIBUTE}]`);
  const modal = marked.length > 0 && topmostModal(document);
  if (!modal) return marked;
  return marked.filter(
    (element) =>
      element.getAttribute(BUSY_ATTRIBUTE) === REQUESTS ||
      [element, ...ancestorsOf(element)].includes(modal),
  );
}

/** The busy Cleat elements under `root`, and whatever is marked as busy anywhere on its page. */
export function busyUnder(root: ParentNode): Element[] {
  // An element outside the document does not render.
  if (!root.isConnected) return [];
  const document = root.ownerDocument ?? (root as Document);
  return [...new Set([...matchDeep(root, BUSY_ELEMENTS), ...markedBusy(document)])];
}
