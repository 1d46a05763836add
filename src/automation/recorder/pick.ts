const POINTER_EVENTS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'];

/** Resolves with the element that the person presses next, or with nothing after Escape. The page hears neither. */
export function pickElement(signal: AbortSignal): Promise<Element | undefined> {
  const stopper = new AbortController();
  const options = { capture: true, signal: AbortSignal.any([signal, stopper.signal]) };
  const { style } = document.documentElement;
  const { cursor } = style;
  style.cursor = 'crosshair';
  return new Promise<Element | undefined>((resolve) => {
    function onPointer(event: Event): void {
      const [target] = event.composedPath() as Element[];
      if (target.closest('.cleat-recorder'))
        return event.type === 'pointerdown' ? resolve(undefined) : undefined;
      event.preventDefault();
      event.stopImmediatePropagation();
      // A disabled button gets no click.
      if (event.type === 'pointerup') setTimeout(resolve, 0, target);
      if (event.type === 'click') resolve(target);
    }
    function onKey(event: KeyboardEvent): void {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      event.stopImmediatePropagation();
      resolve(undefined);
    }
    for (const type of POINTER_EVENTS) addEventListener(type, onPointer, options);
    addEventListener('keydown', onKey, options);
    signal.addEventListener('abort', () => resolve(undefined));
  }).finally(() => {
    stopper.abort();
    style.cursor = cursor;
  });
}
