import type { ReactiveController, ReactiveElement } from 'lit';
import { emit } from './events.js';
import { isBlocked, noteBusy } from './modal-blocking.js';

export const READINESS_ATTRIBUTES = ['data-ready', 'data-blocked'];

/** Keeps `data-ready` on the host exactly while it has rendered and has no work pending. */
export class Readiness implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #holds = new Set<{ reason?: string }>();
  #announced = false;
  #waiting: (() => void)[] = [];

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  get #isReady(): boolean {
    return this.#host.hasUpdated && !this.#host.isUpdatePending && this.#holds.size === 0;
  }

  /** The reasons given for the pending work. */
  get reasons(): string[] {
    return [...new Set([...this.#holds].flatMap(({ reason }) => reason ?? []))];
  }

  hostConnected(): void {
    this.#reflect();
  }

  hostDisconnected(): void {
    noteBusy(this.#host, false);
  }

  /**
   * Whether `data-ready` or `data-blocked` has the expected value, as it does after our own change.
   */
  accountsFor(name: string, value: string | null): boolean {
    return (value !== null) === (name === 'data-ready' ? this.#isReady : isBlocked(this.#host));
  }

  /** Counts as pending work until the returned function is called. */
  hold(reason?: string): () => void {
    const hold = { reason };
    this.#holds.add(hold);
    this.#reflect();
    return () => {
      if (this.#holds.delete(hold)) this.sync();
    };
  }

  /** Brings the attribute, the first event and the waiters in line with the host's state. */
  sync(): void {
    this.#reflect();
    if (!this.#isReady) return;
    for (const resolve of this.#waiting.splice(0)) resolve();
    if (this.#announced) return;
    this.#announced = true;
    emit(this.#host, 'ready');
  }

  async whenReady(): Promise<void> {
    // Mutation observers that are already due may yet start work.
    await undefined;
    while (!this.#isReady) await new Promise<void>((resolve) => this.#waiting.push(resolve));
  }

  #reflect(): void {
    const host = this.#host;
    // Attributes may not be added while an element is being constructed or rendered on a server.
    const mayWrite = host.hasUpdated || host.isConnected;
    if (mayWrite) host.toggleAttribute('data-ready', this.#isReady);
    noteBusy(host, this.#holds.size > 0 && !!host.isConnected);
    // A clone or a page cache may bring a stale `data-blocked`, and a morph removes it.
    if (mayWrite) host.toggleAttribute('data-blocked', isBlocked(host));
  }
}
