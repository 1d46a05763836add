import type { CleatElement } from '../../core/element/cleat-element.js';
import { belongsTo } from '../../core/form/fields.js';
import { flowHostsIn, flowOf } from '../../core/form/flow.js';
import type { RequestClose } from './close-requests.js';

/**
 * The wizards in a dialog. The dialog closes when they end, and asks them before a person cancels
 * it.
 */
export class InnerFlows {
  readonly #host: CleatElement;
  #isDismissing = false;

  constructor(host: CleatElement, request: RequestClose) {
    this.#host = host;
    for (const action of ['finish', 'cancel']) {
      host.addEventListener(`cleat-${action}`, ({ target }) => {
        if (this.#isDismissing || !this.#elements.includes(target as Element)) return;
        // The wizard submits its form first, since a dialog is often removed as it closes.
        queueMicrotask(() => request(action, 'method'));
      });
    }
  }

  get #elements(): Element[] {
    return flowHostsIn(this.#host).filter((element) => belongsTo(this.#host, element));
  }

  /** Calls `close` once every wizard on show has let itself be cancelled. With none, at once. */
  async dismiss(close: () => void): Promise<void> {
    if (this.#isDismissing) return;
    const release = this.#host.holdReady();
    this.#isDismissing = true;
    try {
      for (const element of this.#elements.filter((it) => it.getClientRects().length > 0)) {
        if (!(await flowOf(element)!.dismiss())) return;
      }
      close();
    } finally {
      this.#isDismissing = false;
      release();
    }
  }

  startAfresh(): void {
    for (const element of this.#elements) flowOf(element)!.startAfresh();
  }

  /** A test of whether an element is in one of the wizards. */
  get contains(): (element: Element) => boolean {
    const elements = this.#elements;
    return (inner) => elements.some((element) => element.contains(inner));
  }
}
