/** Returns a function that gives the element under `host` that had focus last. */
export function trackFocus(host: Element): () => HTMLElement | undefined {
  let last: HTMLElement | undefined;
  host.addEventListener('focusin', (event) => (last = event.composedPath()[0] as HTMLElement));
  return () => last;
}
