import type { Gesture, Reader } from '../gesture.js';
import type { Journal } from '../journal.js';
import { hasButton } from './buttons.js';

/** Records Escape and a click on a dialog's backdrop as Cancel, if they dismiss the dialog. */
export function dismissalReader(journal: Journal): Reader {
  function listen(gesture: Gesture, dialog: Element): void {
    const wizard = dialog.querySelector('cleat-wizard');
    const dismiss = (): void => {
      gesture.ignore('before-close');
      gesture.ignore('before-cancel');
      if (hasButton(dialog, 'cancel')) journal.call(dialog, 'cancel');
      else gesture.press({ path: [] }, 'Escape');
    };
    gesture.on(dialog, 'before-close', dismiss);
    if (wizard) gesture.on(wizard, 'before-cancel', dismiss);
  }

  function onBackdrop(gesture: Gesture): boolean {
    const { host } = gesture.target.getRootNode() as Partial<ShadowRoot>;
    if (host?.localName === 'cleat-dialog') listen(gesture, host);
    return host?.localName === 'cleat-dialog';
  }

  return {
    pointerup: onBackdrop,
    click: onBackdrop,

    keydown(gesture) {
      if (gesture.event.key !== 'Escape' || onBackdrop(gesture)) return false;
      const dialog = gesture.target.closest('cleat-dialog[open]');
      if (dialog) listen(gesture, dialog);
      // A list or an editor in the dialog gets Escape first.
      return false;
    },
  };
}
