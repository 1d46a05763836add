import { focusedElement } from '../../../services/dom/live-state.js';
import { belongsTo, fieldsIn } from '../fields.js';
import type { FormHost } from '../host.js';

const SAVE =
  '[data-cleat-button=primary], [data-cleat-close=accept], button:not([type]), [type=submit]';

/** A notice's buttons and Try again go when they are pressed. Focus then goes to the first field, or to Save. */
export function keepFocus(host: FormHost): void {
  let pressed: HTMLElement | undefined;
  let isRetry = false;
  host.addController({
    hostUpdate() {
      const focused = focusedElement();
      const box = focused?.closest('[data-cleat-notice], [data-cleat-actions]');
      pressed = box?.parentElement?.parentElement === host ? focused : undefined;
      isRetry = !!box?.hasAttribute('data-cleat-actions');
    },
    hostUpdated() {
      if (!pressed || pressed.isConnected) return;
      const buttons = [...host.querySelectorAll<HTMLElement>(SAVE)];
      const candidates = isRetry
        ? [...buttons, ...fieldsIn(host)]
        : [...fieldsIn(host), ...buttons];
      for (const candidate of candidates.filter((it) => belongsTo(host, it))) {
        candidate.focus();
        if (host.matches(':focus-within')) return;
      }
    },
  });
}
