import type { CleatElement } from '../../../core/element/cleat-element.js';
import type { ErrorPart } from '../../../core/element/error-part.js';

/**
 * Queues property assignments until the state is next needed, so that `items` may be set before the
 * `label-key` that it needs. An error in an assignment is reported as bad input.
 */
export class Assignments {
  readonly #host: CleatElement;
  readonly #errors: ErrorPart;
  readonly #configure: () => void;
  readonly #queue = new Map<string, () => void>();
  #isFlushing = false;
  #isStale = true;

  /** @param configure - Lets plain properties take effect before the assignments that need them. */
  constructor(host: CleatElement, errors: ErrorPart, configure: () => void) {
    this.#host = host;
    this.#errors = errors;
    this.#configure = configure;
  }

  /** Call when a plain property has changed. */
  invalidate(): void {
    this.#isStale = true;
  }

  defer(property: string, apply: () => void): void {
    if (this.#queue.has(property)) this.flush();
    this.#queue.set(property, apply);
    this.#host.requestUpdate();
  }

  /**
   * Like `defer`, but applies at once after the first render, so the tree stays ready if nothing
   * changes.
   */
  assign(property: string, apply: () => void): void {
    if (!this.#host.hasUpdated) return this.defer(property, apply);
    this.#queue.set(property, apply);
    this.flush();
  }

  flush(): void {
    if (this.#isFlushing || !(this.#isStale || this.#queue.size > 0)) return;
    this.#isFlushing = true;
    this.#isStale = false;
    try {
      this.#configure();
      for (const [property, apply] of this.#queue) {
        this.#queue.delete(property);
        this.#errors.attempt(property, apply);
      }
    } finally {
      this.#isFlushing = false;
    }
  }
}
