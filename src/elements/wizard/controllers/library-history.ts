// On Back and Forward, Turbo and htmx fetch the page again, which would empty every field. Between
// a wizard's own entries of the history they must not.

/** Turbo has no event by which to stop that. */
interface WithTurbo {
  Turbo?: { session?: { history?: { onPopState?: EventListener; started?: boolean } } };
}

/** A window calls its listeners in the order in which they came, so this puts theirs last. */
export function listenBeforeLibraries(): void {
  const { onPopState, started } = (window as WithTurbo).Turbo?.session?.history ?? {};
  if (onPopState && started) {
    removeEventListener('popstate', onPopState);
    addEventListener('popstate', onPopState);
  }
  // This one is htmx 2's.
  const handler = window.onpopstate;
  window.onpopstate = null;
  window.onpopstate = handler;
}

export function hideFromLibraries(event: PopStateEvent): void {
  if (event.state?.turbo || event.state?.htmx) event.stopImmediatePropagation();
}

/** htmx 4 asks first, with this event. */
export const HTMX_RESTORES = 'htmx:before:history:restore';
