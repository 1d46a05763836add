import type { CleatElement } from './cleat-element.js';
import type { ErrorPart } from './error-part.js';

/**
 * Code that is downloaded on first use. A family's `index.ts` provides it up front where a method
 * must work without waiting. The loader imports `define.ts` instead, where it can.
 */
export class OnDemand<Code> {
  code: Code | undefined;
  readonly #download: () => Promise<Code>;
  #loading: Promise<Code> | undefined;
  readonly #waits = new WeakMap<CleatElement, Promise<void> | undefined>();

  constructor(download: () => Promise<Code>) {
    this.#download = download;
  }

  load(): Promise<Code> {
    if (this.code) return Promise.resolve(this.code);
    return (this.#loading ??= this.#download().then((code) => (this.code = code)));
  }

  /**
   * Keeps an element busy until the code is there, and then renders it. Returns a promise only while
   * there is something to wait for. A failure is shown in the element, and does not reject.
   */
  loadFor(host: CleatElement, errors: ErrorPart): Promise<void> | undefined {
    if (this.code) return undefined;
    if (!this.#waits.has(host)) this.#waits.set(host, this.#wait(host, errors));
    return this.#waits.get(host);
  }

  async #wait(host: CleatElement, errors: ErrorPart): Promise<void> {
    const release = host.holdReady('downloading its code');
    await this.load().catch((error) => errors.reportUnexpected(error, 'download'));
    this.#waits.set(host, undefined);
    host.requestUpdate();
    release();
  }
}
