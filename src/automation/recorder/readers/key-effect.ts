import type { Gesture } from '../gesture.js';
import { textIn } from './field-edit.js';

/** What the page's own listeners did about a key in a text field. */
export interface KeyEffect {
  /** Whether they prevented the key, or changed the field's text. */
  isTaken: boolean;
  /** Whether they added text, as an input mask does. */
  hasAddedText: boolean;
  /** Whether anything in the DOM changed, such as the highlight in a list of suggestions. */
  hasChangedPage: boolean;
}

/** Reports a key's effect after the page has had the key. The browser's own edit does not count. */
export function watchKey(
  gesture: Gesture<KeyboardEvent>,
  report: (effect: KeyEffect) => void,
): void {
  const { event, target } = gesture;
  const before = textIn(target);
  let after: string | undefined;
  let hasChangedPage = false;
  const observer = new MutationObserver(() => (hasChangedPage = true));
  for (const root of new Set([document, target.getRootNode()])) {
    observer.observe(root, { subtree: true, childList: true, attributes: true });
  }
  const stopWatching = (): void => {
    after ??= textIn(target);
    hasChangedPage ||= observer.takeRecords().length > 0;
    observer.disconnect();
    target.removeEventListener('beforeinput', stopWatching);
  };
  target.addEventListener('beforeinput', stopWatching);
  gesture.afterwards((next) => {
    // Some drivers edit a field with no `beforeinput`.
    if (next?.type === 'input') after ??= before;
    stopWatching();
    report({
      isTaken: event.defaultPrevented || after !== before,
      hasAddedText: after!.length > before.length,
      hasChangedPage,
    });
  });
}
