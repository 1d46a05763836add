// A disturbed `XMLHttpRequest` is never sent itself. `fetch` sends its request, and the object is
// then made to look as if it had had the reply.
import type { PageWindow } from '../../page/request-tracker.js';
import { unlessAborted, type Handler } from './exchange.js';
import type { Patches } from './patches.js';

interface Opened {
  method: string;
  url: URL;
  headers: Headers;
  /** Set while its reply is awaited. */
  aborter?: AbortController;
  /** The members that hide the real ones. */
  shown: object;
}

const opened = new WeakMap<XMLHttpRequest, Opened>();

function show(xhr: XMLHttpRequest, members: Partial<XMLHttpRequest>): void {
  Object.assign(opened.get(xhr)!.shown, members);
  for (const [name, value] of Object.entries(members)) {
    Object.defineProperty(xhr, name, { value, configurable: true });
  }
}

function advance(xhr: XMLHttpRequest, readyState: number, ...events: string[]): void {
  show(xhr, { readyState });
  xhr.dispatchEvent(new Event('readystatechange'));
  for (const type of events) xhr.dispatchEvent(new ProgressEvent(type));
}

async function bodyOf(xhr: XMLHttpRequest, response: Response): Promise<Partial<XMLHttpRequest>> {
  if (xhr.responseType === 'blob') return { response: await response.blob() };
  if (xhr.responseType === 'arraybuffer') return { response: await response.arrayBuffer() };
  if (xhr.responseType === 'json') return { response: await response.json().catch(() => null) };
  const text = await response.text();
  const type = response.headers.get('content-type')?.includes('xml') ? 'text/xml' : 'text/html';
  const isDocument = xhr.responseType === 'document';
  const parsed =
    isDocument || type === 'text/xml' ? new DOMParser().parseFromString(text, type) : null;
  return { response: isDocument ? parsed : text, responseText: text, responseXML: parsed };
}

async function membersOf(
  xhr: XMLHttpRequest,
  response: Response,
): Promise<Partial<XMLHttpRequest>> {
  const { status, statusText, url, headers } = response;
  return {
    status,
    statusText,
    responseURL: url,
    getResponseHeader: (name) => headers.get(name),
    getAllResponseHeaders: () => [...headers].map((it) => `${it.join(': ')}\r\n`).join(''),
    ...(await bodyOf(xhr, response)),
  };
}

async function answer(
  xhr: XMLHttpRequest,
  reply: Promise<Response>,
  signal: AbortSignal,
): Promise<void> {
  const request = opened.get(xhr)!;
  xhr.dispatchEvent(new ProgressEvent('loadstart'));
  const members = await unlessAborted(reply, signal)
    .then((response) => membersOf(xhr, response))
    .catch(() => undefined);
  if (signal.aborted) return;
  request.aborter = undefined;
  if (!members) return advance(xhr, xhr.DONE, 'error', 'loadend');
  show(xhr, members);
  advance(xhr, xhr.HEADERS_RECEIVED);
  advance(xhr, xhr.LOADING, 'progress');
  advance(xhr, xhr.DONE, 'load', 'loadend');
}

/** Call it before `fetch` is intercepted. */
export function interceptXhr(
  window: PageWindow,
  patches: Patches,
  handle: Handler,
  onSynchronous: (request: string) => void,
): void {
  const {
    fetch,
    XMLHttpRequest: { prototype },
  } = window;
  const { open, setRequestHeader, send, abort } = prototype;

  patches.replace(prototype, 'open', function (this: XMLHttpRequest, ...args: unknown[]) {
    Reflect.apply(open, this, args);
    const earlier = opened.get(this);
    earlier?.aborter?.abort();
    for (const name of Object.keys(earlier?.shown ?? {})) Reflect.deleteProperty(this, name);
    const [method, address, isAsync = true] = args;
    const url = new URL(String(address), window.document.baseURI);
    // A synchronous request stops the page, so nothing can come between.
    if (!isAsync) {
      opened.delete(this);
      onSynchronous(`${String(method).toUpperCase()} ${url.pathname}`);
    } else {
      opened.set(this, {
        method: String(method).toUpperCase(),
        url,
        headers: new Headers(),
        shown: {},
      });
    }
  });

  patches.replace(prototype, 'setRequestHeader', function (this: XMLHttpRequest, name, value) {
    setRequestHeader.call(this, name, value);
    opened.get(this)?.headers.append(name, value);
  });

  patches.replace(prototype, 'send', function (this: XMLHttpRequest, body) {
    const request = opened.get(this);
    if (!request) return send.call(this, body);
    const { method, url, headers } = request;
    const aborter = new AbortController();
    const { signal } = aborter;
    const init: RequestInit = {
      method,
      headers,
      signal,
      body: method === 'GET' || method === 'HEAD' ? null : (body as BodyInit),
      credentials: this.withCredentials ? 'include' : 'same-origin',
    };
    const handling = handle({
      method,
      url,
      headers,
      body,
      signal,
      redirect: 'follow',
      send: () => fetch.call(window, url, init),
    });
    if ('reply' in handling) {
      request.aborter = aborter;
      return void answer(this, handling.reply, signal);
    }
    this.addEventListener('load', () => handling.onStatus?.(this.status), { once: true });
    send.call(this, body);
  });

  patches.replace(prototype, 'abort', function (this: XMLHttpRequest) {
    const aborter = opened.get(this)?.aborter;
    if (!aborter || aborter.signal.aborted) return abort.call(this);
    aborter.abort();
    advance(this, this.DONE, 'abort', 'loadend');
    if (this.readyState === this.DONE) show(this, { readyState: this.UNSENT });
  });
}
