// Turbo and htmx stop a form's submission and send it themselves. These are their events.

interface RequestDetail {
  /** htmx 2's request. */
  xhr?: XMLHttpRequest;
  /** htmx 4 and Turbo pass the same object at the start and the end of a request. */
  ctx?: unknown;
  formSubmission?: unknown;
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

/** Waits for the end of a request, until `signal` aborts. */
export type RequestEnd = (onEnd: () => void, signal: AbortSignal) => void;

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
        const onEvent = (end: Event): void =>
          void ((xhr || requestOf(end) === requestOf(start)) && onEnd());
        // If the form has left the page by then, the event comes from the document.
        for (const target of xhr ? [xhr] : [source, document]) {
          target.addEventListener(ending, onEvent, { signal, capture: true });
        }
      });
    };
    addEventListener(type, listener, { signal, capture: true });
  }
}
