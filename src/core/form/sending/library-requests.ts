// Turbo and htmx stop a form's submission and send it themselves. These are their events.

interface RequestDetail {
  /** htmx 2's request. */
  xhr?: XMLHttpRequest;
  /** htmx 4 and Turbo pass the same object at the start and the end of a request. */
  ctx?: { response?: { raw?: Response } };
  formSubmission?: unknown;
  /** Turbo's reply. */
  fetchResponse?: { response: Response };
}

const ENDINGS: Readonly<Record<string, string>> = {
  'turbo:submit-start': 'turbo:submit-end',
  'htmx:beforeSend': 'loadend',
  'htmx:before:request': 'htmx:finally:request',
};

/** Turbo fires this during the submission, and starts its request a moment later. */
export const TURBO_PREPARES = 'turbo:before-fetch-request';

const detailOf = (event: Event): RequestDetail => (event as CustomEvent).detail ?? {};
const requestOf = (event: Event): unknown => detailOf(event).ctx ?? detailOf(event).formSubmission;

/** A sign-in page is named so, or carries the address to return to. */
const SIGN_IN =
  /log[-_]?(in|on)|sign[-_]?(in|on)|\b(o?auth\w*|sso|saml|session)|[?&](next|return\w*|redirect\w*|continue)=/i;

export function isSignInAddress(address: string): boolean {
  const { origin, pathname, search } = new URL(address);
  return origin !== location.origin || SIGN_IN.test(pathname + search);
}

/** Whether the server has answered with a page of its own, and has neither failed nor asked who it is. */
function isTaken(start: Event, end: Event): boolean {
  const { xhr, ctx } = detailOf(start);
  const response = detailOf(end).fetchResponse?.response ?? ctx?.response?.raw;
  const [status, url] = xhr ? [xhr.status, xhr.responseURL] : [response?.status, response?.url];
  return !!status && status < 400 && !!url && !isSignInAddress(url);
}

/** Waits for the end of a request, until `signal` aborts. */
export type RequestEnd = (onEnd: (isTaken: boolean) => void, signal?: AbortSignal) => void;

/** Calls `onStart` for each request that a library sends from `element`, or from one around it. */
export function watchLibraryRequests(
  element: Element,
  onStart: (untilEnd: RequestEnd) => void,
  signal: AbortSignal,
): void {
  for (const [type, ending] of Object.entries(ENDINGS)) {
    const listener = (start: Event): void => {
      const [source] = start.composedPath();
      if (source !== element && source !== element.closest('form')) return;
      onStart((onEnd, signal) => {
        const { xhr } = detailOf(start);
        const listening = new AbortController();
        signal?.addEventListener('abort', () => listening.abort());
        const onEvent = (end: Event): void => {
          if (!xhr && requestOf(end) !== requestOf(start)) return;
          listening.abort();
          onEnd(isTaken(start, end));
        };
        // If the form has left the page by then, the event comes from the document.
        for (const target of xhr ? [xhr] : [source, document]) {
          target.addEventListener(ending, onEvent, { signal: listening.signal, capture: true });
        }
      });
    };
    addEventListener(type, listener, { signal, capture: true });
  }
}
