import { BUSY_ATTRIBUTE } from '../../core/hooks/busy-selector.js';
import { clearOwnTimeout, setOwnTimeout } from './own-clock.js';
import { scopesOf } from './query-deep.js';

const attributeFilter = ['data-ready', 'data-blocked', 'open', BUSY_ATTRIBUTE];

/** Resolves at the next change that could end a wait for readiness, or else after `limit` ms. */
export function nextChange(root: ParentNode, limit?: number): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      observer.disconnect();
      clearOwnTimeout(timer);
      resolve();
    };
    const observer = new MutationObserver(finish);
    const timer = limit === undefined ? undefined : setOwnTimeout(finish, limit);
    const scopes = scopesOf(root.ownerDocument ?? root);
    // A root inside a closed shadow root cannot be reached from the document.
    if (!scopes.includes(root.getRootNode() as ParentNode))
      scopes.push(root.getRootNode() as ParentNode, ...scopesOf(root));
    for (const scope of scopes) {
      observer.observe(scope, { subtree: true, childList: true, attributeFilter });
    }
  });
}
