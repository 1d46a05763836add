import type { CleatElement } from '../../core/element/cleat-element.js';
import { belongsTo } from '../../core/form/fields.js';
import { flowHostsIn, flowOf, type Flow } from '../../core/form/flow.js';
import type { RequestClose } from './close-requests.js';

/** The wizards and forms that have let the person leave. */
export interface Leave {
  /** Whether that loses answers, and no guard of theirs has asked. */
  readonly losesAnswers: boolean;
  /** Tells them that the person has left. */
  done(): void;
}

/** The wizards and forms in a dialog. It closes when a wizard ends, and asks them before it is cancelled. */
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

  /** Calls `close` once every flow on show has let the person leave. With none, at once. */
  async dismiss(close: (leave: Leave) => Promise<unknown>): Promise<void> {
    if (this.#isDismissing) return;
    const release = this.#host.holdReady();
    const flows = this.#elements
      .filter((it) => it.getClientRects().length > 0)
      .map((it) => flowOf(it)!);
    const unguarded: Flow[] = [];
    this.#isDismissing = flows.length > 0;
    try {
      for (const flow of flows) {
        const answer = await flow.askToDismiss();
        if (answer === 'refused') return;
        if (answer === 'unguarded') unguarded.push(flow);
      }
      const done = (): void => flows.forEach((flow) => flow.noteDismissed?.());
      await close({ losesAnswers: unguarded.some((flow) => flow.isUnsaved()), done });
    } finally {
      this.#isDismissing = false;
      release();
    }
  }

  /** Starts all of them afresh, or only those whose answers were sent. */
  startAfresh(all: boolean): void {
    const flows = this.#elements.map((element) => flowOf(element)!);
    for (const flow of flows) if (all || flow.isFinished()) flow.startAfresh();
  }

  expectFilling(): void {
    for (const element of this.#elements) flowOf(element)!.expectFilling();
  }

  /** A test of whether an element is in one of them. */
  get contains(): (element: Element) => boolean {
    const elements = this.#elements;
    return (inner) => elements.some((element) => element.contains(inner));
  }
}
