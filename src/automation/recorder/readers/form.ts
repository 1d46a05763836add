import { FIELD_HOSTS } from '../../agent/commands/fields.js';
import { buttonCalled, labelOfButton, submitButtonsOf } from '../../agent/commands/form.js';
import type { Reader } from '../gesture.js';
import type { Journal } from '../journal.js';
import { ONE_LINE_FIELD } from './buttons.js';

/** Writes a press of a form's submit button, and the Enter that stands for it, as `submit`. */
export function formReader(journal: Journal): Reader {
  function submit(host: Element, ...args: string[]): void {
    // A form ignores a second press while it is busy with the first.
    const isRepeat = journal.lastCall(host, 'submit') && !host.hasAttribute('data-ready');
    if (!isRepeat) journal.call(host, 'submit', ...args);
  }

  return {
    click({ target }) {
      const button = target.closest<HTMLButtonElement>('button, input');
      const host = button?.closest('cleat-form') ?? button?.form?.querySelector('cleat-form');
      const buttons = host ? submitButtonsOf(host) : [];
      if (!host || !buttons.includes(button!)) return false;
      const name = ['', labelOfButton(button!), button!.value].find(
        (it) => buttonCalled(buttons, it) === button,
      );
      if (name !== undefined) submit(host, ...(name ? [name] : []));
      return name !== undefined;
    },

    keydown(gesture) {
      const { event, target } = gesture;
      const host = target.closest(FIELD_HOSTS);
      const isInField = event.key === 'Enter' && target.matches(ONE_LINE_FIELD);
      if (!isInField || host?.localName !== 'cleat-form') return false;
      if (submitButtonsOf(host)[0]?.matches(':disabled') !== false) return false;
      const at = journal.placeOf(target);
      const stopper = new AbortController();
      const decide = (): void => {
        if (stopper.signal.aborted) return;
        stopper.abort();
        // A list of suggestions may take the key for itself.
        if (event.defaultPrevented) gesture.press(at, 'Enter');
        else submit(host);
      };
      // The browser submits after this event, and the form is busy from then on.
      addEventListener('keypress', decide, { capture: true, signal: stopper.signal });
      gesture.afterwards(decide);
      return true;
    },
  };
}
