import { BUSY_ATTRIBUTE, REQUESTS } from '../../core/hooks/busy-selector.js';
import { nextTask } from '../../services/schedule/next-task.js';
import { watchBodyReads } from './body-reads.js';
import { ownNow } from './own-clock.js';

export type PageWindow = Window & typeof globalThis;

/** Part of a URL, or a pattern for the whole URL. */
export type UrlPattern = string | RegExp;

export const isIgnored = (url: string, patterns: readonly UrlPattern[]): boolean =>
  patterns.some((it) => (typeof it === 'string' ? url.includes(it) : url.search(it) >= 0));

/** Reads patterns as JSON carries them. */
export const readPatterns = (
  patterns: readonly (string | { source: string; flags: string })[],
): UrlPattern[] =>
  patterns.map((it) => (typeof it === 'string' ? it : new RegExp(it.source, it.flags)));

interface PendingRequest {
  url: string;
  method: string;
  time: number;
}

/** A request that changes something, and that has been answered. */
export interface Write {
  method: string;
  host: string;
  /** Without the query, which may hold a secret. */
  path: string;
  status: number;
  /** When it was sent. */
  time: number;
}

export const isWrite = ({ method }: { method: string }): boolean =>
  !['GET', 'HEAD', 'OPTIONS'].includes(method);

/** Shared by all trackers of a page, since the application and a page object may each have one. */
export function pendingRequests(window: Window): Set<PendingRequest> {
  const shared = window as unknown as Record<symbol, Set<PendingRequest>>;
  return (shared[Symbol.for('cleat.requests')] ??= new Set());
}

/** Marks `<html>` as busy while a window's `fetch` or `XMLHttpRequest` is under way. */
export class RequestTracker {
  ignore: readonly UrlPattern[] = [];
  onWrite: ((write: Write) => void) | undefined;
  readonly #window: PageWindow;
  readonly #own = new Set<PendingRequest>();
  readonly #restorers: (() => void)[] = [];
  #isStopped = false;

  /** @param onAnswered - Called once the page has had the time to use a reply. */
  constructor(
    window: PageWindow,
    private readonly onAnswered?: () => void,
  ) {
    this.#window = window;
    this.#watchFetch();
    this.#watchXhr();
  }

  /** The URLs of the requests that are under way. */
  get urls(): string[] {
    return [...this.#own].map(({ url }) => url);
  }

  stop(): void {
    this.#isStopped = true;
    for (const restore of this.#restorers.splice(0)) restore();
    for (const request of this.#own) this.#end(request);
  }

  #watchFetch(): void {
    const window = this.#window;
    const { fetch } = window;
    this.#replace(window, 'fetch', (...args) => {
      const responded = fetch.apply(window, args);
      const [input, init] = args as [Partial<Request> | null, RequestInit?];
      const request = this.#begin(input?.url ?? String(input), init?.method ?? input?.method);
      if (!request) return responded;
      const reads: Promise<unknown>[] = [];
      const onRead = (read: Promise<unknown>): void => {
        reads.push(read.catch(() => {}));
        // A read that begins late makes the request count again.
        if (this.#own.has(request) || this.#isStopped) return;
        this.#add(request);
        void this.#endAfter(request, reads);
      };
      return Promise.resolve(responded)
        .then((response) => {
          this.#noteStatus(request, response?.status);
          return watchBodyReads(response, onRead);
        })
        .finally(() => void this.#endAfter(request, reads));
    });
  }

  #watchXhr(): void {
    const { prototype } = this.#window.XMLHttpRequest;
    const { open, send } = prototype;
    const targets = new WeakMap<XMLHttpRequest, [url: string, method?: string]>();
    const sent = new WeakMap<XMLHttpRequest, PendingRequest | undefined>();
    const begin = (xhr: XMLHttpRequest): unknown =>
      sent.set(xhr, this.#begin(...(targets.get(xhr) ?? [''])));
    const end = (xhr: XMLHttpRequest): void => {
      const request = sent.get(xhr);
      sent.delete(xhr);
      if (!request) return;
      this.#noteStatus(request, xhr.status);
      void this.#endAfter(request, []);
    };
    function onLoadEnd(this: XMLHttpRequest): void {
      // A listener may have sent the same object off again.
      if (this.readyState !== this.OPENED) end(this);
    }
    this.#replace(prototype, 'open', function (this: XMLHttpRequest, ...args: unknown[]) {
      Reflect.apply(open, this, args);
      // Opening drops a request that is under way, with no event.
      end(this);
      targets.set(this, [String(args[1]), String(args[0])]);
    });
    this.#replace(prototype, 'send', function (this: XMLHttpRequest, ...args) {
      if (sent.has(this)) return send.apply(this, args);
      begin(this);
      this.addEventListener('loadend', onLoadEnd);
      try {
        send.apply(this, args);
      } catch (error) {
        end(this);
        throw error;
      }
    });
  }

  #replace<Owner, Key extends keyof Owner>(owner: Owner, key: Key, wrapper: Owner[Key]): void {
    const original = owner[key];
    owner[key] = wrapper;
    this.#restorers.push(() => {
      // If someone has wrapped ours since, it stays, and only passes calls on.
      if (owner[key] === wrapper) owner[key] = original;
    });
  }

  #begin(address: string, method = 'GET'): PendingRequest | undefined {
    const { baseURI } = this.#window.document;
    const url = URL.canParse(address, baseURI) ? new URL(address, baseURI).href : address;
    if (this.#isStopped || isIgnored(url, this.ignore)) return undefined;
    const request = { url, method: method.toUpperCase(), time: ownNow() };
    this.#add(request);
    return request;
  }

  #add(request: PendingRequest): void {
    this.#own.add(request);
    pendingRequests(this.#window).add(request);
    this.#mark();
  }

  #noteStatus({ url, method, time }: PendingRequest, status: number): void {
    if (!status || !isWrite({ method })) return;
    const { hostname: host, pathname: path } = new URL(url, 'http://localhost');
    this.onWrite?.({ method, host, path, status, time });
  }

  /**
   * Waits one task for the page to begin reading the body, and one more for it to use the result.
   */
  async #endAfter(request: PendingRequest, reads: Promise<unknown>[]): Promise<void> {
    await nextTask();
    do {
      await Promise.all(reads.splice(0));
      await nextTask();
    } while (reads.length > 0);
    this.#end(request);
    if (!this.#isStopped) this.onAnswered?.();
  }

  #end(request: PendingRequest): void {
    this.#own.delete(request);
    pendingRequests(this.#window).delete(request);
    this.#mark();
  }

  /** Leaves alone a mark that the application made. */
  #mark(): void {
    const root: Element | null = this.#window.document.documentElement;
    const mark = root?.getAttribute(BUSY_ATTRIBUTE);
    const isBusy = pendingRequests(this.#window).size > 0;
    if (isBusy && mark === null) root.setAttribute(BUSY_ATTRIBUTE, REQUESTS);
    if (!isBusy && mark === REQUESTS) root.removeAttribute(BUSY_ATTRIBUTE);
  }
}
