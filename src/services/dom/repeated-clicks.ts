const MOUSE_EVENTS = ['mousedown', 'mouseup', 'click', 'dblclick'] as const;

interface Options {
  /** Called for each further click. */
  onRepeat?(): void;
  signal?: AbortSignal;
}

/**
 * Call after a click that changes what is under the pointer. If it becomes a double click, the
 * second click is stopped, so that it does not hit whatever is there now.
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
