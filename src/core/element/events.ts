/** What every element's `cleat-error` carries. */
export interface ErrorDetail {
  error: unknown;
}

/** Fires `cleat-<name>`, which bubbles and is composed. Returns `false` if it was prevented. */
export function emit(host: Element, name: string, detail?: unknown, cancelable = false): boolean {
  const init = { detail, cancelable, bubbles: true, composed: true };
  return host.dispatchEvent(new CustomEvent(`cleat-${name}`, init));
}

declare global {
  interface GlobalEventHandlersEventMap {
    'cleat-ready': CustomEvent<null>;
    'cleat-error': CustomEvent<ErrorDetail>;
  }
}
