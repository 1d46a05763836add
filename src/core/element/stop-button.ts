import { html, nothing, type TemplateResult } from 'lit';
import { focusedElement } from '../../services/dom/live-state.js';
import { takeRepeatedClicks } from '../../services/dom/repeated-clicks.js';
import type { CleatElement } from './cleat-element.js';
import { builtInText, sharedMessages } from './messages.js';

const PATIENCE_MS = 5000;

/** Draws `.cleat-<element>-stop`, the way out of a wait that has lasted too long. */
export class StopButton {
  readonly #host: CleatElement;
  #stop: (() => void) | undefined;

  constructor(host: CleatElement) {
    this.#host = host;
  }

  /** Shows the button if `wait` takes more than 5 seconds. Pressing it calls `stop`. */
  async offerDuring<Result>(wait: Promise<Result>, stop: () => void): Promise<Result> {
    const starter = focusedElement();
    const timer = setTimeout(() => this.#show(stop), PATIENCE_MS);
    try {
      return await wait;
    } finally {
      clearTimeout(timer);
      if (this.#stop === stop) {
        if (focusedElement()?.matches('[data-cleat-waiting] > *')) starter?.focus();
        this.#show(undefined);
      }
    }
  }

  render(): TemplateResult | typeof nothing {
    if (!this.#stop) return nothing;
    const host = this.#host;
    return html`<span data-cleat-waiting>
      <span role="alert">${builtInText(host, sharedMessages, 'action.waiting')}</span>
      <button
        type="button"
        class=${host.partClasses.stop}
        data-cleat-button
        @click=${this.#onClick}
        .textContent=${builtInText(host, sharedMessages, 'action.stop')}
      ></button>
    </span>`;
  }

  readonly #onClick = (event: MouseEvent): void => {
    // The element's own buttons move into this one's place, and must not get a second click.
    takeRepeatedClicks(event);
    this.#stop?.();
  };

  #show(stop: (() => void) | undefined): void {
    this.#stop = stop;
    this.#host.requestUpdate();
  }
}
