/** A `cleat-before-*` event. `preventDefault()` stops the action, and `waitUntil` delays it. */
export class GuardEvent<Detail> extends CustomEvent<Detail> {
  /** Aborts if the person presses Stop, or the element is reset or removed, while the action waits. */
  readonly signal: AbortSignal;
  readonly #waits: unknown[];

  /** @internal */
  constructor(type: string, detail: Detail, signal: AbortSignal, waits: unknown[]) {
    super(type, { detail, bubbles: true, cancelable: true, composed: true });
    this.signal = signal;
    this.#waits = waits;
  }

  /** Whether a listener has called `waitUntil`. @internal */
  get isAwaited(): boolean {
    return this.#waits.length > 0;
  }

  /**
   * Delays the action until `promise` settles. Resolving with `false` or rejecting stops it, and
   * the message of a `UserError` is shown.
   */
  waitUntil(promise: unknown): void {
    if (this.eventPhase === Event.NONE) {
      throw new TypeError(`Call waitUntil() on ${this.type} before the listener's first await.`);
    }
    this.#waits.push(promise);
  }
}
