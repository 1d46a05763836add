import type { ReactiveController } from 'lit';
import { send } from './send.js';
import type { CleatElement } from '../element/cleat-element.js';
import type { ErrorPart } from '../element/error-part.js';
import { parseJson } from '../element/parse-json.js';

const JSON_CHILD = ':scope > script[type="application/json"]';

export interface JsonSourceOptions {
  /** The property that the data is for, which is also the source of its errors. */
  name: string;
  /** Takes the parsed data. What it throws is reported as bad input. */
  accept(data: unknown): void;
  /** The URL to load from, for an element that has `src`. */
  url?(): string | null | undefined;
}

/** Feeds an element from its `<script type="application/json">` child, or from a URL. */
export class JsonSource implements ReactiveController {
  /** Resolves when the latest load from a URL is over, however it ends. */
  lastLoad: Promise<void> | undefined;

  readonly #host: CleatElement;
  readonly #errors: ErrorPart;
  readonly #options: JsonSourceOptions;
  #observer: MutationObserver | undefined;
  #childText: string | undefined;
  #url: string | undefined;
  #loading: AbortController | undefined;

  constructor(host: CleatElement, errors: ErrorPart, options: JsonSourceOptions) {
    (this.#host = host).addController(this);
    this.#errors = errors;
    this.#options = options;
  }

  get isLoading(): boolean {
    return this.#loading !== undefined;
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(this.#readChild);
    this.#observer.observe(this.#host, { childList: true });
    this.#readChild();
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    document.removeEventListener('DOMContentLoaded', this.#readChild);
    if (this.#host.isConnected || !this.#loading) return;
    this.cancel();
    // So that it loads again on its return.
    this.#url = undefined;
  }

  hostUpdate(): void {
    const url = this.#options.url?.() || undefined;
    if (url === this.#url || !this.#host.isConnected) return;
    this.cancel();
    if (url) this.lastLoad = this.#load(url);
  }

  /** Loads from the URL again at the next update. */
  reload(): void {
    this.#url = undefined;
    this.#host.requestUpdate();
  }

  /** Drops a load that is under way or about to start, as when the property is assigned meanwhile. */
  cancel(): void {
    this.#url = this.#options.url?.() || undefined;
    this.#loading?.abort();
    this.#loading = undefined;
  }

  async #load(url: string): Promise<void> {
    const { name, accept } = this.#options;
    const { signal } = (this.#loading = new AbortController());
    const release = this.#host.holdReady(url ? `loading "${url}"` : undefined);
    try {
      const { data } = await send(url, { signal, cache: 'default' });
      if (data === undefined) throw new SyntaxError(`${url} is not valid JSON: it is empty.`);
      if (!signal.aborted) this.#errors.attempt(name, () => accept(data));
    } catch (error) {
      if (!signal.aborted) this.#errors.reportData(name, error);
    } finally {
      if (this.#loading?.signal === signal) this.#loading = undefined;
      this.#host.requestUpdate();
      release();
    }
  }

  readonly #readChild = (): void => {
    const script = this.#host.querySelector(JSON_CHILD);
    if (!script) return;
    this.#observer!.observe(script, { childList: true, characterData: true, subtree: true });
    const text = script.textContent;
    if (text === this.#childText || !text.trim()) return;

    const { name, accept } = this.#options;
    let data: unknown;
    try {
      data = parseJson('The <script> child', text);
    } catch (error) {
      // A streamed page may not have delivered all of it yet.
      if (document.readyState === 'loading') {
        return document.addEventListener('DOMContentLoaded', this.#readChild);
      }
      this.#childText = text;
      return this.#errors.reportData(name, error);
    }
    this.#childText = text;
    this.#errors.attempt(name, () => accept(data));
  };
}
