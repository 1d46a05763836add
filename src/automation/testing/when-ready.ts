import { kindOf } from '../../services/errors/describe.js';
import { nextTask } from '../../services/schedule/next-task.js';
import { busyUnder } from '../page/busy.js';
import { nextChange } from '../page/next-change.js';

/**
 * Waits until `root` and every Cleat element under it, in open shadow roots too, is ready, and
 * nothing on the page has `data-cleat-busy`. Work that waits behind a modal dialog does not count.
 */
export async function whenReady(root: ParentNode = document): Promise<void> {
  if (typeof root?.querySelector !== 'function') {
    throw new TypeError(`whenReady() takes an element or a document, not ${kindOf(root)}.`);
  }
  for (;;) {
    // Observers, and the updates of a parent such as Lit or Vue, may yet start work.
    await nextTask();
    if (busyUnder(root).length === 0) return;
    await nextChange(root);
  }
}
