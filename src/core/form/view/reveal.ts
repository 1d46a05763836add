// On a form that is taller than the window, a message at either end may be out of sight.
import { afterFrame, bringIntoView } from '../../../services/dom/platform.js';
import type { FormHost, FormHooks } from '../host.js';

function partOf(host: FormHost, parts: readonly (keyof FormHooks)[]): Element | undefined {
  const own = [...host.querySelectorAll(':scope > [data-cleat-parts] *')];
  return parts
    .map((part) => own.find((it) => it.classList.contains(host.partClasses[part])))
    .find(Boolean);
}

/** After the next render, brings into view the first of these parts that is there. */
export function reveal(host: FormHost, ...parts: (keyof FormHooks)[]): void {
  void host.updateComplete.then(() => {
    const part = partOf(host, parts);
    if (part) bringIntoView(part);
  });
}

/**
 * A browser returns to its place in the fields as the page loads, which is past a notice above them.
 * @param isWanted - Asked once it has, since the person may have begun by then.
 */
export function revealNoticeOnLoad(host: FormHost, isWanted: () => boolean): void {
  const look = (): void => {
    const notice = partOf(host, ['notice', 'restored']);
    const isPassed = !!notice && notice.getBoundingClientRect().top < 0;
    if (isPassed && host.getBoundingClientRect().bottom > 0 && isWanted()) bringIntoView(notice);
  };
  if (document.readyState === 'complete') afterFrame(look);
  else addEventListener('pageshow', () => afterFrame(look), { once: true });
}
