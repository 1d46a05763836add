import type { PageWindow } from '../../page/request-tracker.js';
import { unlessAborted, type Handler } from './exchange.js';
import type { Patches } from './patches.js';

export function interceptFetch(window: PageWindow, patches: Patches, handle: Handler): void {
  const { fetch } = window;
  patches.replace(window, 'fetch', (...args) => {
    const send = (): Promise<Response> => fetch.apply(window, args);
    const [input, init] = args;
    const request = input instanceof window.Request ? input : undefined;
    const address = request?.url ?? String(input);
    const signal = init?.signal ?? request?.signal;
    const { baseURI } = window.document;
    if (signal?.aborted || !URL.canParse(address, baseURI)) return send();
    const handling = handle({
      method: (init?.method ?? request?.method ?? 'GET').toUpperCase(),
      url: new URL(address, baseURI),
      headers: new Headers(init?.headers ?? request?.headers),
      body: init?.body ?? (request?.bodyUsed ? undefined : request?.clone()),
      redirect: init?.redirect ?? request?.redirect ?? 'follow',
      signal,
      send,
    });
    if ('reply' in handling) return unlessAborted(handling.reply, signal);
    return send().then((response) => {
      handling.onStatus?.(response?.status);
      return response;
    });
  });
}
