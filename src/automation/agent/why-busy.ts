import { BUSY_ATTRIBUTE, REQUESTS } from '../../core/hooks/busy-selector.js';
import { treeHooks } from '../../core/hooks/tree.js';
import { pendingRequests } from '../page/request-tracker.js';
import { instead, type Outcome } from './outcome.js';
import { list, nameOf, quoted } from './wording.js';

function reasonsOf(element: Element): string[] {
  const window = element.ownerDocument.defaultView!;
  const mark = element.getAttribute(BUSY_ATTRIBUTE);
  if (mark === REQUESTS) {
    return [`waiting for ${quoted([...pendingRequests(window)].map(({ url }) => url))}`];
  }
  if (mark !== null) return [`marked with ${BUSY_ATTRIBUTE}${mark && `="${mark}"`}`];
  if (!window.customElements.get(element.localName)) {
    return ['not registered: is its module loaded?'];
  }
  const rows = element.querySelectorAll<HTMLElement>(`.${treeHooks.row}[aria-busy=true]`);
  const ids = [...rows].filter((row) => row.closest(element.localName) === element);
  const { busyReasons } = element as Element & { busyReasons: string[] };
  const loading = ids.length > 0 ? [`loading ${quoted(ids.map((row) => row.dataset.id))}`] : [];
  const reasons = [...new Set([...loading, ...busyReasons])];
  return reasons.length > 0 ? reasons : ['drawing'];
}

/** Names the elements that are busy, each with what it is doing. */
export function stillBusy(elements: readonly Element[]): Outcome<never> {
  const described = elements.map((it) => `${nameOf(it)} (${reasonsOf(it).join('; ')})`);
  return instead(`Still busy: ${list(described)}.`);
}
