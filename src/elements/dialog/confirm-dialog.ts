import { focusedElement } from '../../services/dom/live-state.js';
import { languageOf } from '../../core/element/language.js';
import type { Message } from '../../core/element/messages.js';
import { kindOf } from '../../services/errors/describe.js';
import { dialogHooks } from '../../core/hooks/dialog.js';

/** What {@link confirmDialog} shows. */
export interface ConfirmOptions {
  /** The title. */
  label?: string;
  /** Plain text below the title. */
  message?: string;
  acceptLabel?: Message;
  cancelLabel?: Message;
  /** Styles Accept as destructive, and puts focus on Cancel. */
  danger?: boolean;
}

/** Makes, shows and removes a dialog. Resolves with whether it was accepted. */
export async function confirmDialog(options: ConfirmOptions): Promise<boolean> {
  if (kindOf(options) !== 'an object') {
    throw new TypeError(`confirmDialog() takes { label, message }, not ${kindOf(options)}.`);
  }
  const { label, message, acceptLabel, cancelLabel, danger } = options;
  const dialog = document.createElement('cleat-dialog');
  // Use the language of the element that has focus.
  const lang = languageOf(focusedElement() ?? document.body);
  Object.assign(dialog, { label, acceptLabel, cancelLabel, danger, lang });
  if (message != null) {
    const text = dialog.appendChild(document.createElement('p'));
    text.className = dialogHooks.message;
    text.textContent = message;
  }
  document.body.append(dialog);
  try {
    return (await dialog.showModal()) === 'accept';
  } finally {
    dialog.remove();
  }
}
