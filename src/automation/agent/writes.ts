import type { Write } from '../page/request-tracker.js';

/** The writes wait here between two pages, since one often leads to the next. */
const HANDOVER = 'cleat-writes';

const logs = new WeakMap<Document, Write[]>();

/** A page with no origin, such as `about:blank`, has no storage. */
function takeOver(window: Window): Write[] {
  try {
    const writes = JSON.parse(window.sessionStorage.getItem(HANDOVER) ?? '[]') as Write[];
    window.sessionStorage.removeItem(HANDOVER);
    window.addEventListener('pagehide', () => {
      if (writes.length > 0) window.sessionStorage.setItem(HANDOVER, JSON.stringify(writes));
    });
    return writes;
  } catch {
    return [];
  }
}

/** The answered writes of this tab that no test has expected yet. */
export function writesOf(window: Window): Write[] {
  const { document } = window;
  if (!logs.has(document)) logs.set(document, window === window.top ? takeOver(window) : []);
  return logs.get(document)!;
}
