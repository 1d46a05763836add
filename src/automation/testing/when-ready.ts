import { kindOf } from '../../services/errors/describe.js';
import { BUSY_SELECTOR } from '../../core/hooks/index.js';
import { nextTask } from '../../services/schedule/next-task.js';

/** A root, and the open shadow roots under it. */
function scopesOf(root: ParentNode): ParentNode[] {
  const hosts = [root as Element, ...root.querySelectorAll('*')];
  return [root, ...hosts.flatMap(({ shadowRoot }) => (shadowRoot ? scopesOf(shadowRoot) : []))];
}

const hasBusy = (scope: ParentNode): boolean =>
  // An element outside the document does not render.
  scope.isConnected &&
  ((scope as Partial<Element>).matches?.(BUSY_SELECTOR) || !!scope.querySelector(BUSY_SELECTOR));

/** Resolves at the next change that could end the wait. */
function nextChange(scopes: readonly Node[]): Promise<void> {
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      observer.disconnect();
      resolve();
    });
    const attributeFilter = ['data-ready', 'data-blocked'];
    for (const scope of scopes) {
      observer.observe(scope.getRootNode(), { subtree: true, childList: true, attributeFilter });
    }
  });
}

/**
 * Waits until `root` and every Cleat element under it, in open shadow roots too, is ready or waits
 * behind a modal dialog.
 */
export async function whenReady(root: ParentNode = document): Promise<void> {
  if (typeof root?.querySelector !== 'function') {
    throw new TypeError(`whenReady() takes an element or a document, not ${kindOf(root)}.`);
  }
  for (;;) {
    // Observers, and the updates of a parent such as Lit or Vue, may yet start work.
    await nextTask();
    const scopes = scopesOf(root);
    if (!scopes.some(hasBusy)) return;
    await nextChange([...scopes, document]);
  }
}
