const MOUSE_EVENTS = ['mousedown', 'mouseup', 'click', 'dblclick'] as const;

interface Options {
  /** Called for each further click. */
  onRepeat?(): void;
  signal?: AbortSignal;
}

/**
 * For a click that changes what is under the pointer. If it turns out to be the first of a double
 * click, the rest is kept from whatever has come to lie there, which the person never aimed at.
 */
export function takeRepeatedClicks(first: MouseEvent, { onRepeat, signal }: Options = {}): void {
  // A key or a script has no second click.
  if (first.detail === 0) return;
  const aborter = new AbortController();
  const options = { capture: true, signal: aborter.signal };
  const take = (event: MouseEvent): void => {
    // A script or a label may click something in between.
    if (event.detail === 0) return;
    if (event.detail === 1) return aborter.abort();
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.type === 'click') onRepeat?.();
  };
  for (const type of MOUSE_EVENTS) addEventListener(type, take, options);
  signal?.addEventListener('abort', () => aborter.abort(), options);
}
