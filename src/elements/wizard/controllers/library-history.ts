// On Back and Forward, Turbo and htmx fetch the page again, which would empty every field. This
// stops them between a wizard's own history entries.

/** Turbo has no event by which to stop that. */
interface WithTurbo {
  Turbo?: { session?: { history?: { onPopState?: EventListener; started?: boolean } } };
}

/** Listeners run in the order they were added, so this adds theirs again to put them last. */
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
